import { expect, test } from 'vitest'
import { setsOf } from '../../../src/sets/zone.js'
import { columnsOf } from '../../../src/views/drawing/columns.js'
import { boxesOf } from '../../layout/boxes/support.js'

function plainIn(...lines) {
  const { spec, layout } = boxesOf(...lines)
  return setsOf(columnsOf(spec, layout)).map((set) => spec.sets[set])
}

const STEPPED = ['A & X = 30', 'A & Y = 20', 'A & Z = 25', 'B & X = 32', 'B & Y = 45', 'B & Z = 29']

test('the straight strips of a mosaic take no hue, however it is turned', () => {
  expect(plainIn(...STEPPED)).toEqual(['A', 'B'])
  expect(plainIn('rotate: 90', ...STEPPED)).toEqual(['A', 'B'])
})

test('of a grid, the larger partition takes none, or else the first', () => {
  expect(plainIn('W = A | B', 'W = X | Y | Z')).toEqual(['X', 'Y', 'Z'])
  expect(plainIn('W = A | B', 'W = X | Y')).toEqual(['A', 'B'])
})

test('a lone band keeps its hue', () => {
  expect(plainIn('X < W', 'W = A | B')).toEqual(['A', 'B'])
})

test('so do tiles that nothing crosses, and a table of round shapes', () => {
  expect(plainIn('W = A | B')).toEqual([])
  const { spec, layout } = boxesOf(...STEPPED)
  expect(columnsOf(spec, { ...layout, kind: 'curves' })).toBe(0n)
})
