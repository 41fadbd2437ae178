// The look in which a zone's fill deepens with its size. It is the same for every view.
import { middleOf, union, widthOf } from '../geometry/box.js'
import type { Box } from '../geometry/shape.js'
import { amountsOf } from '../labels/amounts.js'
import { GAP } from '../labels/gaps.js'
import { MARGIN } from '../labels/widths.js'
import { scaledSize } from '../language/scaled-size.js'
import { sizeRangeOf, sizesIn } from '../language/zones/size-range.js'
import type { Item } from '../paint/display-list.js'
import { LOOKS } from '../paint/looks.js'
import { OUTSIDE } from '../sets/zone.js'
import type { Phrasing } from '../text/phrasing.js'
import { blockOf, SIDE } from '../text/text-block.js'
import { wordOf } from '../text/wrap.js'
import type { Picture } from './picture.js'

/** The key's strip, in px. A gradient would need an id unique to the page, so it has steps too fine to read as classes. */
const STRIP = { width: 144, height: 9, steps: 24 }
/** The heat of sizes that are all the same. */
const EVEN_HEAT = 0.5

/** A strip from the palest fill to the deepest under a picture, with the size for each end. One size has one patch. */
function keyTo(sizes: readonly number[], { box, fontSize }: Picture, phrasing: Phrasing): { key: Item; box: Box } {
  const font = { size: fontSize, bold: false }
  const blocks = sizes.map((size) => {
    const text = amountsOf(phrasing, { zone: OUTSIDE, size })[0] ?? phrasing.numbers.size(size)
    return blockOf([{ words: [wordOf([{ text }], font)], font }], Infinity)
  })
  const isOne = sizes.length === 1
  const least = blocks.reduce((total, { width }) => total + width + GAP.clear, 0)
  const width = isOne ? least : Math.max(least, Math.min(STRIP.width, widthOf(box) - 2 * MARGIN))
  const [x, y] = [middleOf(box)[0] - width / 2, box.y1 + GAP.heading]
  const count = isOne ? 1 : STRIP.steps
  const edgeOf = (step: number): number => Math.round(x + (step * width) / count)
  const strip = (from: number, to: number) =>
    ({ kind: 'rect', x: edgeOf(from), y, width: edgeOf(to) - edgeOf(from), height: STRIP.height }) as const
  const steps = Array.from(
    { length: count },
    (_, i): Item => ({ ...strip(i, i + 1), ink: 'heat', heat: isOne ? EVEN_HEAT : i / (count - 1) }),
  )
  const top = y + STRIP.height + GAP.tight
  const texts = blocks.map((block, i): Item => {
    const align = isOne ? 'middle' : i ? 'end' : 'start'
    const middle = x + width / 2 + (SIDE[align] * (width - block.width)) / 2
    return {
      kind: 'text',
      paragraph: block.paragraphs[0],
      placed: { block, x: middle, y: top + block.height / 2, align },
    }
  })
  return {
    key: {
      kind: 'group',
      role: 'heatKey',
      items: [{ kind: 'steps', items: steps }, { ...strip(0, count), ink: 'keyFrame' }, ...texts],
    },
    box: union(box, { x0: x - MARGIN, y0: y, x1: x + width + MARGIN, y1: top + blocks[0].height + MARGIN }),
  }
}

/** If a picture's look fills zones by their sizes, gives it the heat of each zone and a key. */
export function withHeat(picture: Picture, phrasing: Phrasing): Picture {
  const { spec } = phrasing
  if (LOOKS[spec.settings.look].fills !== 'sizes') return picture
  const [least, most] = spec.sizeRange ?? sizeRangeOf([spec])
  const scaled = (size: number): number => scaledSize(spec, size)
  const span = scaled(most) - scaled(least)
  const heatOf = (size: number): number => (span ? (scaled(size) - scaled(least)) / span : EVEN_HEAT)
  const { key, box } = keyTo(span ? [least, most] : [most], picture, phrasing)
  return {
    ...picture,
    items: [...picture.items, key],
    box,
    heats: new Map(sizesIn(spec).map(({ zone, size }) => [zone, heatOf(size)])),
  }
}
