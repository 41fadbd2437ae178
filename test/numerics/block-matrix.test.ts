import { expect, test } from 'vitest'
import { BlockMatrix } from '../../src/numerics/block-matrix.js'
import { seededRandom } from '../../src/numerics/random.js'

test('solves quasi-definite systems, as their size and pattern change or stay', () => {
  const matrix = new BlockMatrix()
  const value = seededRandom(0)
  for (const [size, seed] of [
    [5, 1],
    [70, 2],
    [70, 2],
    [70, 3],
    [33, 4],
    [200, 5],
  ]) {
    const pattern = seededRandom(seed)
    const solution = Array.from({ length: 2 * size }, () => value() - 0.5)
    const vector = new Float64Array(2 * size)
    matrix.clear(size)
    for (let i = 0; i < size; i++) {
      const sign = i % 7 ? 1 : -1
      const [xx, xy, yy] = [sign * 20, value(), sign * 25]
      matrix.stiffen(i, xx, xy, yy)
      vector[2 * i] += xx * solution[2 * i] + xy * solution[2 * i + 1]
      vector[2 * i + 1] += xy * solution[2 * i] + yy * solution[2 * i + 1]
      for (let link = 0; link < 3; link++) {
        const j = (i + 1 + Math.floor(pattern() * (size - 1))) % size
        const block = [value(), value(), value(), value()]
        matrix.link(i, j, ...block)
        for (const [k, entry] of block.entries()) {
          vector[2 * i + (k >> 1)] += entry * solution[2 * j + (k & 1)]
          vector[2 * j + (k & 1)] += entry * solution[2 * i + (k >> 1)]
        }
      }
    }
    matrix.factor()
    matrix.solve(vector)
    expect(Math.max(...solution.map((x, i) => Math.abs(x - vector[i])))).toBeLessThan(1e-12)
  }
})
