import { expect, test } from 'vitest'
import { targetsOf } from '../../../../src/layout/curves/face-areas.js'
import { searchMaps } from '../../../../src/layout/curves/maps/search.js'
import { embed } from '../../../../src/layout/curves/relax/embed.js'
import { Relaxation } from '../../../../src/layout/curves/relax/relaxation.js'
import { skeletonOf } from '../../../../src/layout/curves/relax/skeleton.js'
import { tangledEdges } from '../../../../src/layout/curves/relax/tangles.js'
import { request } from '../../../support.js'

const searched = (text: string) => searchMaps(request(text), 'dual', 1)[0]

test.each([
  ['two loops at a cut vertex', 'A B', { next: [0, 3, 2, 1], face: [1, 0, 2, 0], zones: [0n, 1n, 2n] }],
  ['a loop inside another at one vertex', 'A AB', { next: [3, 1, 2, 0], face: [1, 0, 2, 1], zones: [0n, 1n, 3n] }],
  [
    'a gap and a zone in two pieces',
    'A',
    { next: [0, 1, 2, 3, 4, 5], face: [1, 0, 2, 1, 3, 2], zones: [0n, 1n, 0n, 1n] },
  ],
  ['islands side by side and nested', 'A B AB ABC D DE DF', searched('A B AB ABC D DE DF')],
  ['shared edges', 'AB BC CD AD ABC', searched('AB BC CD AD ABC')],
])('%s is untangled from the start, and at each step to its areas', (_, text, map) => {
  const asked = request(text)
  const targets = targetsOf(asked, map)
  const relaxation = new Relaxation(embed(skeletonOf(map, asked.setCount), targets), targets)
  for (let step = 0; step < 20; step++) {
    expect(tangledEdges(relaxation.mesh)).toEqual([])
    relaxation.settle(1)
  }
  expect(relaxation.polish()).toBe(true)
  expect(relaxation.areas.error()).toBeLessThan(1e-4)
})
