export interface Objective {
  /** The value at `point`, or Infinity where it may not go. Adds its gradient to `gradient`, which starts at zero. */
  evaluate(point: Float64Array, gradient: Float64Array): number
  /** Multiplies a vector by a guess at the inverse Hessian where it was last evaluated. */
  precondition(vector: Float64Array): void
  /** Told of each point that is moved to. Returns how far any one coordinate may go from there. */
  arrive(point: Float64Array): number
}

const MEMORY = 6
const HALVINGS = 40

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i]
  return sum
}

function addScaled(to: Float64Array, factor: number, vector: Float64Array): void {
  for (let i = 0; i < to.length; i++) to[i] += factor * vector[i]
}

/** Vectors are carved from one buffer, since a small problem would spend more on allocating them than on using them. */
function vectors(count: number, length: number): Float64Array[] {
  const buffer = new ArrayBuffer(8 * count * length)
  return Array.from({ length: count }, (_, i) => new Float64Array(buffer, 8 * i * length, length))
}

/**
 * Moves `point` downhill by preconditioned L-BFGS, for at most `steps`, or until several in a row gain less than
 * `enough`. It stays where the value is finite, and does not move if it starts elsewhere.
 */
export function minimise(objective: Objective, point: Float64Array, steps: number, enough: number): void {
  const [gradient, trial, trialGradient, direction, ...history] = vectors(4 + 2 * MEMORY, point.length)
  const moves = history.slice(0, MEMORY)
  const changes = history.slice(MEMORY)
  const curvatures = moves.map(() => 0)
  const shares = moves.map(() => 0)
  let stride = objective.arrive(point)
  let value = objective.evaluate(point, gradient)
  let stored = 0
  let scale = 1

  for (let step = 0, idle = 0; step < steps && idle < 4 && value < Infinity; step++) {
    const oldest = Math.max(0, stored - MEMORY)
    direction.set(gradient)
    for (let k = stored - 1; k >= oldest; k--) {
      const slot = k % MEMORY
      shares[slot] = dot(moves[slot], direction) / curvatures[slot]
      addScaled(direction, -shares[slot], changes[slot])
    }
    objective.precondition(direction)
    for (let i = 0; i < direction.length; i++) direction[i] *= scale
    for (let k = oldest; k < stored; k++) {
      const slot = k % MEMORY
      addScaled(direction, shares[slot] - dot(changes[slot], direction) / curvatures[slot], moves[slot])
    }

    const slope = dot(gradient, direction)
    if (!(slope > 0)) return
    let length = 1
    for (let i = 0; i < direction.length; i++) length = Math.min(length, stride / Math.abs(direction[i]))
    let reached = Infinity
    for (let halvings = 0; ; halvings++, length *= 0.4) {
      if (halvings === HALVINGS) return
      for (let i = 0; i < point.length; i++) trial[i] = point[i] - length * direction[i]
      reached = objective.evaluate(trial, trialGradient.fill(0))
      if (reached <= value - 1e-4 * length * slope) break
    }

    // The old gradient and the direction are done with, and now hold the change of gradient and the move.
    for (let i = 0; i < point.length; i++) {
      direction[i] = trial[i] - point[i]
      gradient[i] = trialGradient[i] - gradient[i]
    }
    const curvature = dot(direction, gradient)
    if (curvature > 1e-12 * length * slope) {
      const slot = stored++ % MEMORY
      moves[slot].set(direction)
      changes[slot].set(gradient)
      curvatures[slot] = curvature
      objective.precondition(gradient)
      scale = curvature / dot(changes[slot], gradient)
    } else scale *= 2
    idle = value - reached < enough ? idle + 1 : 0
    value = reached
    point.set(trial)
    gradient.set(trialGradient)
    stride = objective.arrive(point)
  }
}
