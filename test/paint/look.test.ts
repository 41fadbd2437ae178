import { expect, test } from 'vitest'
import { SLOTS } from '../../src/paint/display-list.js'
import { COLORED } from '../../src/paint/look.js'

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

test.each(COLORED.palette)('%s has 3:1 contrast on a light and on a dark page', (color) => {
  expect(luminance('#ffffff') / luminance(color)).toBeGreaterThan(3)
  expect(luminance(color) / luminance('#1b1b1d')).toBeGreaterThan(3)
})

test.each(Object.keys(VISIONS))('under %s, any two colours are three just noticeable differences apart', (vision) => {
  const seen = COLORED.palette.map((color) => oklab(times(VISIONS[vision], linear(color))))
  for (const [i, a] of seen.entries())
    for (const b of seen.slice(0, i)) expect(Math.hypot(...a.map((c, k) => c - b[k]))).toBeGreaterThan(0.06)
})

test('there is a colour and a kind of dashes for every slot that a view may ask for', () => {
  expect({ colors: new Set(COLORED.palette).size, dashes: new Set(COLORED.dashes).size }).toEqual(SLOTS)
})
