import { expect, test } from 'vitest'
import { clean, errors, read, said } from '../support.js'

test.each([
  'W = A | B',
  'W=A|B',
  'W == A ∪ B',
  'W ＝ A ｜ B',
  '"W" = "A" | “B”',
  "W = 'A' ∪ 'B'",
  'W = A | "B" # a comment',
])('%s is a union', (block) => expect(clean(block).names).toEqual(['A&W', 'B&W']))

test.each([
  ['Years = 2023 | 2024', ['Years', '2023', '2024']],
  ['Age = 0-17 | 18+ (adult)', ['Age', '0-17', '18+ (adult)']],
  ['All = "R&D" | "a | b" | std::map', ['All', 'R&D', 'a | b', 'std::map']],
  ['Both = Big cats ∩ "Pets"', ['Both', 'Big cats', 'Pets']],
])('the names in %s', (block, sets) => expect(clean(block).sets).toEqual(sets))

test.each([
  'A = "x | y"',
  "A = 'x & y'",
  'A = 4 "x | y"',
  "A = 4 'x & y'",
  'A = 4 # x | y',
  'A = 4 // x & y',
  'A = {x | y}',
  'A = "x" # y | z',
])('%s defines nothing', (block) => expect(clean(block).sets).toEqual(['A']))

test.each([
  ['W = A | B & C', /^1:11 bad-definition .*cannot mix/],
  ['W = (A | B) & C', /^1:5 bad-definition .*brackets/],
  ['W = A & (B | C)', /^1:9 bad-definition .*brackets/],
  ['W = A & !B', /^1:9 bad-definition .*complement/],
  ['A overlaps B\nW = A - B', /^2:5 bad-definition .*difference/],
  ['A overlaps B\nW = C | A \\ B', /^2:9 bad-definition .*difference/],
  ['A\nW = !A', /^2:5 bad-definition .*complement/],
  ['W = A | B = 40', /^1:11 bad-definition .*lines of their own/],
  ['W = A | B < C', /^1:11 bad-definition/],
  ['W = A | B overlaps C', /^1:11 bad-definition/],
  ['W = A |', /^1:8 missing-name/],
  ['A | B = W', /^1:1 bad-name .*`C = A \| B`/],
])('%j is refused', (block, message) => expect(said(errors(block))).toMatch(message))

test.each([
  ['A\nB\nW = A or B', /^3:5 doubtful-name .*`\|` for a union/],
  ['A overlaps B\nhighlight = A | B', /^2:1 option-as-set/],
  ['Team = R&D', /name-with-ampersand .*read as two sets/],
])('%j gets a warning', (block, message) => expect(said(read(block).warnings)).toMatch(message))
