import { expect, test } from 'vitest'
import { clean, errors, read, said } from '../support.js'

test.each([
  ['Reptiles disjoint Mammals, Birds', ['Birds', 'Mammals', 'Reptiles']],
  ['Snakes < Reptiles disjoint Mammals', ['Mammals', 'Reptiles', 'Reptiles&Snakes']],
  ['"R&D" disjoint from "Sales"', ['R&D', 'Sales']],
  ['Cats are disjoint from Dogs', ['Cats', 'Dogs']],
  ['cats disjoint dogs', ['cats', 'dogs']],
  ['venn: A, B, C\nA disjoint B', ['A', 'A&C', 'B', 'B&C', 'C']],
  ['W = Even | Odd\nP < W\nP disjoint Even', ['Even&W', 'Odd&P&W', 'Odd&W']],
  ['A = {x, y}\nC = {x}\nA disjoint B', ['A', 'A&C', 'B']],
  ['A = 2\nB = 3\nA & B = 0\nA disjoint B', ['A', 'B']],
])('%j', (source, names) => expect(clean(source).names).toEqual(names))

test.each([
  ['A overlaps B\nA disjoint B', /^2:3 contradiction .*“A” overlaps “B” on line 1/],
  ['venn: A, B\nA disjoint B', /contradiction/],
  ['A < B\nA disjoint B', /“A” lies in both/],
  ['C < A\nC < B\nA disjoint B', /“C” lies in both/],
  ['R = A & B\nA disjoint B', /“R” lies in both/],
  ['C < A\nC overlaps B\nA disjoint B', /“C” overlaps “B”/],
  ['A = {x}\nB = {x}\nA disjoint B', /both hold “x”/],
  ['A = 1\nA & B = 2\nA disjoint B', /share a zone on line 2/],
  ['W = A | B\nS < W\nS disjoint A, B', /none of its parts/],
  ['A = circle(0, 0, 2)\nB = circle(1, 0, 2)\nA disjoint B', /share a zone\./],
  ['A disjoint A', /repeated-set/],
  ['disjoint: A, B', /A disjoint B, C/],
])('%j is refused', (source, message) => expect(said(errors(source))).toMatch(message))

test.each([
  ['Edge disjoint paths < Paths', ['Edge disjoint paths', 'Paths']],
  ['Pairwise Disjoint Sets', ['Pairwise Disjoint Sets']],
  ['edge disjoint paths = 4', ['edge disjoint paths']],
  ['a disjoint b\na disjoint b & c', ['a disjoint b', 'c']],
])('%j keeps its names', (source, sets) => expect(clean(source).sets).toEqual(sets))

test('a line that may be either is a name, with a warning', () => {
  expect(said(read('edge disjoint paths < paths').warnings)).toMatch(/doubtful-name .* quote the names/)
  expect(said(read('A\nB\nC & A disjoint B').warnings)).toMatch(/`disjoint` relates sets/)
})
