import { OUTSIDE, type Zone } from '../../../sets/zone.js'
import { cite } from '../../problems/cite.js'
import type { DataRecorder } from '../data-recorder.js'
import { anyHolds, joinsKnown, joinsNames, partsOf, splitCell } from '../table/cell-lists.js'
import type { Column } from '../table/columns.js'
import { isPlaceholder } from '../table/vocabulary.js'

// Cells that name a set, or list several.

/** Different lists of sets whose zone is remembered, which bounds the memory that a large file takes. */
const REMEMBERED_LISTS = 10_000
/** Signs that may join names, but are too common within names to be taken for it. */
const DOUBTFUL_SIGNS = ['/', '+', ' and ', ' ']

/** The sign between the names of a column's lists. A name may hold a comma, so a comma has to show that it is one. */
export function separatorOf({ heading, sample, hint }: Column, recorder?: DataRecorder): string | undefined {
  const isList = hint === 'sets' || hint === 'items'
  const sure = [';', '|', ...(isList ? [','] : [])].find((sign) => anyHolds(sample, sign))
  const isChosen = (name: string): boolean => recorder?.chooses(name) === true
  const partsChosen = (sign: string): boolean =>
    [...sample].some((cell) => !isChosen(cell) && partsOf(cell, sign).some(isChosen))
  const joins = (sign: string): boolean => joinsNames([heading, ...sample], sign)
  const shown = [';', '|', ',', '\n'].find(joins)
  // A stray semicolon does not outvote the commas of other cells.
  const isStray =
    sure !== undefined &&
    shown !== undefined &&
    [...sample].some((cell) => !cell.includes(sure) && joinsKnown(cell, shown, sample))
  return (isStray ? shown : undefined) ?? sure ?? shown ?? ['&'].find(joins) ?? [',', '/', '+'].find(partsChosen)
}

/** Whether `sets:` names any of the sets in a column's cells. */
export function holdsChosen(column: Column, recorder: DataRecorder): boolean {
  if (!recorder.options.chosen) return false
  const separator = separatorOf(column, recorder)
  const isChosen = (cell: string): boolean =>
    recorder.chooses(cell) || splitCell(cell, separator, recorder.place).some(({ text }) => recorder.chooses(text))
  return [...column.sample].some(isChosen)
}

/** Two names that never come but side by side, as the halves of the choice `Yes, often` do. */
function splitName(sample: ReadonlySet<string>): string | undefined {
  const lists = [...sample].map((cell) => partsOf(cell, ','))
  const uses = new Map<string, number>()
  const pairs = lists.flatMap((parts) => parts.slice(1).map((part, i) => [parts[i], part]))
  for (const key of [...lists.flat(), ...pairs.map((pair) => pair.join(', '))]) uses.set(key, (uses.get(key) ?? 0) + 1)
  const isOneName = ([a, b]: string[]): boolean => {
    const together = uses.get(`${a}, ${b}`)
    return (
      uses.get(a) === together &&
      uses.get(b) === together &&
      (together! > 1 || /^\p{Lu}[^\0]*\0\p{Ll}/u.test(`${a}\0${b}`))
    )
  }
  return pairs.find(isOneName)?.join(', ')
}

/** Reports cells that may have been parted in the wrong place, or wrongly left whole. */
function warnOfParting(column: Column, separator: string | undefined, recorder: DataRecorder): void {
  const { sample, heading } = column
  const hint = 'Name the sets with `sets:`, in quotes where a name holds a comma. Or part the names of a list with `;`.'
  const halved = separator === ',' && splitName(sample)
  if (halved)
    recorder.warn(undefined, 'doubtful-list', `${cite(halved)} under ${cite(heading)} is read as two sets.`, hint)
  if (separator) return
  const mayBeList = (cell: string): boolean =>
    DOUBTFUL_SIGNS.some((sign) => joinsKnown(cell, sign, sample)) ||
    ((recorder.form === 'choices' || !column.hint) && partsOf(cell, ',').length > 1)
  const whole = [...sample].find(
    (cell) => splitCell(cell, separator, recorder.place)[0]?.text === cell && mayBeList(cell),
  )
  if (whole)
    recorder.warn(undefined, 'doubtful-list', `${cite(whole)} under ${cite(heading)} is read as one set.`, hint)
}

/** Gives the zone that each cell of a column names. */
export function zoneReaderOf(column: Column, recorder: DataRecorder): (cell: string, line: number) => Zone {
  const { chosen } = recorder.options
  const separator = separatorOf(column, recorder)
  const whole = chosen?.names.filter((name) => separator && name.includes(separator))
  if (!chosen) warnOfParting(column, separator, recorder)
  // Beside `EU` and `APAC`, `NA` is North America.
  const amongCodes = column.sample.size > 0 && [...column.sample].every((cell) => /^[A-Z]{2,5}$/.test(cell))
  const setOf = (name: string, line: number): Zone => {
    if (recorder.isBroken(name, line)) return OUTSIDE
    if (chosen || !(isPlaceholder(name) || (name === '0' && column.numbers === column.zeros)))
      return recorder.set(name, line)
    const isSet = amongCodes && name === 'NA'
    const reason = `${cite(name)} under ${cite(column.heading)} is read as ${isSet ? 'a set' : 'no set'}.`
    recorder.warnOnce(line, 'missing-value', reason, 'Name the sets with `sets:`, or leave such cells empty.')
    return isSet ? recorder.set(name, line) : OUTSIDE
  }
  const zones = new Map<string, Zone>()
  return (cell, line) => {
    let zone = zones.get(cell)
    if (zone !== undefined) return zone
    const names = splitCell(cell, isPlaceholder(cell) ? undefined : separator, recorder.place, whole)
    zone = names.reduce((all, { text }) => all | setOf(text, line), OUTSIDE)
    if (zones.size < REMEMBERED_LISTS) zones.set(cell, zone)
    return zone
  }
}
