import { TURN } from '../../../geometry/ellipse.js'
import { cosine, sine } from '../../../numerics/elementary.js'
import { bit, type Zone } from '../../../sets/zone.js'
import { arcsOf, type Curve, clearance, type Disc } from '../arcs.js'

/** The radius of each wanted zone's room: the disc that must fit in it. */
export type RoomRadii = ReadonlyMap<Zone, number>

/** A room's centre is in its zone, and `r` is the radius that it wants. */
export interface PlacedRoom extends Disc {
  zone: Zone
}

const SAMPLES_PER_TURN = 6
/** A room moves only to a place that is this many times as wide. */
const CLEARLY_WIDER = 1.05

/** The radius of the largest disc that touches curve `on` at (x, y), lies toward (nx, ny), and crosses no other curve. */
function reach(curves: readonly Curve[], on: number, x: number, y: number, nx: number, ny: number): number {
  let least = Infinity
  for (let i = 0; i < curves.length; i++) {
    if (i === on) continue
    const { r } = curves[i]
    const dx = x - curves[i].x
    const dy = y - curves[i].y
    const power = dx * dx + dy * dy - r * r
    const closing = 2 * (r - Math.sign(power) * (dx * nx + dy * ny))
    if (closing > 0) least = Math.min(least, Math.abs(power) / closing)
  }
  return least
}

/**
 * A room for each wanted zone that is drawn, at the middle of nearly its largest disc. A room in `kept` stays unless
 * there is a clearly better place, in another corner of the zone.
 */
export function placeRooms(curves: readonly Curve[], radii: RoomRadii, kept: readonly PlacedRoom[] = []): PlacedRoom[] {
  const best = new Map<Zone, Disc>()
  for (const room of kept) best.set(room.zone, { x: room.x, y: room.y, r: CLEARLY_WIDER * clearance(curves, room) })

  function tryBeside(on: number, angle: number, side: number, zone: Zone): void {
    const nx = side * cosine(angle)
    const ny = side * sine(angle)
    const own = curves[on]
    const x = own.x + side * own.r * nx
    const y = own.y + side * own.r * ny
    const r = Math.min(reach(curves, on, x, y, nx, ny), side < 0 ? own.r : Infinity)
    if (r > (best.get(zone)?.r ?? 0)) best.set(zone, { x: x + r * nx, y: y + r * ny, r })
  }

  curves.forEach(({ set }, on) => {
    for (const { from, to, zone } of arcsOf(curves, on)) {
      const within = zone ^ bit(set)
      const samples = Math.floor(((to - from) / TURN) * SAMPLES_PER_TURN) | 1
      for (let i = 0.5; i < samples; i++) {
        const angle = from + ((to - from) * i) / samples
        if (radii.has(zone)) tryBeside(on, angle, 1, zone)
        if (radii.has(within)) tryBeside(on, angle, -1, within)
      }
    }
  })
  return Array.from(best, ([zone, { x, y }]) => ({ x, y, r: radii.get(zone)!, zone }))
}
