import { expect, test } from 'vitest'
import { knownDiagramIn } from '../../src/sets/known.js'
import { lensesIn } from '../../src/sets/lenses.js'
import { setsOf, zoneOf } from '../../src/sets/zone.js'

const LETTERS = 'abcdef'
const describedBy = (words) => ({
  setCount: new Set(words.replaceAll(' ', '')).size,
  zones: words.split(' ').map((word) => zoneOf([...word].map((letter) => LETTERS.indexOf(letter)))),
})
const wordOf = (zone) => setsOf(zone).reduce((word, set) => word + LETTERS[set], '')

test.each([
  ['the overlap of two', 'a b abc', ['c of ab']],
  ['the overlap of three', 'a b c ab ac bc abcd', ['d of abc']],
  ['one with subsets', 'a b abc abcd', ['c of ab']],
  ['two names for it', 'a b abcd', ['cd of ab']],
  ['a set that is only a part of an overlap', 'a b ab abc', []],
  ['one that another set crosses', 'a b abc abcd ad d', []],
  ['a nest', 'a ab abc', []],
])('lenses in %s', (_, words, lenses) => {
  expect(lensesIn(describedBy(words)).map(({ mask, of }) => `${wordOf(mask)} of ${wordOf(of)}`)).toEqual(lenses)
})

test.each([
  ['a b ab', 'alone'],
  ['a b c ab bc', 'alone'],
  ['a b abc', 'alone'],
  ['a ab ac abc', 'among'],
  ['a b ab c d e f', undefined],
  ['a b ab c d cd', undefined],
  ['a b c d ab bc cd', undefined],
  ['a ab abc', undefined],
])('%s is a known diagram: %s', (words, known) => {
  expect(knownDiagramIn(describedBy(words))).toBe(known)
})
