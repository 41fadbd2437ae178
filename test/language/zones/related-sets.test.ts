import { expect, test } from 'vitest'
import { clean, errors, read, said } from '../support.js'

test.each([
  ['D < M\nP overlaps D', 'M P M&P D&M D&M&P'],
  ['D, C < M < A', 'A A&M A&D&M A&C&M'],
  ['A > M ⊃ D\nM ⊇ C', 'A A&M A&D&M A&C&M'],
  ['N ⊂ Z ⊆ Q <= R', 'R Q&R Q&R&Z N&Q&R&Z'],
  ['A < B, C', 'B C B&C A&B&C'],
  ['A = B', 'A&B'],
  ['A = "B" = C', 'A&B&C'],
  ['"A" == "B"\nB < C', 'C A&B&C'],
  ['A overlaps B Overlaps C', 'A B C A&B B&C'],
  ['A, B overlaps C', 'A B C A&C B&C'],
  ['venn: A, B, C', 'A B C A&B A&C B&C A&B&C'],
  ['Venn: A, B,\nB < C', 'A C A&C B&C A&B&C'],
  ['venn: A, B\nA = 0', 'B A&B'],
  ['venn: A, B, C\nA & B = 0\nsizes: inclusive', 'A B C A&C B&C'],
  ['A < C\nB < C\nC = 0', 'A&C B&C'],
  ['A < B\nC', 'B C A&B'],
  ['D < M\nD & P = "Rex"', 'M P D&M D&M&P'],
])('%j', (block, zones) => expect(clean(block).names).toEqual(zones.split(' ').sort()))

test('supersets are implied for texts, members and sizes', () => {
  expect(clean('D < M\nD = "woof"').texts).toEqual({ 'D&M': 'woof' })
  expect(clean('D < M\nD = {rex}\nM = {whale, rex}').members).toEqual({ 'D&M': ['rex'], M: ['whale'] })
  expect(clean('D < M < A\nD = 4\nA = 2').sizes).toEqual({ 'A&D&M': 4, A: 2 })
  expect(clean('A = B\nA = 4').sizes).toEqual({ 'A&B': 4 })
})

test('with sizes, only zones with a size exist', () => {
  expect(clean('venn: A, B, C\nA = 1\nB & C = 2').names).toEqual(['A', 'B&C'])
  const { names, warnings } = read('A overlaps B\nA = 1\nB = 2')
  expect([names, warnings[0].ruleId]).toEqual([['A', 'B'], 'unsized-overlap'])
})

test.each([
  ['A < B\nB < C\nC < A', /^3:3 cycle/],
  ['A < A', /cycle/],
  ['A < B\nA = B', /^1:3 cycle/],
  ['A overlaps A', /repeated-set/],
  ['A <', /missing-name/],
  ['A overlaps', /missing-name/],
  ['A & B < C', /bad-relation/],
  ['A < B & C', /bad-relation/],
  ['A -> B', /no such relation/],
  ['A => B', /no such relation/],
  ['A != B', /no such relation/],
  ['A overlaps with B', /no such relation/],
  ['venn: A, B,\n  C', /cannot run on/],
  ['venn: A B C', /bad-venn/],
  ['venn: A & B', /bad-venn/],
  ['ven: A, B', /Did you mean `venn`/],
])('%j is refused', (block, message) => expect(said(errors(block))).toMatch(message))

test('members that supersets bring into one zone are all counted', () => {
  expect(clean('D < M\nD = {rex, fido}\nM = {whale, rex}').sizes).toEqual({ 'D&M': 2, M: 1 })
})
