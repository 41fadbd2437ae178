import { OUTSIDE } from '../../../sets/zone.js'
import { MAX_COLUMNS } from '../../limits.js'
import { isRecord } from '../../options/is-record.js'
import { cite } from '../../problems/cite.js'
import { tooManyColumns } from '../../problems/limit-errors.js'
import { refusal } from '../../problems/problems.js'
import { nameKey, tidyName } from '../../text/normalize.js'
import type { Name } from '../../text/scanner.js'
import type { Row } from '../csv/rows.js'
import type { DataRecorder } from '../data-recorder.js'
import { type Form, readForm } from '../forms/read-form.js'
import { separatorOfZones } from '../forms/zone-sizes.js'
import { splitCell } from '../table/cell-lists.js'
import { tableOf } from '../table/columns.js'
import { type Entry, entriesOf } from './entries.js'

/** Keys that are looked at to tell which sign joins a zone's sets. */
const SAMPLE_KEYS = 2000
const FORMS = 'Write `{"A": ["x", "y"]}`, `{"A": 40, "A&B": 5}` or `[{"sets": ["A", "B"], "size": 5}]`.'

/** A name or a member. */
function textOf(value: unknown, line: number, recorder: DataRecorder): string {
  if (typeof value === 'object' && value !== null)
    throw refusal(recorder.at(line), 'bad-data', 'A list or an object stands where a name should.', FORMS)
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw refusal(recorder.at(line), 'bad-data', 'A number is too long to be kept exactly.', 'Put it in double quotes.')
  return String(value ?? '').trim()
}

function sizeCell(value: unknown): string | number {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[…]' : '{…}'
  return typeof value === 'number' ? value : String(value ?? '')
}

/** Set → members. */
function readMemberLists(entries: readonly Entry[], recorder: DataRecorder): void {
  const keys = new Set(entries.map(({ key }) => nameKey(tidyName(key))))
  const seen = new Set<string>()
  for (const { key, value, line } of entries) {
    if (!tidyName(key) || !Array.isArray(value)) {
      recorder.error(line, 'bad-data', `${cite(key)} is not a set’s name with a list of members.`, FORMS)
      continue
    }
    if (seen.has(key)) recorder.error(line, 'repeated-set', `${cite(key)} has two lists.`, 'Join them.')
    seen.add(key)
    // `A&B` is a zone beside `A` and `B`, and `R&D` is one name.
    const parts = splitCell(key, '&', recorder.place).map(({ text }) => text)
    const names = parts.length > 1 && parts.every((part) => keys.has(nameKey(part))) ? parts : [key]
    const zone = names.reduce((all, name) => all | recorder.set(name, line), OUTSIDE)
    for (const member of value) recorder.member(textOf(member, line, recorder), zone)
  }
}

/** Zone → size. */
function readZoneSizes(entries: readonly Entry[], recorder: DataRecorder): void {
  const separator = separatorOfZones(entries.slice(0, SAMPLE_KEYS).map(({ key }) => key))
  for (const { key, value, line } of entries)
    recorder.zone(splitCell(key, separator, recorder.at(line)), sizeCell(value), line)
}

const isVennEntry = ({ value }: Entry): boolean =>
  isRecord(value) && Array.isArray(value.sets) && ('size' in value || 'value' in value)

/** venn.js's list. Where its sets are numbers, the label of each is its name. */
function readVennAreas(entries: readonly Entry[], recorder: DataRecorder): void {
  const areas = entries.flatMap(({ value, line }) => {
    if (isRecord(value) && Array.isArray(value.sets) && value.sets.length > 0)
      return {
        sets: value.sets as unknown[],
        size: value.size ?? value.value,
        label: textOf(value.label, line, recorder),
        line,
      }
    recorder.error(line, 'bad-data', 'The entry has no list of `sets`.', FORMS)
    return []
  })
  const named = areas.filter(({ sets, label }) => sets.length === 1 && typeof sets[0] === 'number' && label)
  const labels = new Map(named.map(({ sets, label }) => [sets[0], label]))
  for (const { sets, size, label, line } of areas) {
    const place = recorder.at(line)
    const names = sets.map(
      (set): Name => ({ text: tidyName(labels.get(set) ?? textOf(set, line, recorder)), place, quoted: true }),
    )
    const isName = names.length === 1 && names[0].text === tidyName(label)
    if (names.every(({ text }) => text)) recorder.zone(names, sizeCell(size), line, isName ? '' : label)
    else recorder.error(line, 'missing-name', 'A set has no name.', FORMS)
  }
}

function cellOf(value: unknown, line: number, recorder: DataRecorder): string {
  if (Array.isArray(value)) return JSON.stringify(value.map((item) => textOf(item, line, recorder)))
  if (isRecord(value)) return '{…}'
  const text = textOf(value, line, recorder)
  // A JSON number has a decimal point whatever `lang` says, and a further zero keeps it from passing for thousands.
  return typeof value === 'number' && /\.\d{3}$/.test(text) ? `${text}0` : text
}

/** A list of records, or of rows, is a table. */
function readRecords(
  entries: () => Iterable<Entry>,
  head: Entry,
  form: Form | undefined,
  recorder: DataRecorder,
): void {
  const keys = new Set<string>()
  for (const { value, line } of entries()) {
    if (typeof value !== 'object' || !value || Array.isArray(value) !== Array.isArray(head.value))
      throw refusal(recorder.at(line), 'bad-data', 'The entries are not all objects, nor all lists.', FORMS)
    for (const key in value) if (keys.add(key).size > MAX_COLUMNS) throw tooManyColumns(recorder.at(line))
  }
  const indexes = new Map([...keys].map((key, index) => [key, index]))
  function* rows(): Generator<Row> {
    for (const { value, line } of entries()) {
      const cells: string[] = []
      for (const [key, cell] of Object.entries(value as object)) {
        const index = indexes.get(key)!
        while (cells.length < index) cells.push('')
        cells[index] = cellOf(cell, line, recorder)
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
  readForm(table, form, recorder)
}

/** Tells whether the sizes are inclusive by the file's form. */
export function readJson(text: string, form: Form | undefined, recorder: DataRecorder): boolean {
  const entries = (): Iterable<Entry> => entriesOf(text, recorder.place)
  const [head] = entries()
  if (!head) return false
  if (/^\s*\[/.test(text)) {
    if (isVennEntry(head)) readVennAreas([...entries()], recorder)
    else readRecords(entries, head, form, recorder)
    return isVennEntry(head)
  }
  if (isRecord(head.value))
    throw refusal(recorder.at(head.line), 'bad-data', `${cite(head.key)} holds an object.`, FORMS)
  if (Array.isArray(head.value)) readMemberLists([...entries()], recorder)
  else readZoneSizes([...entries()], recorder)
  return false
}
