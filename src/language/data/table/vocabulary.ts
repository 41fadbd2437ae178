import { fold } from '../../text/normalize.js'

/** No longer cell is any of the words below, which spares a large file the search. */
const LONGEST = { flag: 12, missing: 4, heading: 40 }

const words = (list: string): string[] => list.split(/\s+/)

const YES = words('1 x × yes y true t checked ✓ ✔ ✔️ ✅ ☑ ja oui sí si sim wahr vrai verdadero vero waar')
const NO = words('0 - – — no n false f unchecked ✗ ✘ ❌ ☐ nein non não nee falsch faux falso onwaar')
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

/** What R, pandas and spreadsheets write for an empty cell. */
export const isMissing = (cell: string): boolean =>
  cell.length <= LONGEST.missing && /^(?:NA|#?N\/A|NaN|nan|null|NULL)$/.test(cell)

/** What a column holds, as its heading tells. `items` and `sets` hold lists. */
export type Role = 'item' | 'items' | 'set' | 'sets' | 'zone' | 'size' | 'text'

const HEADINGS: Record<Role, string> = {
  item: `item member element name id key person user username email respondent participant employee student customer
    patient sample gene entity title nom nombre`,
  items: 'items members elements elems',
  set: 'set group category tag role class type kind genre team list label gruppe kategorie groupe grupo',
  sets: 'sets groups categories tags roles classes genres teams lists labels memberships gruppen groupes grupos',
  zone: 'zone region combination intersection overlap subset',
  size: 'size count n value total freq frequency number amount weight area cardinality percent share % anzahl größe taille',
  text: 'text note notes comment comments remarks caption description',
}
const ROLES = new Map(
  Object.entries(HEADINGS).flatMap(([role, list]) => words(list).map((word) => [word, role as Role])),
)

/** `Set name`, `user_id` and `Size (GB)` count as `set`, `user` and `size`. */
export function roleOf(heading: string): Role | undefined {
  const plain = fold(heading.slice(0, LONGEST.heading)).toLowerCase()
  return ROLES.get(plain) ?? ROLES.get(plain.replace(/[ _-]?(?:name|id)$| ?\(.*\)$/, ''))
}
