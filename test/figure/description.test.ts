import { expect, test } from 'vitest'
import { figureOf } from './support.js'

test.each([
  [['Solo'], 'Solo is the only set.'],
  [['A overlaps B'], 'A overlaps B.'],
  [['venn: A, B, C'], 'A, B and C overlap in every combination.'],
  [['A', 'B'], 'A and B overlap no other set.'],
  [
    ['Dogs, Cats < Mammals < Animals', 'Rocks'],
    'Dogs and Cats lie inside Mammals. Mammals lies inside Animals. Rocks overlaps no other set.',
  ],
  [['Dogs < Mammals', 'Pets overlaps Dogs'], 'Dogs lies inside Mammals. Pets overlaps Dogs and Mammals.'],
  [['A = B', 'A < C'], 'A and B are the same set. A lies inside C.'],
  [
    ['A = 40', 'B = 55', 'A & B = 25', 'outside: 300', 'universe: All'],
    'A overlaps B. Totals: A (65) and B (80). Largest regions: B only (55); A only (40); A and B (25). Everything lies within All. In no set: 300.',
  ],
  [['A overlaps B', 'highlight: A'], 'A overlaps B. Highlighted: A only; A and B.'],
  [['A = "yes"', 'table: none'], 'A is the only set. Labels: A: yes.'],
])('%j', (lines, description) => {
  expect(figureOf(lines).description).toBe(description)
})

test('totals are not stated when zones are left out of them', () => {
  expect(figureOf(['A = 40', 'B = 55', 'A & B = 1', 'min-size: 2']).description).not.toContain('Totals')
})

test('it stays brief for many sets', () => {
  const { description, svg } = figureOf(
    Array.from({ length: 30 }, (_, i) => `Set ${i} = circle(${i % 10}, ${2 * Math.floor(i / 10)}, 0.7)`),
  )
  expect(svg.ariaLabel).toBe('Euler diagram of 30 sets')
  expect(description.length).toBeLessThan(300)
  expect(description).toContain('There are 57 regions in all.')
})

test("an author's title and description replace the generated ones", () => {
  const { svg, description } = figureOf(['A', 'title: Mine', 'alt: My words'])
  expect([svg.ariaLabel, description]).toEqual(['Mine', 'My words'])
})
