import { expect, test } from 'vitest'
import { TURN } from '../../src/geometry/ellipse.js'
import { seededRandom } from '../../src/numerics/random.js'
import { harmonicRoots, polynomialRoots } from '../../src/numerics/roots.js'

const roots = new Float64Array(6)

test('finds the roots of a polynomial in a range, close ones too', () => {
  const all = [-3, 0.1, 0.5, 0.5001, 0.9]
  let coefficients = [1]
  for (const root of all) coefficients = [...coefficients, 0].map((value, i, so) => (so[i - 1] ?? 0) - root * value)
  const count = polynomialRoots(coefficients, 5, 0, 1, roots)
  expect([...roots.subarray(0, count)]).toEqual(all.slice(1).map((root) => expect.closeTo(root, 9)))
})

test('finds every change of sign of two harmonics', () => {
  const random = seededRandom(2)
  for (let run = 0; run < 300; run++) {
    const [c0, c1, s1, c2, s2] = Array.from({ length: 5 }, () => random() - 0.5)
    const at = (t) => c0 + c1 * Math.cos(t) + s1 * Math.sin(t) + c2 * Math.cos(2 * t) + s2 * Math.sin(2 * t)
    const signs = Array.from({ length: 2000 }, (_, i) => at((TURN * i) / 2000) < 0)
    const count = harmonicRoots(c0, c1, s1, c2, s2, roots)
    expect(count).toBe(signs.filter((sign, i) => sign !== signs.at(i - 1)).length)
    for (const t of roots.subarray(0, count)) expect(at(t)).toBeCloseTo(0, 12)
  }
})
