import { OUTSIDE } from '../../../sets/zone.js'
import { isRecord } from '../../options/is-record.js'
import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import { nameKey, tidyName } from '../../text/normalize.js'
import type { Name } from '../../text/scanner.js'
import type { DataRecorder } from '../data-recorder.js'
import { refuseNamed } from '../forms/named-column.js'
import { zoneRecorderOf } from '../forms/zone-names.js'
import { splitCell } from '../table/cell-lists.js'
import { type Entry, entriesOf, linesOf } from './entries.js'
import { frameOf } from './frames.js'
import { readRecords } from './records.js'
import { FORMS, textOf } from './values.js'

/** Keys that are looked at to tell which sign joins a zone's sets. */
const SAMPLE_KEYS = 2000

function sizeCell(value: unknown): string | number {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[…]' : '{…}'
  return typeof value === 'number' ? value : String(value ?? '')
}

/** An object may as well give each item's sets, which are fewer than the items. */
function warnOfTransposed(entries: readonly Entry[], recorder: DataRecorder): void {
  if (recorder.options.form || recorder.options.chosen) return
  const members = new Set<unknown>()
  for (const { value } of entries)
    for (const member of Array.isArray(value) ? value : []) if (members.add(member).size >= entries.length) return
  if (members.size < 2) return
  const reason = `Keys such as ${cite(entries[0].key)} are read as sets, but there are more of them than of members.`
  const hint = 'Say so with `data-form: lists`, or say `data-form: item-set` if each key is an item.'
  recorder.warn(entries[0].line, 'doubtful-form', reason, hint)
}

/** Set → members. */
function readMemberLists(entries: readonly Entry[], recorder: DataRecorder): void {
  recorder.form = 'lists'
  warnOfTransposed(entries, recorder)
  const keys = new Set(entries.map(({ key }) => nameKey(tidyName(key))))
  const seen = new Set<string>()
  for (const { key, value, more, line } of entries) {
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
    for (const pieces of [[value], more?.() ?? []])
      for (const piece of pieces)
        for (const member of piece) recorder.member(textOf(member, line, recorder), zone, line)
  }
}

/** Zone → size. */
function readZoneSizes(entries: readonly Entry[], recorder: DataRecorder): void {
  const recordZone = zoneRecorderOf(
    entries.slice(0, SAMPLE_KEYS).map(({ key }) => key),
    recorder,
  )
  for (const { key, value, line } of entries) recordZone(key, sizeCell(value), line)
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

/** A record on each line. */
const JSON_LINES = /^\s*\{[^\n]*\}\s*\n\s*\{/

function readList(entries: () => Iterable<Entry>, recorder: DataRecorder): boolean {
  const [head] = entries()
  if (!head || !isVennEntry(head)) {
    readRecords(entries, recorder)
    return false
  }
  const areas = [...entries()]
  refuseNamed(recorder, 'column', 'count')
  recorder.rows.read = areas.length
  readVennAreas(areas, recorder)
  return true
}

/** Tells whether the sizes are inclusive by the file's form. */
export function readJson(text: string, recorder: DataRecorder): boolean {
  if (JSON_LINES.test(text)) return readList(() => linesOf(text, recorder.place), recorder)
  if (/^\s*\[/.test(text)) return readList(() => entriesOf(text, recorder.place), recorder)
  // Millions of members are read a piece at a time. A table's columns are needed whole.
  let entries = [...entriesOf(text, recorder.place, true)]
  if (entries.some(({ more }) => more) && frameOf(entries, recorder)) entries = [...entriesOf(text, recorder.place)]
  const [head] = entries
  if (!head) return false
  const frame = frameOf(entries, recorder)
  if (frame) return readList(frame, recorder)
  if (isRecord(head.value))
    throw refusal(recorder.at(head.line), 'bad-data', `${cite(head.key)} holds an object.`, FORMS)
  recorder.rows.read = entries.length
  if (Array.isArray(head.value)) readMemberLists(entries, recorder)
  else readZoneSizes(entries, recorder)
  refuseNamed(recorder, 'column', 'count')
  return false
}
