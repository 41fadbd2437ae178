import { heightOf, moved, widthOf } from '../../../geometry/box.js'
import type { Box, Point } from '../../../geometry/shape.js'
import type { SetBox } from '../orders/cells.js'
import type { NamePlace, Slot } from '../slots/slot.js'
import { type Compaction, compact, GAP, type Interval } from './edge-compaction.js'
import { type Item, withLast } from './item.js'
import { heightWith, textTopsOf } from './level.js'

/** A slot with what it holds. */
export interface Filled extends Slot {
  item: Item
  isSilent: boolean
  holdsBoxes: boolean
}

/** One arrangement with its slots, as an item. */
export interface Compacted extends Item {
  /** Its own boxes, from the origin. */
  boxesAt(width: number): SetBox[]
}

/** Where boxes cross, texts would like to be as wide as the widest, up to this many px, and to be this high. */
const EVEN = { width: 96, height: 26 }
/**
 * The px between parallel edges, which let the eye follow each, and what they come down to where the width is tight. If
 * some margins are hatched, they should not take much of the figure.
 */
const CLEARANCE = { plain: { ample: 16, tight: 10 }, hatched: { ample: 12, tight: 7 } }
/** A bracket lies this many px off its name's slot, and stops short of each end of its side. */
const BRACKET = { off: 5.5, short: 4 }

/** Edges that keep their gap may be this many px short of it by rounding. */
const HAIR = 0.02

const isInside = ({ name }: Slot): boolean => !name || name.side === 'inside'

/** What the lengths of an arrangement depend on beyond its slots. */
export interface Terms {
  /** The most px across that it can have. */
  available: number
  isHatched: boolean
  /** The sets that are to be equally wide. */
  columns?: readonly number[]
}

/** Gives lengths to an arrangement: widths first, and then the heights that its texts need at those widths. */
export function compacted(boxes: readonly SetBox[], slots: readonly Filled[], terms: Terms): Compacted {
  const { available, isHatched, columns = [] } = terms
  const { ample, tight } = CLEARANCE[isHatched ? 'hatched' : 'plain']
  const isDrawn = (i: number): boolean => slots[i]?.holdsBoxes ?? true
  const all: Box[] = [...slots.map(({ box }) => box), ...boxes]
  const isCrossing = boxes.length > 1
  // A name outside its box has to face that box's edges, to stay between them.
  const across = compact(
    all.map(({ x0, y0, x1, y1 }, i) => {
      const name = slots[i]?.name
      return {
        order: [x0, x1],
        isDrawn: isDrawn(i),
        across: [name?.side === 'below' ? name.of.y1 : y0, name?.side === 'above' ? name.of.y0 : y1],
      }
    }),
  )
  const spoken = slots.filter((slot) => !slot.isSilent && isInside(slot))
  const even = isCrossing ? Math.min(EVEN.width, Math.max(0, ...spoken.map(({ item }) => item.easy))) : 0
  const easies = slots.map((slot) => Math.max(slot.item.easy, spoken.includes(slot) ? even : 0))
  const leasts = slots.map(({ item }) => item.least)
  const equals = across.links.slice(slots.length).filter((_, i) => columns.includes(boxes[i].set))
  function spanWith(widths: readonly number[], margin: number): number {
    for (const link of equals) link.length = 0
    const places = setLengths(across, widths, margin).spacing.earliest()
    const widest = Math.max(...equals.map(({ from, to }) => places[to] - places[from]))
    for (const link of equals) link.length = widest
    return across.spacing.span()
  }
  // Margins may take half of what is spare when texts are at their narrowest. The span is convex in them, so they take no more.
  const cramped = spanWith(leasts, tight)
  const share = Math.max(0, available - cramped) / 2 / Math.max(1, spanWith(leasts, ample) - cramped)
  const margin = spanWith(easies, ample) <= available ? ample : tight + (ample - tight) * Math.min(1, share)

  const measure = withLast((width) => {
    const { spacing, links } = across
    spanWith(leasts, margin)
    spacing.stretch(equals, width)
    spacing.stretch(links.slice(0, slots.length), width, (link) => easies[links.indexOf(link)])
    const xs = stretched(across, slots, width)
    const down = compact(
      all.map(({ y0, y1 }, i) => ({
        order: [y0, y1],
        isDrawn: isDrawn(i),
        // A name at the left faces its box.
        across: [xs[i][0], xs[i][1] + (slots[i]?.name?.side === 'left' ? GAP : 0)],
      })),
      { drawn: margin - HAIR, other: GAP - HAIR },
    )
    const heights = slots.map((slot, i) =>
      Math.max(
        slot.item.heightAt(xs[i][1] - xs[i][0]),
        isCrossing && slot.zone !== undefined && isBoxedIn(slot) ? EVEN.height : 0,
      ),
    )
    const drops = dropsFor(setLengths(down, heights, margin), slots, margin)
    const places = down.spacing.earliest()
    const textTops = textTopsOf(
      slots.map(({ item }, i) => {
        const y0 = places[down.links[i].from] + drops[i]
        return { item, box: { x0: xs[i][0], y0, x1: xs[i][1], y1: y0 } }
      }),
      margin,
    )
    const needs = slots.map(
      ({ item }, i) => Math.max(heights[i], heightWith(item, xs[i][1] - xs[i][0], textTops[i])) + drops[i],
    )
    return { xs, down, drops, needs, height: setLengths(down, needs, margin).spacing.span() }
  })

  function rectangles(width: number, height = measure(width).height): Box[] {
    const { xs, down, drops, needs } = measure(width)
    const ys = stretched(setLengths(down, needs, margin), slots, height)
    return xs.map(([x0, x1], i) => ({ x0, y0: ys[i][0] + (drops[i] ?? 0), x1, y1: ys[i][1] }))
  }
  const ownOf = (placed: readonly Box[]): SetBox[] => boxes.map(({ set }, i) => ({ ...placed[slots.length + i], set }))

  return {
    least: spanWith(leasts, margin),
    easy: spanWith(easies, margin),
    heightAt: (width) => measure(width).height,
    boxesAt: (width) => ownOf(rectangles(width)),
    place(box, sheet) {
      const placed = rectangles(widthOf(box), heightOf(box)).map((each) => moved(each, box.x0, box.y0))
      const own = ownOf(placed)
      sheet.boxes.push(...own)
      const textTops = textTopsOf(
        slots.map(({ item }, i) => ({ item, box: placed[i] })),
        margin,
      )
      for (const [i, { item, name }] of slots.entries()) {
        item.place(placed[i], sheet, textTops[i])
        if (name?.needsBracket)
          sheet.reservations.at(-1)!.bracket = bracketOf(own[boxes.indexOf(name.of)], placed[i], name)
      }
    },
  }
}

/** A slot with no name lies among other boxes, where it would look pinched at the height of one line. */
const isBoxedIn = ({ name }: Slot): boolean => !name

function setLengths(compaction: Compaction, lengths: readonly number[], margin: number): Compaction {
  for (const link of compaction.margins) link.length = margin
  for (const [i, length] of lengths.entries()) compaction.links[i].length = length
  return compaction
}

/** Each rectangle's ends, once the slack has gone to the slots inside boxes, and what is left to the others. */
function stretched({ spacing, links }: Compaction, slots: readonly Filled[], total: number): Interval[] {
  const own = links.slice(0, slots.length)
  spacing.stretch(
    own.filter((_, i) => isInside(slots[i])),
    total,
  )
  spacing.stretch(own, total)
  const places = spacing.places(total)
  return links.map(({ from, to }) => [places[from], places[to]])
}

/** How far each name drops to stand level with one that is a margin lower, as those of two boxes that cross are. */
function dropsFor({ spacing, links }: Compaction, slots: readonly Filled[], margin: number): number[] {
  const places = spacing.earliest()
  const tops = slots.map(({ name }, i) => (name?.side === 'inside' && !name.isLow ? places[links[i].from] : Number.NaN))
  return tops.map((top) => Math.max(0, ...tops.map((other) => (other - top <= margin + 1e-6 ? other - top : 0))))
}

function bracketOf({ x0, y0, x1, y1 }: Box, slot: Box, { side }: NamePlace): [Point, Point] {
  const { off, short } = BRACKET
  if (side === 'left')
    return [
      [slot.x1 + off, y0 + short],
      [slot.x1 + off, y1 - short],
    ]
  const y = side === 'above' ? slot.y1 + off : slot.y0 - off
  return [
    [x0 + short, y],
    [x1 - short, y],
  ]
}
