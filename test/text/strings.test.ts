import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { checkStrings, STRINGS } from '../../src/text/strings.js'
import { figureOf } from '../figure/support.js'

test('every word that a figure generates can be replaced', () => {
  const strings = Object.fromEntries(
    Object.entries(STRINGS).map(([key, text]) => [key, `§${text.match(/\{\w+\}/g)?.join('') ?? ''}`]),
  )
  const members = Array.from({ length: 20 }, (_, i) => i)
  const { svg, figure, all } = figureOf(
    [`A = {${members}}`, 'B = {1, 2, 99}', 'C = {99}', 'outside: 4', 'highlight: !A', 'table: details'],
    { strings },
  )
  const texts = all.flatMap(({ children }) => children.map(({ value }) => value ?? ''))
  expect(figure.children.length).toBeGreaterThan(1)
  expect([svg.ariaLabel, ...texts].join('')).not.toMatch(/[a-z]/)
})

test.each([
  [[], 'has to be an object'],
  [{ hatchd: 'x' }, '`strings.hatchd` is not a phrase'],
  [{ toString: 'x' }, 'is not a phrase'],
  [{ hatched: 1 }, 'has to be text'],
  [{ more: '+{n}' }, 'has no {n} to fill in'],
])('%j is refused', (strings, message) => {
  expect(() => checkStrings(strings)).toThrow(message)
})

test('the manual lists every phrase', () => {
  const manual = readFileSync(new URL('../../docs/theming.md', import.meta.url), 'utf8')
  for (const [key, text] of Object.entries(STRINGS)) expect(manual).toContain(`| \`${key}\` | \`${text}\` |`)
})
