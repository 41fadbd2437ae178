import type { Random } from './random.js'

/**
 * The x and y of `n` points that are about the given distances apart, by classical multidimensional scaling. The two
 * leading eigenvectors come from power iteration. Distances along a chain give a straight line.
 */
export function classicalScaling(distances: Float64Array, n: number, random: Random): Float64Array {
  const points = new Float64Array(2 * n)
  const first = new Float64Array(n)
  const second = new Float64Array(n)
  const image = new Float64Array(n)
  for (let axis = 0; axis < 2; axis++) {
    const vector = axis ? second : first
    let value = 0
    for (let i = 0; i < n; i++) image[i] = random() - 0.5
    for (let step = 0; step < 12; step++) {
      let mean = 0
      let along = 0
      let norm = 0
      for (let i = 0; i < n; i++) {
        mean += image[i] / n
        along += axis * image[i] * first[i]
      }
      for (let i = 0; i < n; i++) {
        vector[i] = image[i] - mean - along * first[i]
        norm += vector[i] * vector[i]
      }
      for (let i = 0; i < n; i++) vector[i] /= Math.sqrt(norm) || 1
      value = 0
      for (let i = 0; i < n; i++) {
        image[i] = 0
        for (let j = 0; j < n; j++) image[i] -= (distances[i * n + j] ** 2 * vector[j]) / 2
        value += image[i] * vector[i]
      }
    }
    for (let i = 0; i < n; i++) points[2 * i + axis] = Math.sqrt(Math.max(0, value)) * vector[i]
  }
  return points
}
