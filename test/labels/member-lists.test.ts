import { expect, test } from 'vitest'
import { zone } from '../support.js'
import { compositionOf, linesIn } from './support.js'

const members = (count, word = 'Member') => Array.from({ length: count }, (_, i) => `${word}${i}`)
const listOf = (name, items) => `${name} = {${items.join(', ')}}`
const columnsIn = ({ labels }, letters) =>
  labels.find((label) => label.zone === zone(letters)).block.paragraphs.filter(({ role }) => role === 'content')

test('short members run on, and keep their commas at the ends of lines', () => {
  const lines = linesIn(compositionOf([listOf('A', members(30, ''))]), zone('A')).slice(1)
  expect(lines.length).toBeGreaterThan(1)
  expect(lines.join('')).toBe(members(30, '').join(', '))
})

test('one longer member gives every member of the figure a line', () => {
  const composition = compositionOf(['A = {x, y}', 'B = {New York, z}'])
  expect([linesIn(composition, zone('A')), linesIn(composition, zone('B'))]).toEqual([
    ['A', 'x', 'y'],
    ['B', 'New York', 'z'],
  ])
})

test('one that may wrap gives every member a bullet', () => {
  const composition = compositionOf(['A = {x}', 'B = {A member with a name that goes on and on, z}'])
  const bullets = (letters) => columnsIn(composition, letters)[0].lines.filter(({ hasBullet }) => hasBullet)
  expect([bullets('A').length, bullets('B').length]).toEqual([1, 2])
})

test.each(['circles', 'boxes'])('in %s, forty take columns that are read downward', (layout) => {
  const composition = compositionOf([`layout: ${layout}`, listOf('A', members(40)), 'B = {Other}'])
  const columns = columnsIn(composition, 'A')
  expect(columns.length).toBeGreaterThan(1)
  expect(columns.flatMap(({ lines }) => lines.map(({ text }) => text))).toEqual(members(40))
  expect(new Set(columns.map(({ top, flush }) => `${top} ${flush}`)).size).toBe(1)
  expect(composition.labels.filter(({ leader }) => leader)).toEqual([])
})

test.each([
  ['', 60, '+20 more'],
  ['', 41, 'Member40'],
  ['max-members: 3', 4, '+1 more'],
  ['max-members: all', 60, 'Member59'],
])('with “%s”, a list of %d ends in “%s”', (option, count, end) => {
  expect(linesIn(compositionOf([option, listOf('A', members(count))]), zone('A')).at(-1)).toBe(end)
})

test('with sizes, a small zone shows fewer, unless the author has settled how many', () => {
  const lines = ['proportional: true', listOf('A', members(300, 'Large')), listOf('B', members(14))]
  expect(linesIn(compositionOf(lines), zone('B')).at(-1)).toMatch(/^\+\d+ more$/)
  expect(linesIn(compositionOf(['max-members: 14', ...lines]), zone('B')).at(-1)).toBe('Member13')
})
