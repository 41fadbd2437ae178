import { expect, test } from 'vitest'
import { roomFor } from '../../src/labels/text-room.js'
import { compositionOf, linesIn, wordingFor } from './support.js'

const rooms = (...lines) => roomFor(wordingFor(lines))

test('a zone with a letter or with nothing needs the same least room', () => {
  const [a, b, both] = rooms('A', 'B', 'A & B')
  expect([a.radius, b.radius]).toEqual([both.radius, both.radius])
  expect(both).toMatchObject({ width: 0, height: 0 })
})

test('text is wrapped, so room grows more slowly than its length', () => {
  const [, , short, long] = rooms('A', 'B', `A & B = "${'word '.repeat(4)}"`, `B & C = "${'word '.repeat(16)}"`)
  expect(long.radius).toBeGreaterThan(1.4 * short.radius)
  expect(long.radius).toBeLessThan(2.2 * short.radius)
})

test('if one outer name is too long to stand inside, neither is given room', () => {
  expect(rooms('Kurz', 'Lang')[0].width).toBeGreaterThan(0)
  expect(rooms('Kurz', 'Telekommunikationsgesetz').map(({ width }) => width)).toEqual([0, 0])
})

test('a text gets the room for a few lines, where a word to each would take hardly less', () => {
  const composition = compositionOf([
    'Deep learning < Machine learning < Artificial intelligence',
    'Artificial intelligence = "Programs that sense, reason and act"',
    'Machine learning = "Algorithms that improve with data"',
    'Deep learning = "Many-layered neural networks"',
  ])
  expect(linesIn(composition, 7n).length).toBeLessThanOrEqual(4)
})
