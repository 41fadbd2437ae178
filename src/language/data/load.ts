import type { Chosen } from '../chosen.js'
import type { Ledger } from '../ledger.js'
import { MAX_DATA_BYTES } from '../limits.js'
import { spelling } from '../option-names.js'
import type { Place } from '../place.js'
import { refusal } from '../problems.js'
import { cite } from '../text.js'
import { decodeText } from './decode.js'
import { readForm } from './form.js'
import { Intake } from './intake.js'
import { readJson } from './json.js'
import { readTable } from './read-table.js'
import { delimiterOf } from './rows.js'

export type ReadData = (path: string) => Uint8Array

/** One letter before the colon is a Windows drive. */
const URL_START = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i
const EXTENSION = /\.(?:csv|tsv|tab|txt|json)$/i

function readBytes(path: string, place: Place, readData: ReadData | undefined): Uint8Array {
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

/** Enters a data file's members or sizes into the ledger, and tells whether its form makes the sizes inclusive. */
function loadData(path: string, { values, places, valuePlaces }: Chosen, ledger: Ledger, readData?: ReadData): boolean {
  const bytes = readBytes(path, valuePlaces.data!, readData)
  const place = { ...valuePlaces.data!, file: path }
  // An error quotes from its file, which must not be a way to print any other file of a project.
  if (!EXTENSION.test(path))
    throw refusal(
      place,
      'data-format',
      'The file is not CSV, TSV or JSON.',
      'Save it as `.csv`, `.tsv`, `.txt` or `.json`.',
    )
  if (bytes.length > MAX_DATA_BYTES) {
    const reason = `The file is larger than the limit of ${MAX_DATA_BYTES / 2 ** 20} MB.`
    throw refusal(place, 'data-too-large', reason, 'Drop the columns that are not sets, or give zones and their sizes.')
  }
  const text = decodeText(bytes, place, ledger.problems)
  const intake = new Intake(ledger, place, {
    chosen: values.sets && { names: values.sets, place: places.sets! },
    keepOutside: values.universe !== undefined || values.outside !== undefined,
    keepMembers: values.show?.includes('members') === true,
  })
  const delimiter = /\.json$/i.test(path) ? undefined : delimiterOf(text, place)
  if (delimiter) readForm(readTable(text, delimiter, place), values.dataForm, intake)
  const inclusive = !delimiter && readJson(text, values.dataForm, intake)
  intake.finish({ lang: values.lang, source: delimiter === ';' ? 'file with semicolons' : 'file' })
  if (ledger.claims.length + ledger.members.size === 0 && !ledger.problems.failed)
    throw refusal(place, 'empty-data', 'The file puts nothing in any set.', 'Add rows below its header.')
  return inclusive
}

/** Tells whether the block's data file, if it has one, could be read. */
export function enterData(chosen: Chosen, ledger: Ledger, readData?: ReadData): boolean {
  const { values, places } = chosen
  const { data } = values
  if (data === undefined) {
    for (const name of ['sets', 'dataForm'] as const) {
      const reason = `\`${spelling(name)}\` is about a data file, and the block has none.`
      const hint = 'Add a `data:` line, or remove it. For sets that all overlap, write `venn: A, B, C`.'
      if (places[name] && !places.data) ledger.problems.error(places[name], 'unused-option', reason, hint)
    }
    return !places.data
  }
  const inclusive = ledger.problems.attempt(() => loadData(data, chosen, ledger, readData))
  // The file knows better than a default for every block, and the block knows better than the file.
  if (inclusive && !places.sizes) values.sizes = 'inclusive'
  return inclusive !== undefined
}
