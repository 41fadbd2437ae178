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

test.each([
  [['A & B = 40', 'A = 1', 'B = 1'], 'A overlaps B.'],
  [['A = 40', 'B = 55', 'A & B = 1'], 'A overlaps B.'],
  [['A = 40', 'A & B = 9', 'B = 1'], 'A overlaps B.'],
  [['A & B = 40', 'B = 1'], 'A lies inside B.'],
  [['A = 40', 'B = 55', 'A & C = 1'], 'B overlaps no other set.'],
  [['C = 1', 'A = 40'], 'A overlaps no other set.'],
  [['A = 40', 'A & B = 1', 'highlight: B'], ''],
])('after min-size, the relations of %j are those of all its zones', (lines, relations) => {
  const { description } = figureOf([...lines, 'min-size: 2'])
  expect(description.replace(/ ?Largest regions: [^.]*\./, '')).toBe(relations)
})

test('a shaded zone does not exist, and is named as empty', () => {
  const { description, rows } = figureOf(['venn: Men, Mortals', 'shade: Men - Mortals'])
  expect(description).toBe('Men lies inside Mortals. Empty: Men only.')
  expect(rows[0]).toEqual(['Region', 'Empty'])
  expect(rows.filter(([, empty]) => empty === 'Yes')).toEqual([['Men only', 'Yes']])
  expect(figureOf(['venn: A, B', 'shade: A']).description).toBe('B overlaps no other set. Empty: A only; A and B.')
  expect(figureOf(['A', 'shade: A']).description).toBe('Empty: A.')
})

test('a highlight goes by its name', () => {
  const { description } = figureOf(['A overlaps B', 'highlight: A & B "Sweet spot"'])
  expect(description).toBe('A overlaps B. Highlighted as Sweet spot: A and B.')
})

test('a chart is titled as one', () => {
  expect(figureOf(['venn: A, B', 'layout: upset']).svg.ariaLabel).toBe('UpSet chart of A and B')
})
