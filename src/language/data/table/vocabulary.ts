import { readAmount } from '../../text/amount.js'
import { fold } from '../../text/normalize.js'
import { type Numeral, readNumeral } from '../../text/numeral.js'

/** No longer cell is any of the words below, which spares a large file the search. */
const LONGEST = { flag: 12, placeholder: 17, amount: 40, heading: 40 }

const words = (list: string): string[] => list.split(/\s+/)

const YES = words('1 x × yes y true t checked selected ✓ ✔ ✔️ ✅ ☑ ja oui sí si sim wahr vrai verdadero vero waar')
const NO = words('0 - – — no n false f unchecked unselected ✗ ✘ ❌ ☐ nein non não nee falsch faux falso onwaar')
NO.push('not selected')
const FLAGS = new Map([...YES.map((word) => [word, true] as const), ...NO.map((word) => [word, false] as const)])

/** What a cell of a yes/no column says, or nothing if it is no such cell. */
export function flagOf(cell: string): boolean | undefined {
  if (cell.length > LONGEST.flag) return undefined
  // A program may print 1 as `1.0` or `1.00E+00`.
  return (
    FLAGS.get(cell) ??
    FLAGS.get(
      fold(cell)
        .toLowerCase()
        .replace(/(?<=^[01])(?:[.,]0+)?(?:e\+?0+)?$/, ''),
    )
  )
}

/** A cell's number, with any currency. Accounting formats write 0 as `$ -`. */
export function numberIn(cell: string): Numeral | undefined {
  const numeral = readNumeral(cell)
  if (numeral || cell.length > LONGEST.amount || !/\p{Sc}|\d ?(?:[kmb]|bn)$/iu.test(cell)) return numeral
  return readAmount(
    cell
      .replace(/^(\p{Sc}) *-$/u, '$10')
      .replace(/^-(\p{Sc})/u, '$1-')
      .replace(/ +/g, ' '),
  )
}

/** What R, pandas, databases and spreadsheets write for an empty cell. */
export const isMissing = (cell: string): boolean =>
  cell.length <= LONGEST.placeholder && /^(?:NA|<NA>|#?N\/A|#NV|NaN|nan|null|NULL|\\N)$/.test(cell)

/** What a spreadsheet shows for a formula that failed. */
export const isFormulaError = (cell: string): boolean =>
  cell.length <= LONGEST.placeholder && /^(?:#[\p{Lu}¡¿][\p{Lu}/0]+[!?]|#N\/A|#{3,}|Err:\d{3})$/u.test(cell)

/** What people type to fill a cell that has nothing to hold. */
export const isFiller = (cell: string): boolean =>
  cell.length <= LONGEST.placeholder &&
  /^(?:[-–—]+|[.?]|n\/a|n\.a\.|nil|none(?: of (?:these|the above))?|\((?:blank|empty|none)\))$/i.test(cell)

export const isPlaceholder = (cell: string): boolean => isMissing(cell) || isFiller(cell) || isFormulaError(cell)

export const isTotalLabel = (cell: string): boolean => /^(?:(?:grand )?totals?|sum|summe|gesamt):?$/i.test(cell)

/** What a heading suggests that its column holds. It only decides what the cells leave open. `items` and `sets` are lists. */
export type Hint = 'item' | 'items' | 'set' | 'sets' | 'zone' | 'size' | 'text'

const HEADINGS: Record<Hint, string> = {
  item: `item member element name id key person user username email respondent participant employee student customer
    patient sample gene entity title nom nombre`,
  items: 'items members elements elems',
  set: 'set group category tag role class type kind genre team list label gruppe kategorie groupe grupo',
  sets: 'sets groups categories tags roles classes genres teams lists labels memberships gruppen groupes grupos',
  zone: 'zone region combination intersection overlap subset',
  size: 'size sizes count counts n value total freq frequency number amount weight area cardinality percent share % anzahl größe taille',
  text: 'text note notes comment comments remarks caption description',
}
const HINTS = new Map(
  Object.entries(HEADINGS).flatMap(([hint, list]) => words(list).map((word) => [word, hint as Hint])),
)

/** `Set name`, `user_id` and `Size (GB)` count as `set`, `user` and `size`. */
export function hintOf(heading: string): Hint | undefined {
  const plain = fold(heading.slice(0, LONGEST.heading)).toLowerCase()
  return HINTS.get(plain) ?? HINTS.get(plain.replace(/[ _-]?(?:name|id|address)$| ?\(.*\)$/, ''))
}
