import { wrapped } from '../../../geometry/ellipse.js'
import { atan2 } from '../../../numerics/elementary.js'
import type { Residuals } from '../../../numerics/least-squares.js'
import { bit } from '../../../sets/zone.js'
import { type Arc, arcsOf, type Curve, encloses } from '../arcs.js'
import type { Configuration } from './configuration.js'
import type { MovingDisc } from './moving-disc.js'

/** The stiffness that evens twin arcs, for each unit of their radius, and the one that centres a hub's room. */
const SPACING = 4
const CENTRING = 10
/** A room in the middle of its curve takes more space than one to the side, which larger drawings cannot spare. */
const MOST_CURVES_TO_CENTRE = 10

/** Two arcs of a curve that part the same two zones, and so might as well be equally long. */
interface Twins {
  host: MovingDisc
  /** The curves at the start and end of one arc, and then of the other. */
  ends: readonly MovingDisc[]
  /** The difference in angle between the arcs to begin with. It changes as the `imbalance` does, from `start`. */
  difference: number
  start: number
  stiffness: number
}

export interface Spacing {
  twins: Twins[]
  /** Curves that are links of a chain or hubs of petals, with the room that belongs in the middle of each. */
  hubs: { host: MovingDisc; room: MovingDisc }[]
}

const END_SIGNS = [-1, 1, 1, -1]

/** How much longer the first twin is, up to a constant, by the directions of the curves at their ends. */
function imbalance(host: MovingDisc, ends: readonly MovingDisc[], sum?: Residuals): number {
  let angle = 0
  for (let i = 0; i < ends.length; i++) {
    const dx = ends[i].x - host.x
    const dy = ends[i].y - host.y
    angle += END_SIGNS[i] * atan2(dy, dx)
    if (!sum) continue
    const per = END_SIGNS[i] / (dx * dx + dy * dy)
    ends[i].slopes(sum, -per * dy, per * dx, 0)
    host.slopes(sum, per * dy, -per * dx, 0)
  }
  return angle
}

/** Whether every other arc is free, with a lone petal on each one between, and the curve holds no other. */
function isHub(curves: readonly Curve[], host: number, arcs: readonly Arc[], free: Arc): boolean {
  const isEveryOther = 2 * arcs.filter(({ zone }) => zone === free.zone).length === arcs.length
  return isEveryOther && !curves.some((other) => encloses(curves[host], other))
}

export function findSpacing(
  { curves, rooms }: Configuration,
  movingCurves: readonly MovingDisc[],
  movingRooms: readonly MovingDisc[],
): Spacing {
  const spacing: Spacing = { twins: [], hubs: [] }
  curves.forEach(({ r, set }, index) => {
    const host = movingCurves[index]
    const arcs = arcsOf(curves, index)
    let free: Arc | undefined
    for (const [i, arc] of arcs.entries()) {
      const twin = arcs.find((other, j) => j > i && other.zone === arc.zone)
      if (!twin) continue
      const ends = [arc.first, arc.last, twin.first, twin.last].map((end) => movingCurves[end])
      const difference = arc.to - arc.from - (twin.to - twin.from)
      spacing.twins.push({ host, ends, difference, start: imbalance(host, ends), stiffness: SPACING * r })
      if (arcs.every(({ zone }) => (zone & arc.zone) === arc.zone)) free = arc
    }
    if (!free || curves.length > MOST_CURVES_TO_CENTRE || !isHub(curves, index, arcs, free)) return
    const own = free.zone | bit(set)
    const room = rooms.findIndex(({ zone }) => zone === own)
    if (room >= 0) spacing.hubs.push({ host, room: movingRooms[room] })
  })
  return spacing
}

/** Twin arcs become equal, which makes chains straight and spaces petals evenly, with space for a name between them. */
export function spaceEvenly(sum: Residuals, { twins, hubs }: Spacing): void {
  for (const { host, ends, difference, start, stiffness } of twins)
    sum.add(difference + wrapped(imbalance(host, ends, sum) - start), stiffness)
  for (const { host, room } of hubs)
    for (let axis = 0; axis < 2; axis++) {
      room.slopes(sum, 1 - axis, axis, 0)
      host.slopes(sum, axis - 1, -axis, 0)
      sum.add(axis ? room.y - host.y : room.x - host.x, CENTRING)
    }
}
