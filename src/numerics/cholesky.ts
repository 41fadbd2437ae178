/**
 * Solves a symmetric, positive definite system by Cholesky's method without square roots. `matrix` holds its rows one
 * after another; only the lower triangle is read, and it is overwritten, as is `vector` with the solution. Unknowns
 * are eliminated from the last, and zeros are skipped, so loosely coupled ones cost little when they come last.
 * Returns false if the matrix is not positive definite.
 */
export function solveCholesky(matrix: Float64Array, vector: Float64Array, size: number): boolean {
  for (let k = size - 1; k >= 0; k--) {
    const pivotRow = k * size
    const pivot = matrix[pivotRow + k]
    if (!(pivot > 0)) return false
    let first = 0
    while (matrix[pivotRow + first] === 0) first++
    for (let i = first; i < k; i++) {
      if (matrix[pivotRow + i] === 0) continue
      const factor = matrix[pivotRow + i] / pivot
      const row = i * size
      for (let j = first; j <= i; j++) matrix[row + j] -= factor * matrix[pivotRow + j]
      vector[i] -= factor * vector[k]
    }
  }
  for (let k = 0; k < size; k++) {
    let rest = vector[k]
    for (let i = 0; i < k; i++) rest -= matrix[k * size + i] * vector[i]
    vector[k] = rest / matrix[k * size + k]
  }
  return true
}
