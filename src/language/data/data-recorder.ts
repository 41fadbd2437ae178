import { bit, OUTSIDE, type Zone } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import { Members } from '../facts/members.js'
import { cite, citeSome } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { didYouMean } from '../problems/suggest.js'
import { commonUnit } from '../text/amount.js'
import { nameKey, tidyName, tidyText } from '../text/normalize.js'
import { type Convention, type Numeral, plainNumeral, sizeOf, withoutNoise } from '../text/numeral.js'
import type { Name } from '../text/scanner.js'
import type { Account, ColumnRole, Form } from './account.js'
import type { Column } from './table/columns.js'
import { isFormulaError, isPlaceholder, numberIn } from './table/vocabulary.js'
import { tally } from './tally.js'

/** A column that an option names. */
export interface NamedColumn {
  name: string
  place: Place
}

interface RecorderOptions {
  /** The options `data-form`, `data-column` and `data-count`. */
  form?: Form
  column?: NamedColumn
  count?: NamedColumn
  /** The `sets:` option. */
  chosen?: { names: readonly string[]; place: Place }
  /** Whether items in no set count, as the outside. */
  keepOutside: boolean
  keepMembers: boolean
}

interface Size {
  claim: Claim
  numeral: Numeral
  line: number
}

/** What a number that can mean only one thing is read by. */
const ANY_CONVENTION: Convention = { marks: new Set(), source: 'file' }

/** Sets that are remembered, to suggest one for a name in `sets:` that the file lacks. */
const REMEMBERED = 2000

/** Records what a data file says as facts, whatever its form, and keeps account of how it is read. */
export class DataRecorder {
  form: Form = 'sizes'
  readonly rows: Account['rows'] = { read: 0, merged: 0, skipped: 0 }
  /** Every column of the table. */
  readonly roles = new Map<Column, ColumnRole>()
  private readonly told = new Set<string>()
  private readonly sets = new Map<string, Zone>()
  private readonly members = new Members()
  /** Sizes that are not plain at sight, and the decimal marks and first uses of units that all sizes show. */
  private readonly sizes: Size[] = []
  private readonly marks = new Set<Numeral['mark']>()
  private readonly units = new Map<string, { numeral: Numeral; place: Place }>()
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

  warn(line: number | undefined, ruleId: string, reason: string, hint: string): void {
    this.facts.problems.warn(this.at(line), ruleId, reason, hint)
  }

  /** For what may come in every row, and is told of at the first. */
  warnOnce(line: number | undefined, ruleId: string, reason: string, hint: string): void {
    if (!this.told.has(ruleId + hint)) this.warn(line, ruleId, reason, hint)
    this.told.add(ruleId + hint)
  }

  use(role: ColumnRole, ...columns: (Column | undefined)[]): void {
    for (const column of columns) if (column) this.roles.set(column, role)
  }

  get account(): Account {
    const columns = [...this.roles].map(([{ index, heading }, role]) => ({ number: index + 1, heading, role }))
    return { file: this.place.file!, form: this.form, columns, rows: this.rows }
  }

  /** Whether `sets:` names a set. */
  chooses(name: string): boolean {
    return this.options.chosen !== undefined && this.facts.find(name) !== undefined
  }

  /** Whether `sets:` keeps a set. */
  wants(name: string): boolean {
    return !this.options.chosen || this.chooses(name)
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

  /** Whether a cell shows that a formula failed, which is reported. */
  isBroken(cell: string, line: number): boolean {
    if (!isFormulaError(cell)) return false
    const reason = `${cite(cell)} is a spreadsheet’s error, and is read as an empty cell.`
    this.warnOnce(line, 'formula-error', reason, 'Mend the formula, and export the sheet again.')
    return true
  }

  /** Puts a member in some sets, and tells whether it was in any before. */
  member(cell: string, sets: Zone, line: number): boolean {
    const text = tidyName(cell)
    if (!text || (sets === OUTSIDE && !this.options.keepOutside) || this.isBroken(text, line)) return false
    const { size } = this.members
    this.members.add({ text, place: this.place, quoted: false }, sets)
    const isKnown = this.members.size === size
    if (isKnown && isPlaceholder(text)) {
      const reason = `${cite(text)} comes more than once, and is read as one member.`
      this.warnOnce(line, 'missing-value', reason, 'If it stands for nothing, remove it.')
    }
    return isKnown
  }

  /** Adds to a claim's size, once all the file's numbers have shown how it writes them. */
  addSize(claim: Claim, cell: string | number, line: number): void {
    const numeral = typeof cell === 'number' ? plainNumeral(cell) : numberIn(cell)
    const hint = 'Write a number, such as `1200`, `12.5` or `40%`, or remove the row.'
    if (numeral) this.noteSize({ claim, numeral, line })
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

  /** The size of what is in no set. */
  outside(cell: string, line: number): void {
    const claim = { zone: OUTSIDE, place: this.at(line), size: 0 }
    this.addSize(claim, cell, line)
    this.facts.claims.push(claim)
  }

  private noteSize(size: Size): void {
    const { numeral, line } = size
    this.marks.add(numeral.mark)
    const unit = numeral.unit && JSON.stringify(numeral.unit)
    if (unit && !this.units.has(unit)) this.units.set(unit, { numeral, place: this.at(line) })
    if (numeral.withComma === undefined && numeral.value >= 0) this.settleSize(size, ANY_CONVENTION)
    else this.sizes.push(size)
  }

  private settleSize({ claim, numeral, line }: Size, convention: Convention): void {
    const sum = (claim.size ?? 0) + sizeOf(numeral, this.at(line), convention, this.facts.problems)
    claim.size = claim.size ? withoutNoise(sum) : sum
    claim.percent ||= numeral.percent
  }

  finish(convention: Omit<Convention, 'marks'>): void {
    const { problems } = this.facts
    for (const size of this.sizes) this.settleSize(size, { ...convention, marks: this.marks })
    this.facts.unit = commonUnit([...this.units.values()], problems)
    tally(this.members, this.options.keepMembers, this.place, this.facts)
    const known = [...this.sets.keys()]
    for (const name of this.unseen.values()) {
      const hint = didYouMean(name, known, `It has ${citeSome(known)}.`)
      problems.error(this.options.chosen!.place, 'unknown-set', `${this.place.file} has no set ${cite(name)}.`, hint)
    }
  }
}
