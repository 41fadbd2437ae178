import { isRecord } from '../../options/is-record.js'
import { cite } from '../../problems/cite.js'
import type { DataRecorder } from '../data-recorder.js'
import { flagOf, hintOf } from '../table/vocabulary.js'
import type { Entry } from './entries.js'

// Objects that hold a table, as pandas' `to_json` and `to_dict` write it in each `orient`.

/** Values of a list that are looked at to tell a table's column from a set's members. */
const SAMPLE_VALUES = 2000

/** A table's records, or its rows with the header first. */
type Frame = () => Iterable<Entry>

function frameWith(header: readonly unknown[], rows: () => Iterable<unknown[]>, line: number): Frame {
  return function* () {
    yield { key: '', value: header, line }
    for (const value of rows()) yield { key: '', value, line }
  }
}

/** `{"columns": […], "data": [[…]]}`, or a list of records under `data` or under the only key. */
function wrappedFrame(entries: readonly Entry[]): Frame | undefined {
  const [columns, index] = ['columns', 'index'].map((name) => entries.find(({ key }) => key === name)?.value)
  const { value: data, line } = entries.find(({ key }) => key === 'data') ?? entries[0]
  if (!Array.isArray(data) || data.length === 0) return undefined
  if (Array.isArray(columns) && data.every(Array.isArray)) {
    if (!Array.isArray(index)) return frameWith(columns, () => data, line)
    return frameWith(['', ...columns], () => data.map((row, i) => [index[i], ...row]), line)
  }
  const isWrapper = entries.length === 1 || entries.some(({ key }) => key === 'data')
  const isRecords = data.every(isRecord) && Object.keys(data[0]).length > 1
  return isWrapper && isRecords ? () => data.map((value) => ({ key: '', value, line })) : undefined
}

/** Whether lists of one length are a table's columns. Those of members hold no yes or no, and repeat nothing. */
function areColumns(entries: readonly Entry[], lists: readonly unknown[][], { options }: DataRecorder): boolean {
  if (lists.some(({ length }) => length !== lists[0].length) || options.form === 'lists' || options.form === 'columns')
    return false
  if (options.column || options.count || options.form === 'flags') return true
  const hints = entries.map(({ key }) => hintOf(key))
  const samples = lists.map((list) => list.slice(0, SAMPLE_VALUES).filter((value) => value !== null))
  const holds = (type: string, values: readonly unknown[]): boolean =>
    values.length > 0 && values.every((value) => typeof value === type)
  const repeats = (values: readonly unknown[]): boolean => new Set(values).size < values.length
  const isFlags = (values: readonly unknown[]): boolean =>
    repeats(values) && values.every((value) => flagOf(String(value)) !== undefined)
  const isAnswers = (values: readonly unknown[]): boolean =>
    values.length > 2 && new Set(values).size * 2 <= values.length
  return (
    samples.some((values) => isFlags(values) || isAnswers(values) || values.some(Array.isArray)) ||
    samples.some((values) => holds('boolean', values)) ||
    (hints.includes('item') &&
      (samples.some(repeats) || hints.includes('sets') || entries.some(({ key }) => key === 'set'))) ||
    (samples.some((values, i) => hints[i] === 'size' && holds('number', values)) &&
      samples.some((values) => holds('string', values)))
  )
}

/** Whether the outer keys of an object of objects are the columns, as pandas writes by default, or the rows. */
function areKeysColumns(
  outer: readonly string[],
  inner: readonly string[],
  objects: readonly object[],
  recorder: DataRecorder,
): boolean {
  const { column, count } = recorder.options
  const isNamed = (key: string): boolean => recorder.chooses(key) || key === column?.name || key === count?.name
  const areNumbers = (keys: readonly string[]): boolean => keys.every((key) => /^\d+$/.test(key))
  const mixesTypes = (object: object): boolean =>
    new Set(
      Object.values(object)
        .filter((value) => value !== null)
        .map((value) => typeof value),
    ).size > 1
  if (outer.some(isNamed) || inner.some(isNamed)) return outer.some(isNamed)
  if (areNumbers(outer) !== areNumbers(inner)) return areNumbers(inner)
  if (objects.every(mixesTypes)) return false
  const byColumns = outer.length <= inner.length
  const [sets, items] = byColumns ? [outer, inner] : [inner, outer]
  const reason = `Keys such as ${cite(sets[0])} are read as columns, and those such as ${cite(items[0])} as rows.`
  recorder.warn(undefined, 'doubtful-form', reason, 'Name the sets with `sets:`.')
  return byColumns
}

function nestedFrame(
  entries: readonly Entry[],
  objects: readonly Record<string, unknown>[],
  recorder: DataRecorder,
): Frame | undefined {
  const outer = entries.map(({ key }) => key)
  const inner = [...new Set(objects.flatMap(Object.keys))]
  if (inner.length === 0) return undefined
  const at = (object: Record<string, unknown>, key: string): unknown =>
    Object.hasOwn(object, key) ? object[key] : null
  const byColumns = areKeysColumns(outer, inner, objects, recorder)
  function* rows(): Generator<unknown[]> {
    if (byColumns) for (const key of inner) yield [key, ...objects.map((object) => at(object, key))]
    else for (const [i, object] of objects.entries()) yield [outer[i], ...inner.map((key) => at(object, key))]
  }
  return frameWith(['', ...(byColumns ? outer : inner)], rows, entries[0].line)
}

/** The table that an object holds, if it holds one. */
export function frameOf(entries: readonly Entry[], recorder: DataRecorder): Frame | undefined {
  const values = entries.map(({ value }) => value)
  const { line } = entries[0]
  const wrapped = wrappedFrame(entries)
  if (wrapped) return wrapped
  if (values.every(isRecord)) return entries.length > 1 ? nestedFrame(entries, values, recorder) : undefined
  if (values.every(Array.isArray) && areColumns(entries, values, recorder)) {
    const lists = values
    function* rows(): Generator<unknown[]> {
      for (let i = 0; i < lists[0].length; i++) yield lists.map((list) => list[i])
    }
    return frameWith(
      entries.map(({ key }) => key),
      rows,
      line,
    )
  }
  if (recorder.options.form !== 'item-set') return undefined
  return frameWith(['item', 'set'], () => entries.map(({ key, value }) => [key, value]), line)
}
