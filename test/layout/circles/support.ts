import { expect } from 'vitest'
import { piercedZones } from '../../../bench/pierced.mjs'
import { largestDisc } from '../../../src/geometry/clearance.js'
import { flattenPath } from '../../../src/geometry/flatten.js'
import { drawCircles, planCircles } from '../../../src/layout/circles/index.js'
import { decompose } from '../../../src/layout/circles/plan/decompose.js'
import { membershipOf } from '../../../src/layout/circles/plan/membership.js'
import { seededRandom } from '../../../src/numerics/random.js'
import { readBack } from '../../../src/regions/read-back.js'
import { bit, has } from '../../../src/sets/zone.js'
import { request } from '../../support.js'

export const requestFor = ({ setCount, zones }, overrides = {}) =>
  request('A', { setCount, zones, weights: zones.map(() => 1), ...overrides })

/** Draws a request, and holds the drawing against it and against its plan. */
export function drawn(asked) {
  const plan = planCircles(asked)
  const circles = drawCircles(asked, plan)
  const reading = readBack(circles)
  const zones = [...reading.zones.keys()]
  expect(asked.zones.filter((zone) => !reading.zones.has(zone))).toEqual([])
  expect(zones.length).toBe(asked.zones.length + plan.hatched)
  expect(reading.wellFormedness).toEqual({
    nonSimple: 0,
    concurrency: 0,
    triplePoints: 0,
    brushingPoints: 0,
    disconnectedZones: 0,
    duplicateLabels: plan.extraCurves,
  })
  return { ...plan, circles, zones, added: zones.filter((zone) => !asked.zones.includes(zone)) }
}

export const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)

/** The radius of the largest disc in each zone. */
export function discRadii(circles) {
  const precision = Math.min(...circles.flat().map(({ r }) => r)) / 100
  const radiusOf = ({ outline }) =>
    largestDisc(
      outline.map((path) => flattenPath(path, precision)),
      3 * precision,
    ).r
  return new Map(Array.from(readBack(circles).zones, ([zone, { pieces }]) => [zone, radiusOf(pieces[0])]))
}

/** The radius in px of the tightest wanted zone's disc, when the drawing's diameter is 600. */
export function narrowest(circles, { zones }) {
  const all = circles.flat()
  const diameter = Math.max(...all.flatMap((a) => all.map((b) => apart(a, b) + a.r + b.r)))
  const radii = discRadii(circles)
  return (600 / diameter) * Math.min(...zones.map((zone) => radii.get(zone) ?? 0))
}

/** Each set after the first is a single piercing of `host(set)`. */
export const tree = (setCount, host) => ({
  setCount,
  zones: Array.from({ length: setCount }, (_, set) => (set ? [bit(set), bit(set) | bit(host(set))] : [1n])).flat(),
})

export const chain = (setCount) => tree(setCount, (set) => set - 1)

/** A pierced description by construction: each circle goes round an arc's point or a crossing, and uses that one up. */
export const randomPierced = (setCount, seed) => ({ setCount, zones: piercedZones(setCount, seededRandom(seed)) })

/** The description of some zones, given as numbers, less the sets that are in none. */
export function compacted(masks: number[]) {
  const sets = [0, 1, 2, 3, 4, 5, 6, 7].filter((set) => masks.some((mask) => has(BigInt(mask), set)))
  const zones = masks.map((mask) => sets.reduce((zone, set, i) => (has(BigInt(mask), set) ? zone | bit(i) : zone), 0n))
  return { setCount: sets.length, zones }
}

export function isInductivelyPierced(description) {
  const membership = membershipOf(description)
  return decompose(membership, [...membership.members.keys()]).pierced
}
