import { Elimination } from './elimination.js'
import { QuadraticModel } from './quadratic-model.js'

/** A cost that is mostly a sum of squared residuals, with the model of half of it. Two variables make a node. */
export class Residuals extends QuadraticModel {
  cost = 0

  reset(variables: number): void {
    this.clear((variables + 1) >> 1)
    this.cost = 0
  }

  /** Gives a derivative of the next residual. */
  slope(variable: number, value: number): void {
    if (variable & 1) this.nodeSlope(variable >> 1, 0, value)
    else this.nodeSlope(variable >> 1, value, 0)
  }

  /** Adds the residual. A loss other than the square gives its own `cost`, whose derivative is 2 × weight × residual. */
  add(residual: number, weight: number, cost = weight * residual * residual): void {
    this.term(weight * residual, weight)
    this.cost += cost
  }
}

export interface Descent {
  /** The most evaluations to spend. */
  steps: number
  /** It ends when two steps running each gain less than this share of the cost. */
  stall: number
  /** The square of how far a unit of each variable moves things. Steps are kept short in this measure. */
  inertia: Float64Array
  /** It ends at a cost below this. */
  enough?: number
  /** The damping to begin with. Unless given, it suits a problem that is scaled so that 1 is far. */
  damping?: number
  /** No variable changes by more in one step. The default suits the same scale. */
  longestStep?: number
}

// Descents are many and short, and never nest, so they share their memory.
const elimination = new Elimination()
const models = [new Residuals(elimination), new Residuals(elimination)]

/** Damping starts at this share of the residuals' norm, so that a start far from a solution takes short steps. */
const FIRST_DAMPING = 0.3
/** A step that does just what the model promised multiplies the damping by this. */
const MOST_EASING = 0.2
/** So many steps in a row that are turned down end the descent: the damping has grown by 2³⁵. */
const MOST_REFUSALS = 7
/** A step that promises less than this share of a stall is the last. */
const NO_PROMISE = 0.01

/**
 * Moves `x` to a local minimum of the residuals that `evaluate` adds, by the Levenberg–Marquardt method with Nielsen's
 * damping rule, and returns the cost there. The last point evaluated may be one that was turned down. An infinite cost
 * walls a point off: no step ends there, and none starts from there.
 */
export function minimise(x: Float64Array, evaluate: (sum: Residuals) => void, descent: Descent): number {
  const { steps, stall, inertia, enough = 0, longestStep = 0.5 } = descent
  let [current, trial] = models
  // A plan left by another descent would change the rounding, and so make a figure depend on those before it.
  elimination.discard()
  const before = Array.from(x)
  const step = new Float64Array(x.length + (x.length & 1))
  current.reset(x.length)
  evaluate(current)
  if (current.cost === Infinity) return Infinity
  let damping = descent.damping ?? FIRST_DAMPING * Math.sqrt(current.cost)
  /** How much of the damping the current model has been given. */
  let given = 0
  let refusals = 0
  for (let spent = 1, slow = 0; spent < steps && slow < 2 && refusals < MOST_REFUSALS; spent++) {
    if (!(current.cost > enough)) break
    const more = damping - given
    for (let i = 0; i < x.length; i += 2)
      current.stiffen(i >> 1, more * inertia[i], 0, i + 1 < x.length ? more * inertia[i + 1] : 1)
    given = damping
    for (let i = 0; i < step.length; i++) step[i] = current.forces[i]
    current.factor()
    current.solve(step)
    let gain = 0
    let promise = 0
    if (isShort(step, longestStep)) {
      for (let i = 0; i < x.length; i++) {
        promise += step[i] * (damping * inertia[i] * step[i] + current.forces[i])
        x[i] += step[i]
      }
      trial.reset(x.length)
      evaluate(trial)
      gain = current.cost - trial.cost
      if (promise < NO_PROMISE * stall * current.cost) slow = 2
    }
    if (gain > 0) {
      slow = gain < stall * current.cost ? slow + 1 : 0
      const merit = (2 * gain) / promise - 1
      damping *= Math.max(MOST_EASING, 1 - merit * merit * merit)
      for (let i = 0; i < x.length; i++) before[i] = x[i]
      ;[current, trial] = [trial, current]
      given = refusals = 0
    } else {
      damping *= 2 << ++refusals
      x.set(before)
    }
  }
  return current.cost
}

function isShort(step: Float64Array, longest: number): boolean {
  for (let i = 0; i < step.length; i++) if (!(Math.abs(step[i]) <= longest)) return false
  return true
}
