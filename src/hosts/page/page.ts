import type { Element } from 'hast'
import type { VFile } from 'vfile'
import type { Account } from '../../language/data/account.js'
import { describeProblem, EulerError, type Problem } from '../../problem.js'
import type { RenderedBlock, RenderOptions } from '../../render.js'
import { type DataFile, displayPath, findDataFile, readDataFile, readDocument } from '../files/node.js'
import type { CodeBlock } from './code-block.js'
import { errorBox } from './error-box.js'
import { locator } from './locate.js'
import { logOnce } from './log.js'
import { renderCached } from './render-cache.js'

const SOURCE = 'remark-euler'

/** What an adapter has to know for its host's caches and exit code. */
export interface Observer {
  /** A block names this file, which need not exist. */
  onDataFile?(file: DataFile): void
  onFailure?(error: Error): void
}

/** What came of a block. Problems have their places in the file, and there is a `result` unless there are `errors`. */
interface Outcome {
  result?: RenderedBlock
  errors: Problem[]
  warnings: Problem[]
  cause?: Error
  /** How its data files were read. */
  accounts: Account[]
}

/** Draws the blocks of one document. Every host's adapter goes through it. */
export class Page {
  readonly #file: VFile
  readonly #options: RenderOptions
  readonly #observer: Observer
  readonly #ids = new Set<string>()
  #locate?: ReturnType<typeof locator>

  constructor(file: VFile, options: RenderOptions, observer: Observer = {}) {
    this.#file = file
    this.#options = options
    this.#observer = observer
  }

  /** What takes the block's place. Problems are attached to the file, and logged or thrown as the options say. */
  replace(block: CodeBlock): Element {
    const { result, errors, warnings, cause } = this.attempt(block)
    const { onError, onWarning } = this.#options
    if (errors.length > 0 && onError !== 'inline') this.#fail(errors, cause)
    if (warnings.length > 0 && onWarning === 'throw') this.#fail(warnings)

    for (const problem of [...errors, ...warnings]) {
      this.#attach(problem)
      if (onWarning === 'silent') continue
      // No site generator prints a file's messages. Documents without a path cannot be told apart.
      const log = this.#file.path ? logOnce : console.warn
      log(`[${SOURCE}] ${this.#describe(problem)}`)
    }
    return result?.figure ?? errorBox(block, errors)
  }

  /** Draws a block, and neither logs nor throws. */
  attempt(block: CodeBlock): Outcome {
    const accounts: Account[] = []
    const readData = (path: string): Uint8Array => this.#readData(path)
    readData.onAccount = (account: Account) => accounts.push(account)
    try {
      const result = renderCached(block, this.#options, readData)
      this.#makeIdUnique(result.figure)
      return { result, errors: [], warnings: this.#place(block, result.warnings), accounts }
    } catch (error) {
      const cause = error as Error
      const problems = cause instanceof EulerError ? cause.problems : [unexpected(cause)]
      return { errors: this.#place(block, problems), warnings: [], cause, accounts }
    }
  }

  /** `docs/pets.md:12:5: The cause. The mend.` */
  #describe(problem: Problem): string {
    const path = displayPath(this.#file)
    return `${path ? `${path}:` : ''}${describeProblem(problem)}`
  }

  #readData(written: string): Uint8Array {
    const file = findDataFile(written, this.#file, this.#options.root)
    this.#observer.onDataFile?.(file)
    // Fumadocs passes on its bundler's loader context.
    const compiler = this.#file.data._compiler as { addDependency?(path: string): void } | undefined
    compiler?.addDependency?.(file.path)
    return readDataFile(file, written)
  }

  /** Numbers a repeated `id`, as hosts do with the anchors of headings. */
  #makeIdUnique({ properties }: Element): void {
    const { id } = properties
    if (id === undefined) return
    for (let count = 2; this.#ids.has(String(properties.id)); count++) properties.id = `${id}-${count}`
    this.#ids.add(String(properties.id))
  }

  #place(block: CodeBlock, problems: readonly Problem[]): Problem[] {
    return problems.map((problem) => {
      this.#locate ??= locator(String(this.#file), readDocument(this.#file))
      return { ...problem, ...this.#locate(block, problem) }
    })
  }

  #attach({ ruleId, reason, hint, line, column }: Problem, cause?: Error) {
    return this.#file.message(`${reason} ${hint}`, { place: { line, column }, ruleId, source: SOURCE, cause })
  }

  #fail(problems: readonly Problem[], cause?: Error): never {
    const messages = problems.map((problem, index) => this.#attach(problem, index === 0 ? cause : undefined))
    for (const message of messages) message.fatal = true
    // Hosts print only the `message` of what is thrown, or only its `stack`, so both hold every problem with its place.
    const [error] = messages
    error.message = problems.map((problem) => this.#describe(problem)).join('\n')
    error.stack = error.message
    // The name would give the first place a second time.
    error.name = SOURCE
    this.#observer.onFailure?.(error)
    throw error
  }
}

const unexpected = ({ message }: Error): Problem => ({
  ruleId: 'internal',
  reason: `remark-euler failed on this block: ${message}.`,
  hint: 'Try another `seed` or `layout`, and please report the block as a bug.',
  line: 0,
  column: 0,
})
