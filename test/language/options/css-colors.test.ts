import { expect, test } from 'vitest'
import { clean, errors, said } from '../support.js'

test.each([
  'SlateGrey',
  'currentColor',
  'rgb(1 2 3 / 50%)',
  'hsl(from teal calc(h + 30) s l)',
  'color(display-p3 1 0 0)',
  'color-mix(in hsl longer hue, red 30%, Canvas)',
  'light-dark(navy, color-mix(in srgb, currentColor, gold))',
  'hsl(var(--primary) / 0.5)',
  'var(--a, var(--b))',
])('%s is a colour', (color) => {
  expect(clean(`A\ncolors: A = ${color}`).settings.colors).toEqual([color])
})

test.each([
  ['rgb(banana)', 'rgb(0 128 128)'],
  ['rgb(1, 2)', 'rgb(0 128 128)'],
  ['hsl(120, 100, 50)', 'hsl(180 100% 25%)'],
  ['color(cmyk 1 1 1)', 'color(display-p3 0.2 0.5 0.5)'],
  ['color-mix(in srgb, red, banana)', 'color-mix(in oklch, teal 40%, gold)'],
  ['light-dark(red)', 'light-dark(teal, turquoise)'],
  ['light-dark(red, banana)', 'light-dark(teal, turquoise)'],
  ['light-dark(red, blue, lime)', 'light-dark(teal, turquoise)'],
  ['var(brand)', 'var(--brand)'],
  ['calc(1 + 2)', 'teal'],
])('%s is refused at its place, with %s for an example', (color, example) => {
  const message = said(errors(`A\ncolors: A = ${color}`))
  expect(message).toMatch(/^2:13 bad-color/)
  expect(message).toContain(`\`${example}\``)
})
