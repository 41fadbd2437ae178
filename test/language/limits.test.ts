import { expect, test } from 'vitest'
import { MAX_BLOCK_BYTES, MAX_DATA_BYTES } from '../../src/language/limits.js'
import { clean, errors, file, range, said } from './support.js'

const lines = (count, make) => range(count, make).join('\n')
/** Zone `i` of a Venn diagram whose sets start with `prefix`. */
const zone = (i, prefix = 'S') =>
  range(12, (set) => (((i + 1) >> set) & 1 ? prefix + set : ''))
    .filter(Boolean)
    .join(' & ')

test('128 sets', () => {
  expect(clean(lines(128, (i) => `S${i}`)).sets).toHaveLength(128)
  expect(said(errors(lines(129, (i) => `S${i}`)))).toMatch(
    /^129:1 too-many-sets There are 129 sets, and the limit is 128/,
  )
  expect(said(errors(range(5000, (i) => `S${i}`).join(' < ')))).toMatch(/too-many-sets/)
})

test('256 zones in a part, and 512 in all', () => {
  const parts = `${lines(256, (i) => zone(i))}\n${lines(256, (i) => zone(i, 'T'))}`
  expect(clean(parts).zones).toHaveLength(512)
  expect(said(errors(`${parts}\nU`))).toMatch(/513 zones, and the limit is 512/)
  expect(said(errors(lines(258, (i) => zone(i))))).toMatch(/258 zones, and the limit is 256/)
})

test('limits apply after min-size', () => {
  expect(clean(`min-size: 2\n${lines(2000, (i) => `${zone(i)} = ${i < 7 ? 2 : 1}`)}`).zones).toHaveLength(7)
  expect(clean(`min-size: 2\n${lines(300, (i) => `S${i} = ${i < 297 ? 1 : 2}`)}`).sets).toEqual([
    'S297',
    'S298',
    'S299',
  ])
})

test('relations that imply too many zones are not enumerated', () => {
  const names = range(100, (i) => `S${i}`).join(', ')
  for (const block of [`venn: ${names}`, `A < ${names}`, `${names} overlaps A, B, C, D, E, F`])
    expect(said(errors(block))).toMatch(/too-many-zones/)
  expect(clean(range(128, (i) => `S${i}`).join(' < ')).zones).toHaveLength(128)
})

test('a 256 kB block, counted in UTF-8', () => {
  expect(clean('A\n#'.padEnd(MAX_BLOCK_BYTES, 'x')).sets).toEqual(['A'])
  expect(said(errors('A\n#'.padEnd(MAX_BLOCK_BYTES + 1, 'x')))).toMatch(/block-too-large .* 256 kB/)
  expect(said(errors('A\n#'.padEnd(MAX_BLOCK_BYTES / 2, '語')))).toMatch(/block-too-large/)
})

test('a 32 MB data file', () => {
  expect(said(errors('data: a.csv', {}, file(new Uint8Array(MAX_DATA_BYTES + 1))))).toMatch(/data-too-large .* 32 MB/)
})

test('expressions nested 64 deep', () => {
  const nested = (depth) => `A\nhighlight: ${'('.repeat(depth)}A${')'.repeat(depth)}`
  expect(clean(nested(64)).highlighted).toEqual(['A'])
  expect(said(errors(nested(65)))).toMatch(/too-deep/)
  expect(said(errors(`A\nhighlight: ${'!'.repeat(50_000)}A`))).toMatch(/too-deep/)
  expect(clean(`A\nhighlight: A${' | A'.repeat(20_000)}`).highlighted).toEqual(['A'])
})

test('placed shapes are counted before their zones are', () => {
  expect(said(errors(lines(257, (i) => `A = circle(${i}, 0, 300)`)))).toMatch(/too-many-shapes/)
  const zonesOf = () => expect.unreachable()
  expect(
    said(
      errors(
        lines(128, (i) => `S${i} = circle(${i}, 0, 300)`),
        {},
        { zonesOf },
      ),
    ),
  ).toMatch(/cross more than/)
  expect(clean(lines(128, (i) => `S${i} = circle(${i * 3}, 0, 2)`)).zones).toHaveLength(255)
})

test('a message stays short, however long the names in it', () => {
  const long = 'x'.repeat(50_000)
  expect(said(errors(`data: ${long}.csv`, {}, file('')))).toMatch(/^.{1,2000}$/)
})

test('a hopeless block gives 100 errors at most', () => {
  expect(errors(lines(5000, () => '= =')).length).toBe(100)
})
