import { expect, test } from 'vitest'
import { luminanceOf, srgbOf } from '../../src/color/srgb.js'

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
  ['color-mix(in oklab, red, 75% currentColor)', '#400000'],
  ['color-mix(in srgb, red, transparent)', '#ff0000'],
])('%s is %s', (css, hex) => {
  expect(hexOf(srgbOf(css))).toBe(hex)
})

test.each(['var(--brand)', 'rgb(calc(1 + 2) 0 0)', 'color-mix(in srgb, var(--a), red)', 'constructor'])(
  '%s is unknown',
  (css) => {
    expect(srgbOf(css)).toBeUndefined()
  },
)

test('alpha is kept', () => {
  expect(['#0008', 'rgb(0 0 0 / 25%)', 'color-mix(in srgb, red, transparent)'].map((css) => srgbOf(css)[3])).toEqual([
    8 / 15,
    0.25,
    0.5,
  ])
})

test('luminance runs from black to white', () => {
  expect(['black', '#767676', 'white'].map((css) => luminanceOf(srgbOf(css)))).toEqual([
    0,
    expect.closeTo(0.181, 3),
    expect.closeTo(1),
  ])
})
