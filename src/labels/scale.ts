import { largestDisc } from '../geometry/clearance.js'
import { flattenPath } from '../geometry/flatten.js'
import type { Box } from '../geometry/shape.js'
import type { Layout } from '../layout/layout.js'
import type { Reading } from '../regions/reading.js'
import { thicknessesOf } from '../regions/thickness.js'
import { depthOf, widthOf } from './boxes.js'
import { mostLanes } from './lanes.js'
import { textRadius } from './room.js'
import type { Wording } from './wording.js'

/** Up to this width in px, a figure's text is still easily read on a phone. */
export const PHONE_WIDTH = 470
/** Up to this width, a figure is shown at full size in a page's column. */
export const COLUMN_WIDTH = 720
/** In such a column, the smallest text of a figure this wide is still 10 px. */
export const WIDEST_FIGURE = 860

/** A figure of up to this many zones is a small one. */
export const FEW_ZONES = 8

const scaleWithin = (box: Box, width: number, height: number): number =>
  Math.min(width / widthOf(box), height / depthOf(box))

/** The px across a round drawing that would like `extra` px. It grows slowly beyond a column's width. */
const sizeFor = (extra: number): number => Math.min(280 + extra, 600 + extra / 8, WIDEST_FIGURE - 60)

/** The least scale at which a drawing looks at ease, if a round one would be about `size` px across. */
function easyScale(box: Box, size: number): number {
  const widest = Math.max(size, Math.min(1.3 * size, PHONE_WIDTH - 40))
  return Math.min(scaleWithin(box, widest, 0.9 * size), size * Math.sqrt(0.65 / widthOf(box) / depthOf(box)))
}

/** True areas may be far too small for their text, which then takes a leader. The figure grows only for a near miss. */
function proportionalScale(wording: Wording, reading: Reading, box: Box): number {
  const { zones, outside } = wording.spec
  // A frame and bands of strokes take room, as zones do.
  const count = reading.zones.size + (outside ? 6 : 0) + 2 * Math.max(0, mostLanes(reading) - 2)
  const size = sizeFor(13 * count)
  const widest = size < PHONE_WIDTH - 30 ? PHONE_WIDTH - 25 : Math.min(Math.max(COLUMN_WIDTH - 20, size), 1.2 * size)
  const most = scaleWithin(box, widest, 1.05 * size)
  const thicknesses = thicknessesOf(reading)
  let scale = easyScale(box, size)
  for (const zone of zones) {
    const needed = textRadius(wording, zone) / (thicknesses.get(zone.zone) ?? 0)
    if (needed < 1.1 * most) scale = Math.max(scale, Math.min(most, needed))
  }
  return scale
}

/** The px to a unit at which a drawing looks its best. `box` is round the drawing and its frame. */
export function naturalScale(wording: Wording, { reading, kind }: Layout, box: Box): number {
  if (wording.spec.settings.proportional && kind !== 'placed') return proportionalScale(wording, reading, box)
  const least = easyScale(box, sizeFor(7 * reading.zones.size))
  // A layout comes at a scale that holds all its text, and zones with none may do with less.
  const most = kind === 'placed' ? scaleWithin(box, 640, 560) : Math.min(1, scaleWithin(box, WIDEST_FIGURE - 40, 1000))
  let scale = least
  for (const zone of wording.spec.zones) {
    if (scale >= most) break
    const radius = textRadius(wording, zone)
    if (!radius) continue
    const rings = reading.zones.get(zone.zone)!.pieces[0].outline.map((path) => flattenPath(path, 0.5 / least))
    const needed = radius / largestDisc(rings, 1 / least).r
    if (needed <= most || kind !== 'placed') scale = Math.max(scale, Math.min(most, needed))
  }
  return scale
}
