import { expect, test } from 'vitest'
import { attemptMap, complete } from '../../../../src/layout/curves/attempt.js'
import { searchMaps } from '../../../../src/layout/curves/maps/search.js'
import { measureMap } from '../../../../src/layout/curves/maps/well-formedness.js'
import { readBack } from '../../../../src/regions/read-back.js'
import { distinct, upToFourSets } from '../../../four.js'
import { requestFor } from './samples.js'

const sample = upToFourSets().filter((description, i) => i % 130 === 0 && distinct(description))

test.each([
  ['dual', []],
  ['inductive', []],
  ['dual', ['no-triple-points']],
] as const)('a map of the %s method under %j measures as its drawing does', (method, require) => {
  for (const { setCount, zones } of sample) {
    const request = requestFor(setCount, zones, { proportional: true, require })
    const attempt = attemptMap(searchMaps(request, method, 1)[0], request)
    const [drawing] = complete(attempt, request)
    expect(readBack(drawing).wellFormedness).toEqual(measureMap(attempt.relaxation.mesh.skeleton))
  }
})
