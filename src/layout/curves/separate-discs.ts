import { packSiblings } from 'd3-hierarchy'
import type { Circle, Drawing } from '../../geometry/shape.js'
import { setsOf } from '../../sets/zone.js'
import type { Request } from '../request.js'

/** The space round each disc, as a share of the largest radius. */
const PADDING = 0.08

/** The drawing that cannot fail: each zone is a disc of its own, whose circle belongs to every set that it is in. */
export function separateDiscs({ setCount, zones, weights }: Request): Drawing {
  const radii = weights.map((weight) => Math.sqrt(weight / Math.PI))
  const largest = Math.max(...radii)
  // The packing has absolute tolerances, so it works where the largest radius is 1.
  const places = packSiblings(radii.map((r) => ({ r: r / largest + PADDING })))
  const drawing = Array.from({ length: setCount }, (): Circle[] => [])
  for (const [i, { x, y }] of places.entries())
    for (const set of setsOf(zones[i]))
      drawing[set].push({ kind: 'circle', x: x * largest, y: y * largest, r: radii[i] })
  return drawing
}
