import { expect, test } from 'vitest'
import { fillIn } from '../../src/text/template.js'

test.each([
  ['{a} and {b}, {a}', { a: 'x', b: 2 }, 'x and 2, x'],
  ['{a}{b}', { a: 1, b: 0 }, '10'],
  ['{missing} {toString} {a', { a: 'x' }, '{missing} {toString} {a'],
  ['{{a}}', { a: '{b} $& $1', b: 'no' }, '{{b} $& $1}'],
])('%s is filled in once, and a value stays text', (template, values, text) => {
  expect([fillIn(template, values), fillIn(template, values)]).toEqual([text, text])
})
