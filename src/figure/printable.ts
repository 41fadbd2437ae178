// A printer cuts one long `<svg>` wherever the page ends. So a long picture with rows is also carried in bands of whole
// rows, which take its place in print.
import type { Element, ElementContent } from 'hast'
import type { Item } from '../paint/display-list.js'
import { element } from '../paint/element.js'
import { paint } from '../paint/paint.js'
import type { Theme } from '../paint/themes.js'
import type { DrawnPanel } from '../views/narrow.js'
import { type Image, sizeOf, svgOf } from './image.js'
import { HIDDEN_UNLESS_STYLED } from './two-widths.js'

/** The px of a picture that still fit on A4 or Letter, with the usual margins and a caption. */
const PAGE_HEIGHT = 800
/** A band takes rows until it has this many px. Less would fill pages more evenly, but each band repeats some markup. */
const BAND_HEIGHT = 80

/**
 * `if()` takes media features, and not the type `print`. A browser without it drops the declaration. An element may have
 * only one, as MDX splits a style at each semicolon and would keep a single `else`.
 */
const inPrint = (property: string, value: string, otherwise: string): string =>
  `${property}:if(media(overflow-block:paged):${value};else:${otherwise})`

/** Whether a picture may run over several pages, so that its figure must not be kept on one. */
export const breaksInPrint = ({ picture }: DrawnPanel, image: Image): boolean =>
  picture.rowTops !== undefined && sizeOf(image).height > PAGE_HEIGHT

/** An item's top and bottom. One of another kind goes into every band, whose edges clip it. */
function spanOf(item: Item): [number, number] {
  if (item.kind === 'rect') return [item.y, item.y + item.height]
  if (item.kind === 'circle') return [item.y - item.r, item.y + item.r]
  if (item.kind === 'rule') return [item.y, 'toY' in item ? item.toY : item.y]
  if (item.kind !== 'text') return [-Infinity, Infinity]
  const { y, block } = item.placed
  return [y - block.height / 2, y + block.height / 2]
}

/** A copy that no selector of a part, no pointer and no keyboard finds. */
function inert(node: Element): Element {
  const isLink = node.tagName === 'a'
  const properties = Object.entries(isLink ? {} : node.properties).filter(([name]) => !name.startsWith('dataEuler'))
  const children = node.children.flatMap((child): ElementContent[] =>
    child.type !== 'element' ? [child] : child.tagName === 'title' ? [] : [inert(child)],
  )
  return element(isLink ? 'tspan' : node.tagName, Object.fromEntries(properties), children)
}

/** From the picture's top, under its heading, between some of its rows, and at its bottom. */
function edgesOf(rowTops: readonly number[], { viewBox, scale }: Image): number[] {
  const edges = [viewBox.y, rowTops[0]]
  const bottom = viewBox.y + viewBox.height
  for (const top of rowTops) if (scale * Math.min(top - edges.at(-1)!, bottom - top) >= BAND_HEIGHT) edges.push(top)
  return [...edges, bottom]
}

/** What shows a picture on screen, and after it any bands for print. `style` is what an `<svg>` needs in a page. */
export function printable(onScreen: Element, panel: DrawnPanel, image: Image, theme: Theme, style: string): Element[] {
  if (!breaksInPrint(panel, image)) return [onScreen]
  const { picture, phrasing } = panel
  const edges = edgesOf(picture.rowTops!, image)
  const spans = picture.items.map(spanOf)
  const [heading, ...rows] = edges.slice(1).map((bottom, i) => {
    const top = edges[i]
    const items = picture.items.filter((_, k) => spans[k][0] < bottom && spans[k][1] > top)
    const contents = paint({ ...picture, items }, phrasing, theme).map(inert)
    const band = {
      ...image,
      viewBox: { ...image.viewBox, y: top, height: bottom - top },
      description: undefined,
      contents,
    }
    // With no `if()`, it is the lack of a size that hides it.
    const hidden = { role: undefined, ariaLabel: undefined, ...HIDDEN_UNLESS_STYLED }
    return svgOf(band, { ...hidden, style: `${style};${inPrint('width', '100%', '0')}` })
  })
  // The bottom margin is left to the style sheet.
  const box = `width:100%;max-width:${sizeOf(image).width}px;margin-top:0;margin-inline:auto`
  const table = `${box};${inPrint('display', 'table', 'none')}`
  // Some sites put a margin between any two blocks.
  return [
    element('div', { className: ['euler-screen'], style: `margin:0;${inPrint('display', 'none', 'block')}` }, [
      onScreen,
    ]),
    element('div', { className: ['euler-print'], ariaHidden: 'true', dataPagefindIgnore: '', style: table }, [
      // As the head of a table it stays with the first rows, and is repeated on each page.
      element('div', { style: 'display:table-header-group;break-inside:avoid;break-after:avoid' }, [heading]),
      element('div', { style: 'margin:0' }, rows),
    ]),
  ]
}
