/** The tables that were given to the page, by file name. */
export type Tables = ReadonlyMap<string, Blob>

/** A browser knows no folders, so `data: ../data/survey.csv` finds a table by its last part. */
export const fileNameOf = (path: string): string => path.split(/[/\\]/).at(-1)!

/** Enough to tell a table from a block. */
const SNIFFED_CHARACTERS = 20_000
const DELIMITERS = ['\t', ',', ';', '|']
const JSON_START = /^\s*(?:\{\s*"|\[\s*[[{])/
/** A block in its fence, or in Mermaid's syntax. */
const BLOCK_START = /^\s*(?:(?:```|~~~).*euler|venn-beta\b)/
/** A comment, an option, or a line with one of the language's signs or verbs. */
const STATEMENT = /^\s*(?:#\s|\/\/|[^\t,;|:]+:\s)|[={}⊂⊆⊃⊇]|[^\t,;|][<>](?! ?\d)|\b(?:overlaps?|disjoint)\b/

/** The name to give pasted text if it is a table, and not lines of a block. */
export function pastedTableName(text: string): string | undefined {
  if (JSON_START.test(text)) return 'pasted.json'
  const lines = text
    .slice(0, SNIFFED_CHARACTERS)
    .split(/[\r\n]+/)
    .filter((line) => line.trim())
  // A quoted cell may hold anything.
  const rows = lines.map((line) => line.replace(/"[^"]*"/g, '""'))
  const most = (holds: (row: string) => boolean): boolean => rows.filter(holds).length > rows.length / 2
  if (rows.length < 2 || most((row) => STATEMENT.test(row)) || rows.some((row) => BLOCK_START.test(row)))
    return undefined
  const delimiter = DELIMITERS.find((sign) => most((row) => row.includes(sign)))
  // Tabs that only indent part no cells.
  if (!delimiter || rows.every((row) => !row.trimStart().includes(delimiter))) return undefined
  return delimiter === '\t' ? 'pasted.tsv' : delimiter === '|' ? 'pasted.txt' : 'pasted.csv'
}

/** Whether text that follows this is in a member list, where rows of names are no table. */
export const endsInList = (before: string): boolean => before.lastIndexOf('{') > before.lastIndexOf('}')
