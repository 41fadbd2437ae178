import { expect, test } from 'vitest'
import { clean, errors, read, said } from '../support.js'

const venn = 'venn: A, B, C\nuniverse: U\nhighlight: '

test.each([
  ['A & B', 'A&B,A&B&C'],
  ['(A | B) - C', 'A,A&B,B'],
  ['(A ∪ B) ∖ C', 'A,A&B,B'],
  ['"(A|B)-C"', 'A,A&B,B'],
  ['A ∩ !B ∩ ¬C', 'A'],
  ['A - B - C', 'A'],
  ['A - B | C & B', 'A,A&B&C,A&C,B&C'],
  ['A & B - C', 'A&B'],
  ['A | B & C', 'A,A&B,A&B&C,A&C,B&C'],
  ['!(A | B | C)', ''],
  ['U \\ (A | "B")', ',C'],
  ['！（Ａ｜Ｂ）', ',C'],
])('%s', (expression, zones) => expect(clean(venn + expression).highlighted.join()).toBe(zones))

test('names may hold signs and spaces', () => {
  const block = 'Anti-CCP\nAnti\nCCP\n"R&D"\nBig cats (wild)\nBob’s\nhighlight: '
  expect(clean(`${block}Anti-CCP`).highlighted).toEqual(['Anti-CCP'])
  expect(clean(`${block}Anti - CCP`).highlighted).toEqual(['Anti'])
  expect(clean(`${block}"R&D"`).highlighted).toEqual(['R&D'])
  expect(clean(`${block}("R&D" | Big cats (wild)) | Bob’s`).highlighted).toEqual(['Big cats (wild)', 'Bob’s', 'R&D'])
})

test('a set that min-size leaves out is still a name', () => {
  expect(clean('min-size: 2\nA = 1\nB = 5\nhighlight: B - A')).toMatchObject({ sets: ['B'], highlighted: ['B'] })
})

test('an expression that selects nothing gets a warning', () => {
  expect(said(read('A\nB\nhighlight: A & B').warnings)).toMatch(/^3:1 empty-highlight/)
})

test.each([
  ['A | a', /^3:16 unknown-set .* Did you mean `A`/],
  ['A and B', /Join sets with/],
  ['A &', /name is missing/],
  ['(A', /not closed/],
  ['A)', /does not belong/],
  ['A | B - C', /two ways/],
  ['A - B & C', /two ways/],
])('%s is refused', (expression, message) => expect(said(errors(venn + expression))).toMatch(message))
