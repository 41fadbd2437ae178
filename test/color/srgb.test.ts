import { expect, test } from 'vitest'
import { greyOf, luminanceOf, srgbOf } from '../../src/color/srgb.js'

const hexOf = (srgb) =>
  `#${srgb
    .slice(0, 3)
    .map((value) => Math.round(value).toString(16).padStart(2, '0'))
    .join('')}`

test.each([
  ['Teal', '#008080'],
  ['#c60', '#cc6600'],
  ['#11223380', '#112233'],
  ['rgb(255 0 50%)', '#ff0080'],
  ['rgba(1, 2, 3, 0.5)', '#010203'],
  ['hsl(0.5turn 100% 20%)', '#006666'],
  ['hsl(-120deg, 100%, 50%)', '#0000ff'],
  ['hwb(120 0% 0%)', '#00ff00'],
  ['oklch(62.796% 0.25768 29.234)', '#ff0000'],
  ['oklab(1 0 0)', '#ffffff'],
  ['color(srgb 1 0.5 0)', '#ff8000'],
  ['light-dark(navy, white)', '#000080'],
  ['var(--brand, var(--other, rgb(1, 2, 3)))', '#010203'],
  ['color-mix(in srgb, red 25%, blue)', '#4000bf'],
  ['color-mix(in oklab, red, 75% currentColor)', '#220000'],
  ['color-mix(in hsl, red, blue)', '#ff00ff'],
  ['lab(50 60 -40)', '#bd43bd'],
  ['color(srgb-linear 0.2 0.2 0.2)', '#7c7c7c'],
  ['rgb(calc(1 + 2) 0 0)', '#030000'],
  ['rgb(from red b g r)', '#0000ff'],
  ['color-mix(in srgb, Canvas, CanvasText)', '#808080'],
  ['color-mix(in srgb, red, transparent)', '#ff0000'],
])('%s is %s', (css, hex) => {
  expect(hexOf(srgbOf(css))).toBe(hex)
})

test.each(['var(--brand)', 'rgb(banana)', 'color-mix(in srgb, var(--a), red)', 'constructor'])(
  '%s is unknown',
  (css) => {
    expect(srgbOf(css)).toBeUndefined()
  },
)

test('alpha is kept', () => {
  expect(['#0008', 'rgb(0 0 0 / 25%)', 'color-mix(in srgb, red, transparent)'].map((css) => srgbOf(css)[3])).toEqual([
    0.533, 0.25, 0.5,
  ])
})

test('a page decides its text colour and its scheme', () => {
  const css = 'light-dark(currentColor, navy)'
  expect([srgbOf(css, { text: 'red' }), srgbOf(css, { text: 'red', isDark: true })].map(hexOf)).toEqual([
    '#ff0000',
    '#000080',
  ])
})

test('a grey keeps the luminance of its colour', () => {
  expect(['red', 'lime', 'blue', 'white', '#010101'].map((css) => greyOf(srgbOf(css))[0])).toEqual([
    127, 220, 76, 255, 1,
  ])
})

test('luminance runs from black to white', () => {
  expect(['black', '#767676', 'white'].map((css) => luminanceOf(srgbOf(css)))).toEqual([
    0,
    expect.closeTo(0.181, 3),
    expect.closeTo(1),
  ])
})
