import type { Facts } from '../facts/facts.js'
import { MAX_DATA_BYTES } from '../limits.js'
import type { Chosen } from '../options/choose-options.js'
import { spelling } from '../options/option-names.js'
import { cite } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import type { Account } from './account.js'
import { delimiterOf } from './csv/delimiter.js'
import { unfenced } from './csv/pipe-tables.js'
import { readCsv } from './csv/read-csv.js'
import { rowsOf } from './csv/rows.js'
import { DataRecorder, type NamedColumn } from './data-recorder.js'
import { decodeText } from './decode.js'
import { checkFormat, type Format, formatOf } from './formats.js'
import { readForm } from './forms/read-form.js'
import { readSetRows } from './forms/set-rows.js'
import { readJson } from './json/read-json.js'

export interface ReadData {
  (path: string): Uint8Array
  /** Hears how a `data:` file was read, even if the block then has an error. */
  onAccount?(account: Account): void
}

/** One letter before the colon is a Windows drive. */
const URL_START = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i
/** A row that lists a set's members is no row of a table, and may be as long as its file. */
const MAX_ROW_MEMBERS = MAX_DATA_BYTES

export function readBytes(path: string, place: Place, readData: ReadData | undefined): Uint8Array {
  const beside = 'Save the file beside the document, and give its path, such as `./survey.csv`.'
  if (URL_START.test(path))
    throw refusal(place, 'data-url', `${cite(path)} is a URL, and URLs are not fetched.`, beside)
  if (!readData) {
    const hint = 'Use one of the plugins or the command, or write the sets in the block.'
    throw refusal(place, 'data-unavailable', '`data:` needs files, which cannot be read here.', hint)
  }
  try {
    return readData(path)
  } catch (error) {
    const { message = String(error), hint = beside }: { message?: string; hint?: string } = Object(error)
    throw refusal(place, 'data-unreadable', message, hint)
  }
}

function readText(text: string, format: Format, recorder: DataRecorder): { inclusive?: boolean; delimiter?: string } {
  if (format === 'json') return { inclusive: readJson(text, recorder) }
  const { place, options } = recorder
  // The signs in a file of one column part the names of its lists.
  const isOneColumn = options.column !== undefined && text.startsWith(`${options.column.name}\n`)
  const delimiter = format === 'gmt' || isOneColumn ? '\t' : delimiterOf(text, place)
  if (format === 'gmt' || options.form === 'lists')
    readSetRows(() => rowsOf(text, delimiter, place, MAX_ROW_MEMBERS), format === 'gmt', recorder)
  else readForm(readCsv(text, delimiter, place), recorder)
  return { delimiter }
}

/** Records a data file's members or sizes, and tells whether its form makes the sizes inclusive. */
function loadData(path: string, { values, places, valuePlaces }: Chosen, facts: Facts, readData?: ReadData): boolean {
  const bytes = readBytes(path, valuePlaces.data!, readData)
  const place = { ...valuePlaces.data!, file: path }
  checkFormat(path, bytes, place)
  if (bytes.length > MAX_DATA_BYTES) {
    const reason = `The file is larger than the limit of ${MAX_DATA_BYTES / 2 ** 20} MB.`
    throw refusal(place, 'data-too-large', reason, 'Drop the columns that are not sets, or give zones and their sizes.')
  }
  const text = unfenced(decodeText(bytes, place, facts.problems), place)
  const named = (option: 'dataColumn' | 'dataCount'): NamedColumn | undefined =>
    values[option] === undefined ? undefined : { name: values[option], place: valuePlaces[option] ?? place }
  const recorder = new DataRecorder(facts, place, {
    form: values.dataForm,
    column: named('dataColumn'),
    count: named('dataCount'),
    chosen: values.sets && { names: values.sets, place: places.sets! },
    keepOutside: values.universe !== undefined || values.outside !== undefined,
    keepMembers: values.tableMembers === true || values.show?.includes('members') === true,
  })
  const { inclusive = false, delimiter } = readText(text, formatOf(path, text), recorder)
  readData?.onAccount?.(recorder.account)
  recorder.finish({ lang: values.lang, source: delimiter === ';' ? 'file with semicolons' : 'file' })
  if (facts.claims.length + facts.members.size === 0 && !facts.problems.failed)
    throw refusal(place, 'empty-data', 'The file puts nothing in any set.', 'Add rows below its header.')
  return inclusive
}

/** Tells whether the block's data file, if it has one, could be read. */
export function recordData(chosen: Chosen, facts: Facts, readData?: ReadData): boolean {
  const { values, places } = chosen
  const { data } = values
  if (data === undefined) {
    for (const name of ['sets', 'dataForm', 'dataColumn', 'dataCount'] as const) {
      if (!places[name] || places.data) continue
      const reason = `\`${spelling(name)}\` is about a data file, and the block has none.`
      const hint = 'Add a `data:` line, or remove it. For sets that all overlap, write `venn: A, B, C`.'
      facts.problems.error(places[name], 'unused-option', reason, hint)
    }
    return !places.data
  }
  const inclusive = facts.problems.attempt(() => loadData(data, chosen, facts, readData))
  // The file knows better than a default for every block, and the block knows better than the file.
  if (inclusive && !places.sizes) values.sizes = 'inclusive'
  return inclusive !== undefined
}
