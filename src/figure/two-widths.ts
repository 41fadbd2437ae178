// Two drawings in one figure, of which the column's width shows one, with no script and no style sheet.
import type { Element } from 'hast'
import { element } from '../paint/element.js'
import { type Image, sizeOf, svgOf } from './image.js'

/** Browsers measure in 60ths or 64ths of a px, so no column is this much short of a whole number. */
const HAIR = 0.006

/** CSS for a length that is `full` in a column of `at` px or more, and else 0. */
const ifWider = (at: number, full: string): string => `clamp(0px,(100% - ${at - HAIR}px)*999999,${full})`
const ifNarrower = (at: number, full: string): string => `clamp(0px,(${at - HAIR}px - 100%)*999999,${full})`

/**
 * Attributes that hide an `<svg>` where its own style does not apply. A site's rule for all images may undo `display`, and
 * with no size alone it would still take a line.
 */
export const HIDDEN_UNLESS_STYLED = { display: 'none', width: 0, height: 0 }

/**
 * The drawing that does not show has no size, and some screen readers pass over such an image. So the element round the
 * two is the image, which they meet once at either width.
 */
export function eitherImage(wide: Image, narrow: Image, at: number, style: string): Element {
  const { width } = sizeOf(narrow)
  // hast has no name of its own for `aria-description`.
  const naming = { role: 'img', ariaLabel: wide.name, 'aria-description': wide.description }
  return element('div', { className: ['euler-drawings'], style: 'margin:0', ...naming }, [
    svgOf(wide, { ariaHidden: 'true', style: `${style};max-width:${ifWider(at, '100%')}` }),
    svgOf(narrow, {
      dataEulerNarrow: '',
      ...HIDDEN_UNLESS_STYLED,
      role: undefined,
      ariaLabel: undefined,
      ariaHidden: 'true',
      dataPagefindIgnore: '',
      style: `${style};width:${ifNarrower(at, `min(100%,${width}px)`)}`,
    }),
  ])
}

/** Text cannot be given no size, so in a narrow column it is pulled up out of a box, which then has no height. */
export const onlyIfWide = (text: Element, at: number): Element =>
  element('div', { className: ['euler-wide'], style: 'margin:0;overflow:hidden' }, [
    element('div', { style: `margin-top:calc(-1*${ifNarrower(at, '999px')})` }, [text]),
  ])
