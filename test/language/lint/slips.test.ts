import { expect, test } from 'vitest'
import { clean, read, said } from '../support.js'

const overlaps = 'Art & Code = "Games"\nArt & Maths = "Patterns"\nCode & Maths = "Proofs"'
const centre = 'A\nB\nC\nA & B & C = "x"'
const survey = 'French = 12\nSpanish = 8\n'

test.each([
  [overlaps, /unlisted-zones .*`venn: Art, Code, Maths`.*`Art = 0`/, `${overlaps}\nArt = 0`],
  ['A & B & C = "x"', /venn: A, B, C/, 'venn: A, B, C\nA & B & C = "x"'],
  [centre, /Only the centre .*`A & B = 0`/, `${centre}\nA & B = 0`],
  [`${survey}Neither = 14`, /^3:1 zone-as-set .*`outside: 14 "Neither"`/, `${survey}"Neither" = 14`],
  [`${survey}None of these: 2`, /outside: 2/, `${survey}outside: 2 "None of these"`],
  [`${survey}Both = 6`, /with `&`/, `${survey}"Both" = 6`],
  ['never < string\nnever = {}', /empty-set-drawn .*`shade: never`/, 'never < string\nnever = {}\nshade: never'],
  ['A < B\nnever = {}', /“never” is empty, so it is not drawn/, 'A < B\nnever = {}\nshade: never'],
  ['A = USD 5', /word-as-set/, 'A = $5'],
  ['A in B', /`A < B`/, '"A in B"'],
  ['Dogs\nMammals\nDogs in Mammals', /`Dogs < Mammals`/, 'Dogs < Mammals'],
  ['A = "[docs](/docs)"', /unread-markup/, 'A = "[docs](/docs)"\nmarkdown: false'],
  ['A = {`x`}', /^1:6 unread-markup/, 'A = {`x`}\nmarkdown: true'],
])('%j gets its mend', (slip, mend, meant) => {
  expect(said(read(slip).warnings)).toMatch(mend)
  expect(read(meant).warnings).toEqual([])
})

test('an empty set that nothing relates is left out', () => {
  expect(read('A < B\nnever = {}').names).toEqual(['A&B', 'B'])
})

test.each([
  'A\nA & B = "inner"',
  'A\nB\nC\nA & B = "x"\nB & C = "y"\nA & C = "z"',
  'None\nint\nstr',
  'None = 3\nNone & Some = 1',
  'Made in Japan\nBorn in Japan',
  'Women in tech = 40\nMen = 3',
  'A < B\nB = {}\nA = {x}',
  'venn: A, B\nshow: counts\nA = {x}\nB = {}',
  'A = "f[i](x) and 2**3**4"',
])('%j is no slip', (source) => expect(clean(source).sets.length).toBeGreaterThan(0))
