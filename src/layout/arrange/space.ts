import { boundsOfPoints } from '../../geometry/bounds.js'
import { largestDisc, type Rings } from '../../geometry/clearance.js'
import { flattenPath } from '../../geometry/flatten.js'
import type { Path } from '../../geometry/path.js'
import type { Circle } from '../../geometry/shape.js'

/** A piece of a zone, as a place to put discs in. */
export interface Space {
  /** The largest disc that it holds. */
  disc: Circle
  /** Whether it is that disc. */
  round: boolean
  /**
   * How far a point is inside. Where that is less than `reach`, writes to `away` the mean direction away from all the
   * outline within reach, which has no jump where the nearest wall changes.
   */
  clearance(x: number, y: number, reach: number, away: Float64Array): number
}

export function roundSpace(disc: Circle): Space {
  const clearance: Space['clearance'] = (x, y, _reach, away) => {
    const distance = Math.sqrt((disc.x - x) ** 2 + (disc.y - y) ** 2)
    away[0] = distance && (disc.x - x) / distance
    away[1] = distance && (disc.y - y) / distance
    return disc.r - distance
  }
  return { disc, round: true, clearance }
}

/** The space inside the outline of a piece whose area is given. */
export function spaceIn(outline: readonly Path[], area: number): Space {
  const tolerance = 0.004 * Math.sqrt(area)
  const rings = outline.map((path) => flattenPath(path, tolerance).slice(0, -1))
  const { x0, y0, x1, y1 } = boundsOfPoints(rings[0])
  // The search for the disc takes as many steps as a strip is longer than the precision.
  const disc = largestDisc(rings, Math.max(2 * tolerance, (x1 - x0 + y1 - y0) / 1000))
  return { disc, round: false, clearance: (x, y, reach, away) => clearanceIn(rings, x, y, reach, away) - tolerance }
}

function clearanceIn(rings: Rings, x: number, y: number, reach: number, away: Float64Array): number {
  let least = Infinity
  let inside = false
  let awayX = 0
  let awayY = 0
  let weights = 0
  let nearestX = 0
  let nearestY = 0
  for (const ring of rings)
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const ax = ring[i][0] - x
      const ay = ring[i][1] - y
      const dx = ring[j][0] - ring[i][0]
      const dy = ring[j][1] - ring[i][1]
      if (ay > 0 !== ay + dy > 0 && ax - (ay / dy) * dx > 0) inside = !inside
      const length = dx * dx + dy * dy
      const along = length && Math.max(0, Math.min(1, -(ax * dx + ay * dy) / length))
      const toX = ax + along * dx
      const toY = ay + along * dy
      const distance = Math.sqrt(toX * toX + toY * toY) || Number.MIN_VALUE
      if (distance < least) {
        least = distance
        nearestX = toX / distance
        nearestY = toY / distance
      }
      if (distance >= reach) continue
      const weight = (reach - distance) ** 2 * Math.sqrt(length)
      awayX -= (weight * toX) / distance
      awayY -= (weight * toY) / distance
      weights += weight
    }
  away[0] = inside ? weights && awayX / weights : nearestX
  away[1] = inside ? weights && awayY / weights : nearestY
  return inside ? least : -least
}
