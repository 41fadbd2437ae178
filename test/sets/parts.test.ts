import fc from 'fast-check'
import { expect, test } from 'vitest'
import { equalSets, restrict } from '../../src/sets/equal.js'
import { absorb, splitIntoParts } from '../../src/sets/parts.js'
import { setsOf, zoneOf } from '../../src/sets/zone.js'
import { description, zone } from '../support.js'

const letters = (sets) => sets.map((set) => String.fromCharCode(65 + set)).join('')
const show = (parts) =>
  parts.map(({ sets, children }) => letters(sets) + (children.length ? `(${show(children)})` : '')).join(' ')
const flatten = (parts) => parts.flatMap((part) => [part, ...flatten(part.children)])

test.each([
  ['A B AB', 'AB'],
  ['B A', 'A B'],
  ['A AB ABC', 'A(B(C))'],
  ['C AC BC', 'C(A B)'],
  ['A B AB ABC AD E', 'AB(C D) E'],
  ['A AB AC ABC', 'A(BC)'],
  // Nothing of A is left round its subsets, so they cannot float in it.
  ['AB AC', 'ABC'],
  ['A B ABC', 'ABC'],
  ['A AB ABC ABD ABCD ABCDE', 'A(B(CD(E)))'],
])('%s falls into %s', (zones, parts) => {
  expect(show(splitIntoParts(description(zones)))).toBe(parts)
})

test('parts share out the zones, and each is its host plus its own sets', () => {
  const zones = fc.uniqueArray(fc.bigInt(1n, 63n), { minLength: 1, maxLength: 8 })
  fc.assert(
    fc.property(zones, (raw) => {
      const used = setsOf(raw.reduce((a, b) => a | b))
      const zones = raw.map((one) => restrict(one, used))
      const parts = flatten(splitIntoParts({ setCount: used.length, zones }))
      expect(parts.flatMap((part) => part.zones).sort()).toEqual(zones.toSorted())
      for (const part of parts) {
        for (const own of part.zones) expect(own & ~zoneOf(part.sets)).toBe(part.host)
        for (const child of part.children) expect(part.zones).toContain(child.host)
      }
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('an absorbed child leaves its own children to the parent', () => {
  const [root] = splitIntoParts(description('A AB ABC AD'))
  const merged = absorb(root, [root.children[0]])
  expect(show([merged])).toBe('AB(C D)')
  expect(merged.zones).toEqual([zone('A'), zone('AB')])
})

test('equal sets are grouped', () => {
  expect(equalSets(description('AC B ABC BD'))).toEqual([[0, 2], [1], [3]])
})
