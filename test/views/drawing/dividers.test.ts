import { expect, test } from 'vitest'
import { partitionsOf } from '../../../src/sets/partitions.js'
import { descriptionOf } from '../../../src/sets/zone.js'
import { dividersOf } from '../../../src/views/drawing/dividers.js'
import { boxesOf } from '../../layout/boxes/support.js'

function dividersIn(...lines) {
  const { spec, borders } = boxesOf(...lines)
  const dividers = dividersOf(partitionsOf(descriptionOf(spec)), borders)
  return {
    borders,
    owners: dividers.map(({ whole }) => spec.sets[whole]),
    paths: dividers.flatMap(({ paths }) => paths),
  }
}

test('a whole draws the lines between its tiles, and leaves its rim to its stroke', () => {
  const { borders, owners, paths } = dividersIn('W = A | B | C')
  expect(owners).toEqual(['W'])
  expect(paths).toEqual(borders.filter(({ left, right }) => left && right).map(({ path }) => path))
})

test('without a whole, the straight strips draw every line once', () => {
  const { borders, owners, paths } = dividersIn(
    ...['A & X = 30', 'A & Y = 20', 'A & Z = 25', 'B & X = 32', 'B & Y = 45', 'B & Z = 29'],
  )
  expect(owners).toEqual(['A', 'B'])
  expect(paths).toHaveLength(borders.length)
  expect(new Set(paths).size).toBe(borders.length)
})

test('a band draws its own lines', () => {
  const { borders, paths } = dividersIn('A', 'B', 'A & X', 'B & X')
  const ofBand = borders.filter(({ left, right }) => (left ^ right) === 4n)
  expect(ofBand).toHaveLength(2)
  expect(borders.filter(({ path }) => !paths.includes(path))).toEqual(ofBand)
})

test('they do so too where the partitions have swapped', () => {
  const { owners } = dividersIn(
    ...[...'AB'].flatMap((set, i) => [...'UVWXYZ'].map((tile, k) => `${set} & ${tile} = ${10 + i * k}`)),
  )
  expect(owners).toEqual([...'UVWXYZ'])
})
