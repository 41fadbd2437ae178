import type { PlaneMap } from '../../../../src/layout/curves/plane-map.js'
import { type Random, seededRandom } from '../../../../src/numerics/random.js'
import { zoneOf } from '../../../../src/sets/zone.js'
import { request, zone } from '../../../support.js'

/** A map from the borders of its faces, each a zone and a cycle of half-edges. */
export function mapOf(...faces: [letters: string, ...borders: number[][]][]): PlaneMap {
  const next: number[] = []
  const face: number[] = []
  for (const [i, [, ...borders]] of faces.entries())
    for (const border of borders)
      for (const [at, h] of border.entries()) {
        next[h] = border[(at + 1) % border.length]
        face[h] = i
      }
  return { next, face, zones: faces.map(([letters]) => zone(letters)) }
}

export const requestFor = (setCount: number, zones: readonly bigint[], overrides = {}) =>
  request('A', { setCount, zones, weights: zones.map(() => 1), ...overrides })

/** Sets that overlap in the given pairs only. */
export const overlapping = (setCount: number, pairs: number[][]) =>
  requestFor(setCount, [...Array.from({ length: setCount }, (_, set) => [set]), ...pairs].map(zoneOf))

export const chain = (length: number) => Array.from({ length: length - 1 }, (_, set) => [set, set + 1])

/** Any zones, with weights over six orders of magnitude. */
export function randomRequest(seed: number, setCount: number, zoneCount: number, density: number) {
  const random: Random = seededRandom(seed)
  const sets = Array.from({ length: setCount }, (_, set) => set)
  const draws = Array.from({ length: zoneCount }, (_, i) =>
    zoneOf(sets.filter((set) => set % zoneCount === i || set === i % setCount || random() < density)),
  )
  const zones = [...new Set(draws)]
  return requestFor(setCount, zones, { weights: zones.map(() => 1e6 ** random()), seed })
}
