import { has, type Zone } from '../../sets/zone.js'
import type { Facts } from '../facts/facts.js'
import { MAX_NESTING } from '../limits.js'
import { cite } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { nameKey, tidyName } from '../text/normalize.js'
import { unquote } from '../text/quotes.js'
import { Scanner } from '../text/scanner.js'

const UNION = /[|∪]/y
const DIFFERENCE = /[-∖\\–]/y
const AFTER_NAME = / *[-&|∪∖\\–)\n]/y
const OPERATORS = 'Join sets with `&`, `|` or `-`, and write `!` before a set for all that is not in it.'

/** Reads a set expression and works it out as it goes. A value has bit `i` set where it holds zone `i`. */
class Expression {
  private readonly scanner: Scanner
  private readonly everything: bigint
  /** By key, the longest first. */
  private readonly operands: Map<string, bigint>

  constructor(
    text: string,
    place: Place,
    zones: readonly Zone[],
    private readonly facts: Facts,
    universe?: string,
  ) {
    this.scanner = new Scanner(tidyName(text), place)
    this.everything = (1n << BigInt(zones.length)) - 1n
    const operands = facts.sets.map(({ text }, set): [string, bigint] => [
      nameKey(text),
      zones.reduceRight((value, zone) => (value << 1n) | (has(zone, set) ? 1n : 0n), 0n),
    ])
    if (universe) operands.unshift([nameKey(tidyName(universe)), this.everything])
    this.operands = new Map(operands.sort(([a], [b]) => b.length - a.length))
  }

  whole(): bigint {
    const value = this.sum(0)
    if (this.scanner.peek() === '\n') return value
    throw this.refuse(`${cite(this.scanner.restOfLine())} does not belong in the expression.`, OPERATORS)
  }

  /** Tools disagree on whether `-` binds before or after `|` and `&`, so it needs brackets wherever that matters. */
  private sum(depth: number): bigint {
    let value = this.product(depth)
    for (let united = false; ; ) {
      if (this.scanner.take(UNION)) {
        value |= this.product(depth)
        united = true
      } else if (!this.scanner.sees(DIFFERENCE)) return value
      else if (united)
        throw this.refuse('`|` before `-` can be read in two ways.', 'Write `(A | B) - C` or `A | (B - C)`.')
      else {
        this.scanner.take(DIFFERENCE)
        value &= ~this.factor(depth)
        if (this.scanner.peek() === '&')
          throw this.refuse('`-` before `&` can be read in two ways.', 'Write `(A - B) & C` or `A - (B & C)`.')
      }
    }
  }

  private product(depth: number): bigint {
    let value = this.factor(depth)
    while (this.scanner.skip('&')) value &= this.factor(depth)
    return value
  }

  private factor(depth: number): bigint {
    const { scanner } = this
    const known = this.knownName()
    if (known !== undefined) return known
    const opener = scanner.peek()
    if (!'!¬('.includes(opener)) return this.otherName()
    if (depth === MAX_NESTING) {
      const reason = `The expression is nested more than ${MAX_NESTING} deep.`
      throw refusal(scanner.place(), 'too-deep', reason, 'Write it with fewer brackets.')
    }
    scanner.skip(opener)
    if (opener !== '(') return this.everything & ~this.factor(depth + 1)
    const value = this.sum(depth + 1)
    if (!scanner.skip(')')) throw this.refuse('A bracket is not closed.', 'Add a `)`.')
    return value
  }

  /** Names may hold signs, as `Anti-CCP` does, so the longest that fits is taken. */
  private knownName(): bigint | undefined {
    const { scanner } = this
    scanner.peek()
    for (const [key, value] of this.operands) {
      AFTER_NAME.lastIndex = scanner.at + key.length
      if (!scanner.folded.startsWith(key, scanner.at) || !AFTER_NAME.test(scanner.folded)) continue
      scanner.at += key.length
      return value
    }
    return undefined
  }

  private otherName(): bigint {
    const { text, place } = this.scanner.name(/[^-&|∪∖\\–()\n]*/y)
    const value = this.operands.get(nameKey(text))
    if (value !== undefined) return value
    if (!text) throw this.refuse('A set’s name is missing in the expression.', OPERATORS)
    const hint = /[,+]| (?:and|or|not) /i.test(text) ? OPERATORS : this.facts.suggest(text)
    throw refusal(place, 'unknown-set', `There is no set ${cite(text)}.`, hint)
  }

  private refuse(reason: string, hint: string): Error {
    return refusal(this.scanner.place(), 'bad-expression', reason, hint)
  }
}

/** Which of the zones an expression selects, and the expression without any quotes that held all of it. */
export function selectZones(
  text: string,
  place: Place,
  zones: readonly Zone[],
  facts: Facts,
  universe?: string,
): { expression: string; zones: Zone[] } {
  const inner = unquote(text)
  const expression = facts.find(tidyName(inner)) === undefined ? inner : text
  const value = new Expression(expression, place, zones, facts, universe).whole()
  return { expression, zones: zones.filter((_, i) => (value >> BigInt(i)) & 1n) }
}
