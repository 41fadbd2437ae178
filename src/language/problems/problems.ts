import { describeProblem, EulerError, type Problem } from '../../problem.js'
import type { Place } from './source-place.js'

/** Characters of a message's start and of its end that are kept, where it is twice as long as its start. */
const KEPT = { start: 1000, end: 500 }
/** Past this many, further problems help nobody, and a hopeless input should not cost more than a good one. */
const MAX_PROBLEMS = 100

/** A path or a name in a message may be as long as the block. */
const clip = (text: string): string =>
  text.length > 2 * KEPT.start ? `${text.slice(0, KEPT.start)}…${text.slice(-KEPT.end)}` : text

function problemAt({ line, column, file, fileLine }: Place, ruleId: string, reason: string, hint: string): Problem {
  const source = file === undefined ? '' : fileLine ? `${file}, line ${fileLine}: ` : `${file}: `
  return { ruleId, reason: clip(source) + clip(reason), hint: clip(hint), line, column }
}

/** An error to throw when the statement or file at hand cannot be read any further. */
export const refusal = (place: Place, ruleId: string, reason: string, hint: string): EulerError =>
  new EulerError([problemAt(place, ruleId, reason, hint)])

/** Each once, though panels that share a line meet its problems again. */
export function inOrder(problems: readonly Problem[]): Problem[] {
  const distinct = new Map(problems.map((problem) => [describeProblem(problem), problem]))
  return [...distinct.values()].sort((a, b) => a.line - b.line || a.column - b.column)
}

/** A problem of a whole panel points at that panel, and not at the block. */
export const pointedAt = ({ line, column }: Place, problem: Problem): Problem =>
  problem.line || problem.column ? problem : { ...problem, line, column }

/** Runs a step on the panel that starts at a place. */
export function inPanel<Result>(place: Place, step: () => Result): Result {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof EulerError) || place.line === 0) throw error
    throw new EulerError(error.problems.map((problem) => pointedAt(place, problem)))
  }
}

/** Gathers a block's problems, so that they are reported together. */
export class Problems {
  private readonly errors: Problem[] = []
  private readonly warnings: Problem[] = []

  get failed(): boolean {
    return this.errors.length > 0
  }

  /** Whether there is an error of any of these kinds. */
  any(ruleIds: readonly string[]): boolean {
    return this.errors.some(({ ruleId }) => ruleIds.includes(ruleId))
  }

  error(place: Place, ruleId: string, reason: string, hint: string): void {
    this.add(problemAt(place, ruleId, reason, hint))
  }

  warn(place: Place, ruleId: string, reason: string, hint: string): void {
    if (this.warnings.length < MAX_PROBLEMS) this.warnings.push(problemAt(place, ruleId, reason, hint))
  }

  /** Runs a step that may throw a refusal, and notes that instead. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step()
    } catch (error) {
      if (!(error instanceof EulerError) || this.errors.length >= MAX_PROBLEMS) throw error
      for (const problem of error.problems) this.add(problem)
      return undefined
    }
  }

  /** As `attempt`, for a step that gives nothing. */
  succeeds(step: () => void): boolean {
    return this.attempt(() => [step()]) !== undefined
  }

  /** As `attempt`, but a refusal is only a warning. */
  tolerate<Result>(step: () => Result): Result | undefined {
    try {
      return step()
    } catch (error) {
      if (!(error instanceof EulerError)) throw error
      for (const problem of error.problems) this.warn(problem, problem.ruleId, problem.reason, problem.hint)
      return undefined
    }
  }

  /** Throws the errors so far, or else returns the warnings. */
  settle(): Problem[] {
    if (this.failed) throw new EulerError(inOrder(this.errors))
    return inOrder(this.warnings)
  }

  private add(error: Problem): void {
    if (this.errors.push(error) >= MAX_PROBLEMS) this.settle()
  }
}
