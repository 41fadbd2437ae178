// Blocks of 3 × 3 numbers, each stored by rows from some place in an array.

/** Replaces the lower triangle of a block by its Cholesky factor, with the diagonal inverted. */
export function factorBlock(blocks: number[], at: number): void {
  blocks[at] = 1 / Math.sqrt(blocks[at])
  blocks[at + 3] *= blocks[at]
  blocks[at + 6] *= blocks[at]
  blocks[at + 4] = 1 / Math.sqrt(blocks[at + 4] - blocks[at + 3] * blocks[at + 3])
  blocks[at + 7] = (blocks[at + 7] - blocks[at + 6] * blocks[at + 3]) * blocks[at + 4]
  blocks[at + 8] = 1 / Math.sqrt(blocks[at + 8] - blocks[at + 6] * blocks[at + 6] - blocks[at + 7] * blocks[at + 7])
}

/** Divides three values, `stride` apart, by such a factor. */
export function substitute(blocks: number[], factor: number, values: number[], at: number, stride: number): void {
  const first = values[at] * blocks[factor]
  const second = (values[at + stride] - blocks[factor + 3] * first) * blocks[factor + 4]
  values[at] = first
  values[at + stride] = second
  values[at + 2 * stride] =
    (values[at + 2 * stride] - blocks[factor + 6] * first - blocks[factor + 7] * second) * blocks[factor + 8]
}

/** target -= aᵀ b */
export function subtractProduct(blocks: number[], target: number, a: number, b: number): void {
  for (let i = 0; i < 3; i++) {
    const x = blocks[a + i]
    const y = blocks[a + i + 3]
    const r = blocks[a + i + 6]
    blocks[target + 3 * i] -= x * blocks[b] + y * blocks[b + 3] + r * blocks[b + 6]
    blocks[target + 3 * i + 1] -= x * blocks[b + 1] + y * blocks[b + 4] + r * blocks[b + 7]
    blocks[target + 3 * i + 2] -= x * blocks[b + 2] + y * blocks[b + 5] + r * blocks[b + 8]
  }
}
