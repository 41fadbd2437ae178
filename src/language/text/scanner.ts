import { refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { fold, tidyName } from './normalize.js'
import { opensQuote, readQuoted } from './quotes.js'

/** A set's name, or a member, where it was written. */
export interface Name {
  text: string
  place: Place
  /** A quoted name is taken as meant. */
  quoted: boolean
  /** Whether it follows an `&` with no space on either side. */
  tight?: boolean
}

/** A cursor over text. It matches signs in their folded form, and gives out text as it was typed. */
export class Scanner {
  readonly typed: string
  readonly folded: string
  at = 0
  private line: number
  private lineStart: number

  constructor(
    text: string,
    private readonly start: Place,
  ) {
    this.typed = `${text.replace(/\r\n?/g, '\n')}\n`
    this.folded = fold(this.typed)
    this.line = start.line
    this.lineStart = 1 - start.column
  }

  /** A scanner at the same spot, to try a reading with. */
  fork(): Scanner {
    return Object.assign(Object.create(Scanner.prototype), this)
  }

  /** The next character that is not a space. Every line ends in `\n`. */
  peek(): string {
    while (this.folded[this.at] === ' ') this.at++
    return this.folded[this.at]
  }

  /** Of the next character that is not a space. Text that is not the block's own has only the place it was given. */
  place(): Place {
    this.peek()
    if (this.start.file || this.start.column === 0) return this.start
    return { line: this.line, column: this.at - this.lineStart + 1 }
  }

  /** Whether a sticky pattern matches here. It does not move past the match. */
  sees(pattern: RegExp): boolean {
    this.peek()
    pattern.lastIndex = this.at
    return pattern.test(this.folded)
  }

  take(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) return undefined
    const start = this.at
    this.at = pattern.lastIndex
    return this.folded.slice(start, this.at)
  }

  /** As `take`, but gives the text as it was typed. */
  takeTyped(pattern: RegExp): string {
    const length = this.take(pattern)?.length ?? 0
    return this.typed.slice(this.at - length, this.at)
  }

  skip(character: string): boolean {
    if (this.peek() !== character) return false
    this.at++
    return true
  }

  /** Whether the sign just passed has no space on either side. */
  isTight(): boolean {
    return this.folded[this.at - 2] !== ' ' && this.folded[this.at] !== ' '
  }

  restOfLine(): string {
    return this.typed.slice(this.at, this.folded.indexOf('\n', this.at))
  }

  /** Moves to the next line, or stays at the end of the last. */
  nextLine(): boolean {
    this.at = this.folded.indexOf('\n', this.at)
    if (this.at === this.folded.length - 1) return false
    this.lineStart = ++this.at
    this.line++
    return true
  }

  quoted(): string | undefined {
    this.peek()
    const quoted = readQuoted(this.typed, this.at)
    if (quoted) this.at = quoted.end
    else if (opensQuote(this.typed[this.at]))
      throw refusal(this.place(), 'unclosed-quote', 'This quote is not closed.', 'Add a closing `"` on the same line.')
    return quoted?.value
  }

  /** A quoted name, or else what `bare` matches. Its text is empty where there is neither. */
  name(bare: RegExp): Name {
    const place = this.place()
    const quoted = this.quoted()
    return { text: tidyName(quoted ?? this.takeTyped(bare)), place, quoted: quoted !== undefined }
  }
}
