// A drawing is no larger than its labels need: it is labelled small, and grows only for those that did not fit.
import { boundsOf } from '../geometry/bounds.js'
import { heightOf, widthOf } from '../geometry/box.js'
import type { Layout } from '../layout/layout.js'
import { log2 } from '../numerics/elementary.js'
import { thicknessesOf } from '../regions/thickness.js'
import { blocksOf } from '../text/text-block.js'
import type { Composition } from './composition.js'
import { phrasesOf } from './content.js'
import { GAP } from './gaps.js'
import { scaleToHold } from './scale.js'
import { leastRadius, textRadius } from './text-room.js'

/** What it is worth, in doublings of a drawing's size, to take a text off its leader, and to show one in full. */
const WORTH = { inside: 1.2, inFull: 0.1 }
/** The most px down. A taller figure would not fit a laptop's screen. */
const TALLEST = 640
/** A text may fit a long zone whose largest disc is this many times too small for it. */
const NEAR_MISS = 1.5

/** The px to a unit at which more of a drawing's texts would fit their zones, if that is worth its size. */
export function largerScale(composition: Composition, layout: Layout, widest: number): number | undefined {
  const { wording, drawing, box, toPx, shortfall } = composition
  const scale = toPx.scale!
  // The labels round the drawing keep their size.
  const drawn = boundsOf(drawing)
  const growth = Math.min((widest - widthOf(box)) / widthOf(drawn), (TALLEST - heightOf(box)) / heightOf(drawn))
  const most = scale * (1 + growth)
  const thicknesses = thicknessesOf(layout.reading)
  const wishes: { scale: number; worth: number }[] = []
  for (const { zone, isInside, isCut } of shortfall.crowded) {
    // No zone holds a disc whose radius is much more than its thickness.
    if (2 * most * thicknesses.get(zone.zone)! < wording.smallSize / 2) continue
    const perPx = scaleToHold(1, layout, zone.zone, scale)
    const inFull = perPx * textRadius(wording, zone)
    if (inFull <= most) wishes.push({ scale: inFull, worth: isCut ? WORTH.inside : WORTH.inFull })
    if (isInside) continue
    const least = blocksOf(phrasesOf(wording, zone, { size: wording.smallSize, most: 1 }))
    const inside = perPx * (leastRadius(least) + GAP.tight)
    if (inside <= NEAR_MISS * most) wishes.push({ scale: Math.min(inside, most), worth: WORTH.inside })
  }
  let best = { scale, gain: 0 }
  let worth = 0
  for (const wish of wishes.sort((a, b) => a.scale - b.scale)) {
    worth += wish.worth
    const gain = worth - log2(wish.scale / scale)
    if (wish.scale > scale && gain > best.gain) best = { scale: wish.scale, gain }
  }
  return best.gain ? best.scale : undefined
}
