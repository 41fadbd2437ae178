import fc from 'fast-check'
import { expect, test } from 'vitest'
import { EulerError } from '../../src/problem.js'
import { file, read } from './support.js'

const NAMES = ['A', 'Big cats', '"R&D"', 'ℕ', 'C++', 'Z']
const name = fc.constantFrom(...NAMES)
const several = fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 3 })
const zone = several.map((names) => names.join(' & '))
const members = fc.subarray([...'pqrstu']).map((list) => `{${list.join(', ')}}`)
const line = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((words) => words.join(' '))

const relation = fc.oneof(
  line(name, fc.constantFrom('<', '>', 'overlaps', '=='), name),
  line(
    'venn:',
    several.map((names) => names.join(', ')),
  ),
)
const size = line(zone, '=', fc.nat(50))
const BLOCKS = {
  zones: fc.oneof(zone, line(zone, '= "text"')),
  sizes: fc.oneof(size, size, size, relation, fc.constantFrom('sizes: inclusive', 'min-size: 10')),
  members: fc.oneof(line(name, '=', members), line(zone, '=', members), relation),
  relations: fc.oneof(relation, relation, zone, line(zone, '= 0')),
}

/** What a block means, whatever the order of its sets and members. */
function meaning(lines) {
  try {
    const { names, sizes, texts } = read(lines.join('\n'))
    return { names, sizes, texts }
  } catch (error) {
    if (error instanceof EulerError) return 'refused'
    throw error
  }
}

test.each(Object.entries(BLOCKS))('reordering lines of %s keeps the zones', (_, lines) => {
  const twoOrders = fc
    .array(lines, { minLength: 2, maxLength: 6 })
    .chain((block) => fc.tuple(fc.constant(block), fc.shuffledSubarray(block, { minLength: block.length })))
  let accepted = 0
  fc.assert(
    fc.property(twoOrders, ([block, shuffled]) => {
      expect(meaning(shuffled)).toEqual(meaning(block))
      if (meaning(block) !== 'refused') accepted++
    }),
    { seed: 1, numRuns: 200 },
  )
  expect(accepted).toBeGreaterThan(80)
})

test('every form of the same members gives the same zones', () => {
  const sets = ['A', 'B', 'C']
  const memberships = fc.array(fc.subarray(sets, { minLength: 1 }), { minLength: 1, maxLength: 8 })
  fc.assert(
    fc.property(memberships, (rows) => {
      const items = rows.map((within, i) => ({ item: `m${i}`, within }))
      const lists = sets.map((set) => items.filter(({ within }) => within.includes(set)).map(({ item }) => item))
      const { sizes } = read(sets.map((set, i) => `${set} = {${lists[i]}}`).join('\n'))
      for (const table of [
        [sets, ...items.map((_, row) => lists.map((list) => list[row] ?? ''))],
        [['name', ...sets], ...items.map(({ item, within }) => [item, ...sets.map((set) => +within.includes(set))])],
        [
          ['name', ...sets],
          ...items.map(({ item, within }) => [item, ...sets.map((set) => (within.includes(set) ? 'x' : ''))]),
        ],
        [['item', 'set'], ...items.flatMap(({ item, within }) => within.map((set) => [item, set]))],
        [['item', 'sets'], ...items.map(({ item, within }) => [item, within.join(';')])],
        [['zone', 'size'], ...Object.entries(sizes)],
      ]) {
        expect(read('data: a.csv', {}, file(table.join('\n'))).sizes).toEqual(sizes)
        expect(read('data: a.csv', {}, file(`Title\n${table.join('\n')}`)).sizes).toEqual(sizes)
        expect(read('data: a.json', {}, file(JSON.stringify(table))).sizes).toEqual(sizes)
      }
    }),
    { seed: 1, numRuns: 150 },
  )
})
