import { largestDisc } from '../geometry/clearance.js'
import { flattenPath } from '../geometry/flatten.js'
import type { Box } from '../geometry/shape.js'
import type { Layout } from '../layout/layout.js'
import { depthOf, widthOf } from './boxes.js'
import { mostLanes } from './lanes.js'
import { PHONE_WIDTH } from './posts.js'
import { textRoom } from './room.js'
import type { Wording } from './wording.js'

/** In a column of 720 px, the smallest text of a figure this wide is still 10 px. */
export const WIDEST_FIGURE = 860

const scaleWithin = (box: Box, width: number, height: number): number =>
  Math.min(width / widthOf(box), height / depthOf(box))

/**
 * The px to a unit at which a drawing looks its best: larger with more zones, and larger again if that lets text into
 * its zone. `box` is round the drawing and its frame.
 */
export function naturalScale(wording: Wording, { reading, kind }: Layout, box: Box): number {
  const { zones, outside, settings } = wording.spec
  // A frame and bands of strokes take room too.
  const count =
    reading.zones.size + (settings.proportional && outside ? 6 : 0) + 2 * Math.max(0, mostLanes(reading) - 2)
  const width = Math.min(640, 280 + (settings.proportional ? 13 : 7) * count)
  // A long drawing may be wider than a round one, up to what a phone shows.
  const widest = Math.max(width, Math.min(1.3 * width, PHONE_WIDTH - 40))
  const least = Math.min(scaleWithin(box, widest, 0.9 * width), width * Math.sqrt(0.65 / widthOf(box) / depthOf(box)))
  const grewToFit = !settings.proportional && kind !== 'placed'
  if (grewToFit && least >= 1) return least
  // True areas may be far too small for their text, which then takes a leader. Other zones are there to hold theirs.
  const most = settings.proportional
    ? scaleWithin(box, Math.min(700, Math.max(widest, 1.2 * width)), Math.min(660, 1.05 * width))
    : Math.min(grewToFit ? 1 : Infinity, scaleWithin(box, grewToFit ? WIDEST_FIGURE - 40 : 640, grewToFit ? 1000 : 560))
  let scale = least
  for (const zone of zones) {
    const piece = reading.zones.get(zone.zone)?.pieces[0]
    const room = textRoom(wording, zone).radius * (settings.proportional ? 0.85 : 1)
    if (!piece || !room) continue
    const area = piece.area / (Math.PI * room * room)
    if (settings.proportional && (area * most * most < 1 || area * scale * scale > 12)) continue
    const rings = piece.outline.map((path) => flattenPath(path, 0.5 / least))
    const needed = room / largestDisc(rings, 1 / least).r
    if (needed <= most || grewToFit) scale = Math.max(scale, Math.min(most, needed))
  }
  return scale
}
