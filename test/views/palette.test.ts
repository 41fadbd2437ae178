import { expect, test } from 'vitest'
import { PALETTE } from '../../src/views/palette.js'
import { figureOf } from '../figure/support.js'

const linear = (hex) =>
  [1, 3, 5]
    .map((i) => Number.parseInt(hex.slice(i, i + 2), 16) / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4))
const times = (matrix, vector) => matrix.map((row) => row.reduce((sum, value, i) => sum + value * vector[i], 0))
const luminance = (hex) => times([[0.2126, 0.7152, 0.0722]], linear(hex))[0] + 0.05

// Machado, Oliveira and Fernandes (2009), at full severity.
const VISIONS = {
  protanopia: [
    [0.1523, 1.0526, -0.2049],
    [0.1145, 0.7863, 0.0992],
    [-0.0039, -0.0481, 1.052],
  ],
  deuteranopia: [
    [0.3673, 0.8606, -0.228],
    [0.2801, 0.6725, 0.0474],
    [-0.0118, 0.0429, 0.9689],
  ],
  tritanopia: [
    [1.2555, -0.0767, -0.1788],
    [-0.0784, 0.9308, 0.1476],
    [0.0047, 0.6914, 0.3039],
  ],
}
const TO_CONES = [
  [0.4122, 0.5363, 0.0514],
  [0.2119, 0.6807, 0.1074],
  [0.0883, 0.2817, 0.63],
]
const TO_OKLAB = [
  [0.2105, 0.7936, -0.0041],
  [1.978, -2.4286, 0.4506],
  [0.0259, 0.7828, -0.8087],
]
const oklab = (rgb) =>
  times(
    TO_OKLAB,
    times(
      TO_CONES,
      rgb.map((c) => Math.max(0, c)),
    ).map(Math.cbrt),
  )

test.each(PALETTE)('%s has 3:1 contrast on a light and on a dark page', (color) => {
  expect(luminance('#ffffff') / luminance(color)).toBeGreaterThan(3)
  expect(luminance(color) / luminance('#1b1b1d')).toBeGreaterThan(3)
})

test.each(Object.keys(VISIONS))('under %s, any two colours are three just noticeable differences apart', (vision) => {
  const seen = PALETTE.map((color) => oklab(times(VISIONS[vision], linear(color))))
  for (const [i, a] of seen.entries())
    for (const b of seen.slice(0, i)) expect(Math.hypot(...a.map((c, k) => c - b[k]))).toBeGreaterThan(0.06)
})

const looksOf = (lines) =>
  figureOf(lines)
    .marked('dataEulerSet')
    .map(({ properties }) => `${properties.stroke} ${properties.strokeDashArray ?? ''}`)

test('beyond eight sets, neighbours still differ in colour', () => {
  const looks = looksOf(Array.from({ length: 32 }, (_, i) => `S${i} = circle(${i % 8}, ${i >> 3}, 0.6)`))
  for (const [i, look] of looks.entries()) expect([looks[i + 1], looks[i + 8]]).not.toContain(look)
})

test('when more than eight sets all meet, dashes tell them apart', () => {
  expect(new Set(looksOf(Array.from({ length: 11 }, (_, i) => `S${i} = circle(${i}, 0, 8)`))).size).toBe(11)
})

test("an author's colour is used as it is", () => {
  const [a, b] = figureOf(['A', 'B', 'colors: B = teal']).marked('dataEulerSet')
  expect(a.properties.style).toContain('var(--euler-color-1,')
  expect([b.properties.stroke, b.properties.style]).toEqual(['teal', undefined])
})
