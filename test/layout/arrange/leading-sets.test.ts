import { expect, test } from 'vitest'
import { centreOf } from '../../../src/layout/arrange/covering-discs.js'
import { leadingSets } from '../../../src/layout/arrange/leading-sets.js'
import { seededRandom } from '../../../src/numerics/random.js'
import { description } from '../../support.js'
import { layoutOf } from '../support.js'

test.each([
  ['A B AB', [0, 1]],
  ['A B C AB AC BC', [0, 1, 2]],
  ['A AB AC AD ABC ABD ACD', [1, 2, 3]],
  ['A AB C AC ABC', [0, 2]],
  ['A AB B BC C', []],
  ['A AB ABC', []],
  ['A B C D ABCD', []],
])('in %s they are %j', (zones, sets) => {
  expect(leadingSets(description(zones))).toEqual(sets)
})

test.each(['auto', 'curves'])('three sets stand as they are written under layout: %s', (layout) => {
  const random = seededRandom(1)
  for (let round = 0; round < 20; round++) {
    const size = () => (round ? ` = ${Math.ceil(100 * random() ** 2)}` : '')
    const lines = ['A', 'B', 'C', 'A & B', 'A & C', 'B & C', 'A & B & C'].map((zone) => zone + size())
    const [a, b, c] = layoutOf([`layout: ${layout}`, ...lines].join('\n')).drawing.map(centreOf)
    expect(a[0], lines.join()).toBeLessThan(b[0])
    expect(c[1], lines.join()).toBeGreaterThan(Math.max(a[1], b[1]))
  }
})
