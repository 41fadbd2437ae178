import fc from 'fast-check'
import { expect, test } from 'vitest'
import { EulerError } from '../../../src/problem.js'
import { file, range, read } from '../support.js'

// Random sets are written out in each form. They have to come back as they were, or with a message.

/** Names that are also headings which the reader knows. */
const SET_NAMES =
  'Tea Gin Rum Text Size Count Total Name Group Weight Notes Value Team Tags Number Email Members'.split(' ')
const KEY_HEADINGS = ['name', 'id', 'Who', 'Gene', 'Respondent', '']
const FACT_HEADINGS = ['age', 'weight', 'amount', 'total', 'value', 'number', 'score', 'year']
const FLAG_WORDS = [
  ['1', '0'],
  ['yes', 'no'],
  ['TRUE', 'FALSE'],
  ['x', ''],
  ['1.0', '0.0'],
  ['1', 'NA'],
]

const worlds = fc
  .record({
    sets: fc.uniqueArray(fc.constantFrom(...SET_NAMES), { minLength: 2, maxLength: 4 }),
    masks: fc.array(fc.integer({ min: 1, max: 15 }), { minLength: 5, maxLength: 30 }),
    key: fc.constantFrom(...KEY_HEADINGS),
    fact: fc.option(fc.constantFrom(...FACT_HEADINGS)),
    town: fc.boolean(),
    indexed: fc.boolean(),
    twins: fc.boolean(),
    words: fc.constantFrom(...FLAG_WORDS),
    padding: fc.constantFrom('', '-', 'NA', '0', '#N/A', 'None'),
    sign: fc.constantFrom(';', ', ', '|'),
    delimiter: fc.constantFrom(',', ';', '\t'),
  })
  .map((world) => ({
    ...world,
    items: world.masks
      .map((mask, i) => ({
        name: `item${(i + 10).toString(36)}z`,
        sets: world.sets.filter((_, set) => mask & (1 << set)),
      }))
      .filter(({ sets }) => sets.length > 0),
  }))
  // Every set has two members and lacks one, and some item is in two. Counts that are all 1 could not be told from a set.
  .filter(({ sets, items }) => {
    const counts = sets.map((set) => items.filter((item) => item.sets.includes(set)).length)
    return (
      new Set(items.map(({ sets }) => String(sets))).size < items.length &&
      counts.every((count) => count > 1 && count < items.length) &&
      items.some((item) => item.sets.length > 1)
    )
  })

function zonesOf({ items }): Record<string, number> {
  const zones = {}
  for (const { sets } of items) zones[sets.toSorted().join('&')] = (zones[sets.toSorted().join('&')] ?? 0) + 1
  return zones
}

/** A table with columns of other facts. */
const withFacts = ({ fact, town }, rows) =>
  rows.map((row, i) => [
    ...row,
    ...(fact ? [i ? String(20 + ((i * 37) % 61)) : fact] : []),
    ...(town ? [i ? ['Rome', 'Oslo', 'Bern', 'Lima'][i % 4] : 'town'] : []),
  ])

/** Two different items may go by one name. */
const keyOf = ({ twins, items }, i: number) => items[twins && i === 1 ? 0 : i].name
const flagsOf = ({ sets, words }, inside) => sets.map((set) => words[inside.includes(set) ? 0 : 1])

const WRITERS = {
  columns({ sets, items, padding }) {
    const lists = sets.map((set) => items.filter((item) => item.sets.includes(set)).map(({ name }) => name))
    return [
      sets,
      ...range(Math.max(...lists.map(({ length }) => length)), (i) => lists.map((list) => list[i] ?? padding)),
    ]
  },
  flags: (world) =>
    withFacts(world, [
      [world.key, ...world.sets],
      ...world.items.map(({ sets }, i) => [keyOf(world, i), ...flagsOf(world, sets)]),
    ]),
  'flags without names': (world) =>
    withFacts(world, [world.sets, ...world.items.map(({ sets }) => flagsOf(world, sets))]),
  counts: (world) => [
    [...world.sets, world.fact ?? 'count'],
    ...Object.entries(zonesOf(world)).map(([zone, size]) => [...flagsOf(world, zone.split('&')), String(size)]),
  ],
  amounts: ({ key, sets, items }) => [
    [key, ...sets],
    ...items.map((item, i) => [
      item.name,
      ...sets.map((set, j) => (item.sets.includes(set) ? String((i + j + 1) / 2) : '0')),
    ]),
  ],
  pairs: (world) =>
    withFacts(world, [
      [world.key || 'item', 'group'],
      ...world.items.flatMap(({ name, sets }) => sets.map((set) => [name, set])),
    ]),
  'tick boxes': (world) =>
    withFacts(world, [
      [world.key, 'Which?'],
      ...world.items.map(({ sets }, i) => [keyOf(world, i), sets.join(world.sign)]),
    ]),
  replies: (world) =>
    withFacts(world, [
      ['Sent', 'Which?'],
      ...world.items.map(({ sets }, i) => [`3/4/26 10:${10 + (i >> 1)}`, sets.join(world.sign)]),
    ]),
  'a column for each choice': (world) =>
    withFacts(world, [
      [world.key, ...world.sets.map((set) => `Which? - ${set}`)],
      ...world.items.map(({ sets }, i) => [
        keyOf(world, i),
        ...world.sets.map((set) => (sets.includes(set) ? set : '')),
      ]),
    ]),
  sizes: (world) => [
    ['zone', world.fact ?? 'size'],
    ...Object.entries(zonesOf(world)).map(([zone, size]) => [zone, String(size)]),
  ],
}

function csvOf({ indexed, delimiter }, rows: string[][]): string {
  const quote = (cell: string) => (/[,;]/.test(cell) ? `"${cell}"` : cell)
  return rows.map((row, i) => [...(indexed ? [i ? i - 1 : ''] : []), ...row.map(quote)].join(delimiter)).join('\n')
}

function outcomeOf(text: string, zones: Record<string, number>): 'right' | 'reported' {
  try {
    const { sizes, warnings } = read('data: d.csv', {}, file(text))
    if (warnings.length === 0) expect(sizes, text).toEqual(zones)
    return JSON.stringify(Object.entries(sizes).sort()) === JSON.stringify(Object.entries(zones).sort())
      ? 'right'
      : 'reported'
  } catch (error) {
    if (error instanceof EulerError) return 'reported'
    throw error
  }
}

const RUNS = 400
/** Refusing every file would never misread one. */
const FEWEST_RIGHT = 2 / 3

test.each(Object.entries(WRITERS))('%s', (_, write) => {
  let right = 0
  const property = fc.property(worlds, (world) => {
    if (outcomeOf(csvOf(world, write(world)), zonesOf(world)) === 'right') right++
  })
  fc.assert(property, { seed: 1, numRuns: RUNS, includeErrorInReport: true })
  expect(right / RUNS).toBeGreaterThan(FEWEST_RIGHT)
})

test('a row for each set, in GMT', () => {
  const property = fc.property(worlds, (world) => {
    const membersOf = (set: string) => world.items.filter(({ sets }) => sets.includes(set)).map(({ name }) => name)
    const text = world.sets.map((set) => [set, world.padding, ...membersOf(set)].join('\t')).join('\n')
    expect(read('data: d.gmt', {}, file(text)).sizes).toEqual(zonesOf(world))
  })
  fc.assert(property, { seed: 1 })
})
