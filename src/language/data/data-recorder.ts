import { bit, OUTSIDE, type Zone } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import { cite, citeSome } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { didYouMean } from '../problems/suggest.js'
import { nameKey, tidyName, tidyText } from '../text/normalize.js'
import { type Convention, type Numeral, plainNumeral, readNumeral, sizeOf, withoutNoise } from '../text/numeral.js'
import type { Name } from '../text/scanner.js'

interface RecorderOptions {
  /** The `sets:` option. */
  chosen?: { names: readonly string[]; place: Place }
  /** Whether items in no set count, as the outside. */
  keepOutside: boolean
  keepMembers: boolean
}

/** Sets that are remembered, to suggest one for a name in `sets:` that the file lacks. */
const REMEMBERED = 2000

/** Records what a data file says as facts, whatever its form. */
export class DataRecorder {
  private readonly sets = new Map<string, Zone>()
  private readonly sizes: { claim: Claim; numeral: Numeral; line: number }[] = []
  private readonly unseen = new Map<string, string>()

  constructor(
    readonly facts: Facts,
    readonly place: Place,
    readonly options: RecorderOptions,
  ) {
    const { chosen } = options
    if (!chosen) return
    facts.mentionAll(chosen.names.map((text) => ({ text, place: chosen.place, quoted: true })))
    for (const name of chosen.names) this.unseen.set(nameKey(name), name)
  }

  at(fileLine?: number): Place {
    return { line: this.place.line, column: this.place.column, file: this.place.file, fileLine }
  }

  error(line: number | undefined, ruleId: string, reason: string, hint: string): void {
    this.facts.problems.error(this.at(line), ruleId, reason, hint)
  }

  /** Whether `sets:` keeps a set. */
  wants(name: string): boolean {
    return !this.options.chosen || this.facts.find(name) !== undefined
  }

  /** The zone inside one set alone, or the outside if `sets:` leaves that set out. */
  set(cell: string, line: number): Zone {
    let zone = this.sets.get(cell)
    if (zone !== undefined) return zone
    const text = tidyName(cell)
    this.unseen.delete(nameKey(text))
    zone = text && this.wants(text) ? bit(this.facts.mention({ text, place: this.at(line), quoted: false })) : OUTSIDE
    if (zone !== OUTSIDE || this.sets.size < REMEMBERED) this.sets.set(cell, zone)
    return zone
  }

  member(cell: string, sets: Zone): void {
    const text = tidyName(cell)
    if (text && (sets !== OUTSIDE || this.options.keepOutside))
      this.facts.addMember({ text, place: this.place, quoted: false }, sets)
  }

  /** Adds to a claim's size, once all the file's numbers have shown how it writes them. */
  addSize(claim: Claim, cell: string | number, line: number): void {
    const numeral = typeof cell === 'number' ? plainNumeral(cell) : readNumeral(cell)
    const hint = 'Write a number, such as `1200`, `12.5` or `40%`, or remove the row.'
    if (numeral) this.sizes.push({ claim, numeral, line })
    else if (cell) this.error(line, 'bad-size', `${cite(String(cell))} is not a size.`, hint)
    else this.error(line, 'missing-size', `${cite(this.facts.spell(claim.zone))} has no size.`, hint)
  }

  /** A zone with its size and text. */
  zone(names: readonly Name[], cell: string | number, line: number, text = ''): void {
    const { chosen } = this.options
    if (chosen) throw refusal(chosen.place, 'unused-option', '`sets` cannot choose from a file of sizes.', 'Remove it.')
    if (names.length === 0) {
      this.error(line, 'missing-name', 'No set is named.', 'Name the zone, or give its size as `outside:`.')
      return
    }
    const claim = {
      zone: this.facts.mentionAll(names),
      place: this.at(line),
      size: 0,
      text: tidyText(text) || undefined,
    }
    this.addSize(claim, cell, line)
    this.facts.claims.push(claim)
  }

  finish(convention: Omit<Convention, 'marks'>): void {
    const { problems } = this.facts
    const whole = { ...convention, marks: new Set(this.sizes.map(({ numeral }) => numeral.mark)) }
    for (const { claim, numeral, line } of this.sizes) {
      const sum = (claim.size ?? 0) + sizeOf(numeral, this.at(line), whole, problems)
      claim.size = claim.size ? withoutNoise(sum) : sum
      claim.percent ||= numeral.percent
    }
    const known = [...this.sets.keys()]
    for (const name of this.unseen.values()) {
      const hint = didYouMean(name, known, `It has ${citeSome(known)}.`)
      problems.error(this.options.chosen!.place, 'unknown-set', `${this.place.file} has no set ${cite(name)}.`, hint)
    }
  }
}
