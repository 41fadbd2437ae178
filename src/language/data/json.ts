import { OUTSIDE } from '../../sets/zone.js'
import { tooManyColumns } from '../excess.js'
import { isRecord } from '../is-record.js'
import { MAX_COLUMNS } from '../limits.js'
import { refusal } from '../problems.js'
import type { Name } from '../scanner.js'
import { cite, nameKey, tidyName } from '../text.js'
import { type Form, readForm } from './form.js'
import type { Intake } from './intake.js'
import { type Entry, entriesOf } from './json-entries.js'
import { splitCell } from './lists.js'
import type { Row } from './rows.js'
import { jointOf } from './sizes.js'
import { tableOf } from './table.js'

const FORMS = 'Write `{"A": ["x", "y"]}`, `{"A": 40, "A&B": 5}` or `[{"sets": ["A", "B"], "size": 5}]`.'

/** A name or a member. */
function textOf(value: unknown, line: number, intake: Intake): string {
  if (typeof value === 'object' && value !== null)
    throw refusal(intake.at(line), 'bad-data', 'A list or an object stands where a name should.', FORMS)
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw refusal(intake.at(line), 'bad-data', 'A number is too long to be kept exactly.', 'Put it in double quotes.')
  return String(value ?? '').trim()
}

function sizeCell(value: unknown): string | number {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[…]' : '{…}'
  return typeof value === 'number' ? value : String(value ?? '')
}

/** Set → members. */
function readMemberLists(entries: readonly Entry[], intake: Intake): void {
  const keys = new Set(entries.map(({ key }) => nameKey(tidyName(key))))
  const seen = new Set<string>()
  for (const { key, value, line } of entries) {
    if (!tidyName(key) || !Array.isArray(value)) {
      intake.error(line, 'bad-data', `${cite(key)} is not a set’s name with a list of members.`, FORMS)
      continue
    }
    if (seen.has(key)) intake.error(line, 'repeated-set', `${cite(key)} has two lists.`, 'Join them.')
    seen.add(key)
    // `A&B` is a zone beside `A` and `B`, and `R&D` is one name.
    const parts = splitCell(key, '&', intake.place).map(({ text }) => text)
    const names = parts.length > 1 && parts.every((part) => keys.has(nameKey(part))) ? parts : [key]
    const zone = names.reduce((all, name) => all | intake.set(name, line), OUTSIDE)
    for (const member of value) intake.member(textOf(member, line, intake), zone)
  }
}

/** Zone → size. */
function readZoneSizes(entries: readonly Entry[], intake: Intake): void {
  const joint = jointOf(entries.slice(0, 2000).map(({ key }) => key))
  for (const { key, value, line } of entries) intake.zone(splitCell(key, joint, intake.at(line)), sizeCell(value), line)
}

const isVennEntry = ({ value }: Entry): boolean =>
  isRecord(value) && Array.isArray(value.sets) && ('size' in value || 'value' in value)

/** venn.js's list. Where its sets are numbers, the label of each is its name. */
function readVennAreas(entries: readonly Entry[], intake: Intake): void {
  const areas = entries.flatMap(({ value, line }) => {
    if (isRecord(value) && Array.isArray(value.sets) && value.sets.length > 0)
      return {
        sets: value.sets as unknown[],
        size: value.size ?? value.value,
        label: textOf(value.label, line, intake),
        line,
      }
    intake.error(line, 'bad-data', 'The entry has no list of `sets`.', FORMS)
    return []
  })
  const named = areas.filter(({ sets, label }) => sets.length === 1 && typeof sets[0] === 'number' && label)
  const labels = new Map(named.map(({ sets, label }) => [sets[0], label]))
  for (const { sets, size, label, line } of areas) {
    const place = intake.at(line)
    const names = sets.map(
      (set): Name => ({ text: tidyName(labels.get(set) ?? textOf(set, line, intake)), place, quoted: true }),
    )
    const isName = names.length === 1 && names[0].text === tidyName(label)
    if (names.every(({ text }) => text)) intake.zone(names, sizeCell(size), line, isName ? '' : label)
    else intake.error(line, 'missing-name', 'A set has no name.', FORMS)
  }
}

function cellOf(value: unknown, line: number, intake: Intake): string {
  if (Array.isArray(value)) return JSON.stringify(value.map((item) => textOf(item, line, intake)))
  if (isRecord(value)) return '{…}'
  const text = textOf(value, line, intake)
  // A JSON number has a decimal point whatever `lang` says, and a further zero keeps it from passing for thousands.
  return typeof value === 'number' && /\.\d{3}$/.test(text) ? `${text}0` : text
}

/** A list of records, or of rows, is a table. */
function readRecords(entries: () => Iterable<Entry>, head: Entry, form: Form | undefined, intake: Intake): void {
  const keys = new Set<string>()
  for (const { value, line } of entries()) {
    if (typeof value !== 'object' || !value || Array.isArray(value) !== Array.isArray(head.value))
      throw refusal(intake.at(line), 'bad-data', 'The entries are not all objects, nor all lists.', FORMS)
    for (const key in value) if (keys.add(key).size > MAX_COLUMNS) throw tooManyColumns(intake.at(line))
  }
  const indexes = new Map([...keys].map((key, index) => [key, index]))
  function* rows(): Generator<Row> {
    for (const { value, line } of entries()) {
      const cells: string[] = []
      for (const [key, cell] of Object.entries(value as object)) {
        const index = indexes.get(key)!
        while (cells.length < index) cells.push('')
        cells[index] = cellOf(cell, line, intake)
      }
      if (cells.some(Boolean)) yield { cells, line }
    }
  }
  function* rowsAfterFirst(): Generator<Row> {
    const all = rows()
    all.next()
    yield* all
  }
  const [first] = rows()
  if (!first) return
  const table = Array.isArray(head.value)
    ? tableOf(first, rowsAfterFirst)
    : tableOf({ cells: [...keys], line: head.line }, rows)
  readForm(table, form, intake)
}

/** Tells whether the sizes are inclusive by the file's form. */
export function readJson(text: string, form: Form | undefined, intake: Intake): boolean {
  const entries = (): Iterable<Entry> => entriesOf(text, intake.place)
  const [head] = entries()
  if (!head) return false
  if (/^\s*\[/.test(text)) {
    if (isVennEntry(head)) readVennAreas([...entries()], intake)
    else readRecords(entries, head, form, intake)
    return isVennEntry(head)
  }
  if (isRecord(head.value)) throw refusal(intake.at(head.line), 'bad-data', `${cite(head.key)} holds an object.`, FORMS)
  if (Array.isArray(head.value)) readMemberLists([...entries()], intake)
  else readZoneSizes([...entries()], intake)
  return false
}
