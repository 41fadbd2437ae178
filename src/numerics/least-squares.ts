import { solveCholesky } from './cholesky.js'

/** A sum of squared residuals and its normal equations, gathered one sparse row at a time. */
export class Residuals {
  cost = 0
  size = 0
  /** The lower triangle of JᵀJ. */
  curvature = new Float64Array(0)
  /** Jᵀr. */
  gradient = new Float64Array(0)
  private variables = new Int32Array(0)
  private slopes = new Float64Array(0)
  private length = 0

  reset(size: number): void {
    if (size > this.gradient.length) {
      this.curvature = new Float64Array(size * size)
      this.gradient = new Float64Array(size)
      this.variables = new Int32Array(size)
      this.slopes = new Float64Array(size)
    }
    this.curvature.fill(0, 0, size * size)
    this.gradient.fill(0, 0, size)
    this.size = size
    this.cost = 0
  }

  /** Gives a derivative of the next residual. Name each variable at most once. */
  slope(variable: number, value: number): void {
    this.variables[this.length] = variable
    this.slopes[this.length++] = value
  }

  /** Adds the residual. A loss other than the square gives its own `cost`, whose derivative is 2 × weight × residual. */
  add(residual: number, weight: number, cost = weight * residual * residual): void {
    const { variables, slopes, length, curvature, size } = this
    for (let a = 0; a < length; a++) {
      const i = variables[a]
      const slope = weight * slopes[a]
      this.gradient[i] += slope * residual
      for (let b = 0; b <= a; b++) {
        const j = variables[b]
        curvature[i > j ? i * size + j : j * size + i] += slope * slopes[b]
      }
    }
    this.cost += cost
    this.length = 0
  }
}

export interface Descent {
  /** The most evaluations to spend. */
  steps: number
  /** It ends when two steps running each gain less than this share of the cost. */
  stall: number
  /** It ends at a cost below this. */
  enough: number
  /** The square of how far a unit of each variable moves things. Steps are kept short in this measure. */
  inertia: Float64Array
}

// Descents are many and short, and never nest, so they share their memory.
let current = new Residuals()
let trial = new Residuals()
const system = new Residuals()

/** No variable changes by more in one step: problems are scaled so that 1 is far. */
const LONGEST_STEP = 0.5

/**
 * Moves `x` to a local minimum of the residuals that `evaluate` adds, by the Levenberg–Marquardt method with Nielsen's
 * damping rule, and returns the cost there. The last point evaluated may be one that was turned down.
 */
export function minimise(x: Float64Array, evaluate: (sum: Residuals) => void, descent: Descent): number {
  const { steps, stall, enough, inertia } = descent
  const size = x.length
  const before: number[] = []
  for (let i = 0; i < size; i++) before.push(x[i])
  current.reset(size)
  evaluate(current)
  system.reset(size)
  const { curvature: matrix, gradient: step } = system
  let damping = 0.3 * Math.sqrt(current.cost)
  let growth = 2
  for (let spent = 1, slow = 0; spent < steps && slow < 2 && current.cost > enough && growth < 200; spent++) {
    for (let i = 0; i < size; i++) {
      for (let at = i * size; at <= i * size + i; at++) matrix[at] = current.curvature[at]
      matrix[i * size + i] += damping * inertia[i]
      step[i] = -current.gradient[i]
    }
    let gain = 0
    let promise = 0
    if (solveCholesky(matrix, step, size) && isShort(step, size)) {
      for (let i = 0; i < size; i++) {
        promise += step[i] * (damping * inertia[i] * step[i] - current.gradient[i])
        x[i] += step[i]
      }
      trial.reset(size)
      evaluate(trial)
      gain = current.cost - trial.cost
      if (promise < 0.01 * stall * current.cost) slow = 2
    }
    if (gain > 0) {
      slow = gain < stall * current.cost ? slow + 1 : 0
      damping *= Math.max(0.2, 1 - ((2 * gain) / promise - 1) ** 3)
      growth = 2
      for (let i = 0; i < size; i++) before[i] = x[i]
      const spare = current
      current = trial
      trial = spare
    } else {
      growth *= 2
      damping *= growth
      for (let i = 0; i < size; i++) x[i] = before[i]
    }
  }
  return current.cost
}

function isShort(step: Float64Array, size: number): boolean {
  for (let i = 0; i < size; i++) if (!(Math.abs(step[i]) <= LONGEST_STEP)) return false
  return true
}
