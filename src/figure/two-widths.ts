// Two drawings in one figure, of which the column's width shows one, with no script and no style sheet.
import type { Element } from 'hast'
import { element } from '../paint/element.js'
import { type Image, sizeOf, svgOf } from './image.js'

/** A column this many px wide is no phone's, and shows the wide drawing however small its text then is. */
const LEAST_DESKTOP = 620

/** The column's px from which the wide drawing shows. No column is so wide, as browsers measure in 60ths or 64ths. */
export const switchAt = (leastColumn: number): number => Math.ceil(Math.min(leastColumn, LEAST_DESKTOP)) - 0.006

/** CSS for a length that is `full` in a column wider than `at` px, and else 0. */
const ifWider = (at: number, full: string): string => `clamp(0px,(100% - ${at}px)*999999,${full})`
const ifNarrower = (at: number, full: string): string => `clamp(0px,(${at}px - 100%)*999999,${full})`

/**
 * The drawing that does not show has no size, and some screen readers pass over such an image. So the element round the
 * two is the image, which they meet once at either width.
 */
export function eitherImage(wide: Image, narrow: Image, at: number, style: string): Element {
  const { width } = sizeOf(narrow)
  // hast has no name of its own for `aria-description`.
  const naming = { role: 'img', ariaLabel: wide.name, 'aria-description': wide.description }
  return element('div', { className: ['euler-drawings'], ...naming }, [
    svgOf(wide, { ariaHidden: 'true', style: `${style};max-width:${ifWider(at, '100%')}` }),
    svgOf(
      { ...narrow, description: undefined },
      {
        dataEulerNarrow: '',
        // Without styles, it is this that hides it.
        width: 0,
        height: 0,
        role: undefined,
        ariaLabel: undefined,
        ariaHidden: 'true',
        dataPagefindIgnore: '',
        style: `${style};width:${ifNarrower(at, `min(100%,${width}px)`)}`,
      },
    ),
  ])
}

/** Text cannot be given no size, so the one that does not apply is pulled up out of a box that then has no height. */
export function eitherText(wide: Element | undefined, narrow: Element | undefined, at: number): Element[] {
  const shownUnless = (pull: string, text: Element, attributes = {}): Element =>
    element('div', { style: 'overflow:hidden', ...attributes }, [
      element('div', { style: `margin-top:calc(-1*${pull})` }, [text]),
    ])
  return [
    ...(wide ? [shownUnless(ifNarrower(at, '999px'), wide)] : []),
    ...(narrow ? [shownUnless(ifWider(at, '999px'), narrow, { ariaHidden: 'true' })] : []),
  ]
}
