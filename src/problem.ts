/** Something wrong with a block, or doubtful in it. */
export interface Problem {
  /** A stable name for the kind of problem, such as `unknown-option`. */
  ruleId: string
  /** The cause, as a sentence. */
  reason: string
  /** How to mend it, as a sentence. */
  hint: string
  /** From 1 at the block's first line. Line 0 is the fence: its meta, or the block as a whole. */
  line: number
  /** From 1, in UTF-16 units. On line 0 it counts within the meta. */
  column: number
}

export const describeProblem = ({ line, column, reason, hint }: Problem): string =>
  `${line > 0 ? `${line}:${column}: ` : ''}${reason} ${hint}`

/** A block that cannot be drawn. Its own fields are those of the first of its `problems`. */
export class EulerError extends Error implements Problem {
  override readonly name = 'EulerError'
  readonly problems: readonly Problem[]
  readonly ruleId: string
  readonly reason: string
  readonly hint: string
  readonly line: number
  readonly column: number

  constructor(problems: readonly Problem[], options?: ErrorOptions) {
    super(problems.map(describeProblem).join('\n'), options)
    this.problems = problems
    this.ruleId = problems[0].ruleId
    this.reason = problems[0].reason
    this.hint = problems[0].hint
    this.line = problems[0].line
    this.column = problems[0].column
  }
}
