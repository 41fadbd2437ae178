import { heightOf, widthOf } from '../geometry/box.js'
import { largestDisc } from '../geometry/clearance.js'
import { flattenPath } from '../geometry/flatten.js'
import type { Box } from '../geometry/shape.js'
import type { Layout } from '../layout/layout.js'
import type { Reading } from '../regions/reading.js'
import { thicknessesOf } from '../regions/thickness.js'
import type { Zone } from '../sets/zone.js'
import { mostLanes } from './scene/lanes.js'
import { textRadius } from './text-room.js'
import { PHONE_DRAWING, WIDEST_FIGURE } from './widths.js'
import type { Wording } from './wording.js'

/** The px across a round drawing. The most leaves room for names beside it. */
const SIZE = { least: 280, large: 600, slowing: 8, most: WIDEST_FIGURE - 60 }
/** The px that each zone adds. With sizes, most zones are far smaller than the mean. */
const FOR_EACH_ZONE = { sized: 13, unsized: 7 }
/** The zones that a frame counts as, and each stroke in a band beyond two. */
const AS_ZONES = { frame: 6, lane: 2 }
/** Against a round drawing, how wide and how tall one of another shape may be, and the area of its box. */
const OBLONG = { wide: 1.3, tall: 0.9, area: 0.65 }
/** How much taller a drawing may get to hold a text, which may still be a little too large for it. */
const FOR_TEXT = { tall: 1.05, nearMiss: 1.8 }
/** The most px across and down for an author's own shapes, and for a drawing without sizes. */
const LARGEST = { placed: [640, 560], unsized: [WIDEST_FIGURE - 40, 1000] } as const

const scaleWithin = (box: Box, width: number, height: number): number =>
  Math.min(width / widthOf(box), height / heightOf(box))

/** The px across a round drawing that would like `extra` px. It grows slowly beyond a column's width. */
const sizeFor = (extra: number): number => Math.min(SIZE.least + extra, SIZE.large + extra / SIZE.slowing, SIZE.most)

/** The least scale at which a drawing looks at ease, if a round one would be about `size` px across. */
function easyScale(box: Box, size: number): number {
  const widest = Math.max(size, Math.min(OBLONG.wide * size, PHONE_DRAWING))
  return Math.min(
    scaleWithin(box, widest, OBLONG.tall * size),
    size * Math.sqrt(OBLONG.area / widthOf(box) / heightOf(box)),
  )
}

/** True areas may be far too small for their text, which then takes a leader. The figure grows only for a near miss. */
function proportionalScale(wording: Wording, reading: Reading, box: Box): number {
  const { zones, outside } = wording.spec
  const count =
    reading.zones.size + (outside ? AS_ZONES.frame : 0) + AS_ZONES.lane * Math.max(0, mostLanes(reading) - 2)
  const size = sizeFor(FOR_EACH_ZONE.sized * count)
  const most = scaleWithin(box, PHONE_DRAWING, FOR_TEXT.tall * size)
  const thicknesses = thicknessesOf(reading)
  let scale = easyScale(box, size)
  for (const zone of zones) {
    const needed = textRadius(wording, zone) / (thicknesses.get(zone.zone) ?? 0)
    if (needed < FOR_TEXT.nearMiss * most) scale = Math.max(scale, Math.min(most, needed))
  }
  return scale
}

/** The px to a unit at which a zone holds a disc of some px in radius. It is found to a px at the scale `about`. */
export function scaleToHold(radius: number, { reading }: Layout, zone: Zone, about: number): number {
  const rings = reading.zones.get(zone)!.pieces[0].outline.map((path) => flattenPath(path, 0.5 / about))
  return radius / largestDisc(rings, 1 / about).r
}

/** The px to a unit at which a drawing looks its best. `box` is round the drawing and its frame. */
export function naturalScale(wording: Wording, layout: Layout, box: Box): number {
  const { reading, kind } = layout
  if (wording.spec.settings.proportional && kind !== 'placed') return proportionalScale(wording, reading, box)
  const least = easyScale(box, sizeFor(FOR_EACH_ZONE.unsized * reading.zones.size))
  // A layout comes at a scale that holds all its text, and zones with none may do with less.
  const most =
    kind === 'placed' ? scaleWithin(box, ...LARGEST.placed) : Math.min(1, scaleWithin(box, ...LARGEST.unsized))
  let scale = least
  for (const zone of wording.spec.zones) {
    if (scale >= most) break
    const radius = textRadius(wording, zone)
    if (!radius) continue
    const needed = scaleToHold(radius, layout, zone.zone, least)
    if (needed <= most || kind !== 'placed') scale = Math.max(scale, Math.min(most, needed))
  }
  return scale
}
