import { deepStrictEqual, ok, strictEqual } from 'node:assert'
import { orbits, originsOf, type PlaneMap, verticesOf } from '../../../../src/layout/curves/plane-map.js'
import { Groups } from '../../../../src/sets/groups.js'
import type { Description } from '../../../../src/sets/zone.js'

/** Throws unless a map is a subdivision of the plane with just the wanted zones. */
export function validate(map: PlaneMap, description: Description) {
  const { next, face, zones } = map
  strictEqual(face.length, next.length)
  deepStrictEqual(new Set(next), new Set(next.keys()), '`next` is a permutation')
  deepStrictEqual(new Set(face), new Set(zones.keys()), 'every face has an edge')
  deepStrictEqual(new Set(zones), new Set([0n, ...description.zones]), 'the zones are the wanted ones')
  strictEqual(zones[0], 0n)
  for (const [h, after] of next.entries()) {
    strictEqual(face[after], face[h], '`next` stays on its face')
    ok(zones[face[h]] !== zones[face[h ^ 1]], 'an edge separates different zones')
  }
  const vertices = verticesOf(map)
  for (const [h, ...others] of vertices) ok(others.length > 1 || next[h] === h, 'no vertex is needless')

  const origins = originsOf(map)
  const components = new Groups(vertices.length + zones.length)
  for (const h of next) components.join(origins[h], origins[h ^ 1])
  const componentCount = components.count - zones.length
  const borders = orbits(map, (h) => next[h])
  strictEqual(vertices.length - next.length / 2 + borders.length, 2 * componentCount, "Euler's formula")
  strictEqual(borders.length, componentCount + zones.length - 1, 'each component lies in one face')
  for (const [h] of borders) components.join(origins[h], vertices.length + face[h])
  strictEqual(components.count, 1, 'components nest as a tree')
}
