import { refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'

export type Format = 'table' | 'json' | 'gmt'

const WORKBOOK =
  'Export the sheet: choose “CSV UTF-8” under Save As in Excel, or CSV under Download or Export elsewhere.'
const EXPORT = 'Export its table as CSV: `write.csv(table, "data.csv")` in R, or `table.to_csv("data.csv")` in pandas.'
const CONVERT = 'Convert it to CSV or JSON. A new name alone does not do that.'
const COPY = 'Copy its table into a spreadsheet, and export that as CSV.'

/** What is not read, by its extension or by how its content starts. */
const FOREIGN: { what: string; hint: string; extension?: RegExp; start?: RegExp }[] = [
  {
    what: 'a workbook',
    hint: WORKBOOK,
    extension: /\.(?:xls[xmb]?|f?ods|numbers|gsheet)$/i,
    start: /^\xd0\xcf\cQ\xe0/,
  },
  { what: 'an archive', hint: 'Unpack it, and name the file inside.', extension: /\.(?:zip|t?gz|bz2|xz|zst|7z)$/i },
  { what: 'a workbook or an archive', hint: `${WORKBOOK} Unpack an archive.`, start: /^(?:PK\cC\cD|\c_\x8b)/ },
  {
    what: 'in a program’s own format',
    hint: EXPORT,
    extension: /\.(?:parquet|feather|arrow|rds|rda(?:ta)?|sav|dta|sas7bdat|pkl|pickle|h5|mat|sqlite3?|db)$/i,
    start: /^(?:PAR1[^ -~]|SQLite format 3|ARROW1\0)/,
  },
  {
    what: 'a document',
    hint: COPY,
    extension: /\.(?:pdf|docx?|odt|rtf|html?)$/i,
    start: /^(?:%PDF-|\{\\rtf|\s*<(?:!doctype|html[\s>]|table[\s>]\s*[<\w]))/i,
  },
  { what: 'as Python prints it', hint: 'Write it with `json.dump`.', start: /^\s*[[{]+\s*'[^'\n]*': / },
  { what: 'XML', hint: CONVERT, extension: /\.xml$/i, start: /^\s*<\?xml/ },
  {
    what: 'YAML',
    hint: CONVERT,
    extension: /\.ya?ml$/i,
    start: /^(?!\s*[[{])(?:---\s+)?(?:[^\n,;\t]+:\s*\n\s*- |[^\n,;\t]+: \[|- \w+: )/,
  },
  { what: 'Markdown', hint: 'Copy its pipe table into a `.txt` file.', extension: /\.(?:mdx?|markdown)$/i },
]

/** Enough for any of the starts above. */
const START_BYTES = 200
const READABLE = /\.(?:csv|tsv|tab|txt|json|jsonl|ndjson|gmt)$/i
/** As no table's header does. */
const JSON_START = /^\s*(?:\{\s*"|\[\s*(?:\{\s*"|\[\s*"))/

/** Refuses a file that is in none of the formats, with how to export it. */
export function checkFormat(path: string, bytes: Uint8Array, place: Place): void {
  const head = String.fromCharCode(...bytes.subarray(0, START_BYTES)).replace(/^\xef\xbb\xbf/, '')
  const readable = READABLE.test(path)
  const foreign = FOREIGN.find(({ extension, start }) => (readable ? start?.test(head) : extension?.test(path)))
  if (foreign) throw refusal(place, 'data-format', `The file is ${foreign.what}, which is not read.`, foreign.hint)
  // An error quotes from its file, which must not be a way to print any other file of a project.
  if (readable) return
  const hint = 'Export its table as CSV. If it is such text already, end its name in `.csv`, `.tsv`, `.txt` or `.json`.'
  throw refusal(place, 'data-format', 'The file is not CSV, TSV, GMT or JSON.', hint)
}

export function formatOf(path: string, text: string): Format {
  if (/\.gmt$/i.test(path)) return 'gmt'
  return /\.(?:json|jsonl|ndjson)$/i.test(path) || JSON_START.test(text) ? 'json' : 'table'
}
