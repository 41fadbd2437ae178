import type { Place } from '../../problems/source-place.js'
import { fold, tidyName } from '../../text/normalize.js'
import { readQuoted } from '../../text/quotes.js'
import type { Name } from '../../text/scanner.js'

/** Parts of one cell that are looked at to tell whether a sign joins names. */
const SAMPLE_PARTS = 200
/** A quote in a cell that does not close this soon is part of a name. */
const LONGEST_QUOTE = 200

/** Lists as programs print them: `["A", "B"]`, `{A,B}`, `('A',)`, `frozenset({'A'})` and `c("A", "B")`. */
const PRINTED_LIST = /^(?:\[(.*)\]|\{(.*)\}|(?:frozen)?set\((?:\{(.*)\})?\)|c?\((["'].*)?\)|character\(0\))$/s

export const isBracketed = (cell: string): boolean => PRINTED_LIST.test(cell)

/** The names in a cell, which may each be quoted. Those in `whole` stay in one piece though they hold the separator. */
export function splitCell(
  cell: string,
  separator: string | undefined,
  place: Place,
  whole: readonly string[] = [],
): Name[] {
  const printed = separator === '&' ? null : PRINTED_LIST.exec(cell)
  // NumPy prints no commas.
  if (printed) return splitBare(printed.slice(1).join('').replaceAll("' '", "','"), ',', place, whole)
  return separator ? splitBare(cell, separator, place, whole) : [{ text: tidyName(cell), place, quoted: false }]
}

/** A cell in ASCII, with the commas of an aside hidden, as in `Tea (green, black)`. Every character keeps its offset. */
const withoutAsides = (cell: string): string => fold(cell).replace(/\([^()]*\)/g, (aside) => aside.replaceAll(',', '_'))

function splitBare(cell: string, separator: string, place: Place, kept: readonly string[]): Name[] {
  const hide = (text: string, name: string): string => text.replaceAll(name, () => name.replaceAll(separator, '_'))
  const folded = kept.map(withoutAsides).reduce(hide, withoutAsides(cell)) + separator
  const names: Name[] = []
  for (let start = 0; start < cell.length; ) {
    const tight = start > 0 && separator === '&' && folded[start] !== ' ' && folded[start - 2] !== ' '
    while (folded[start] === ' ') start++
    const quoted = /["']/.test(folded[start]) ? readQuoted(cell.slice(start, start + LONGEST_QUOTE), 0) : undefined
    const end = folded.indexOf(separator, start + (quoted?.end ?? 0))
    const whole = quoted !== undefined && !folded.slice(start + quoted.end, end).trim()
    const text = tidyName(whole ? quoted.value : cell.slice(start, end))
    if (text) names.push({ text, place, quoted: whole, tight: tight && names.length > 0 })
    start = end + 1
  }
  return names
}

/** The first parts of a cell. Microsoft Forms ends a list with its sign too. */
export function partsOf(cell: string, sign: string): string[] {
  const parts = withoutAsides(cell)
    .split(sign, SAMPLE_PARTS)
    .map((part) => part.trim())
  return parts.length > 1 && !parts.at(-1) ? parts.slice(0, -1) : parts
}

/** Whether a sign joins names in a cell that each stand alone in another. */
export function joinsKnown(cell: string, sign: string, known: ReadonlySet<string>): boolean {
  const parts = partsOf(cell, sign)
  return parts.length > 1 && new Set(parts).size === parts.length && parts.every((part) => known.has(part))
}

/**
 * Whether a sign joins names in these cells: a part of one also stands alone, or at another position.
 * `Paris, France` and `Lyon, France` share a part, but only in the same position.
 */
export function joinsNames(cells: Iterable<string>, sign: string): boolean {
  const positions = new Map<string, number>()
  for (const cell of cells) {
    const parts = partsOf(cell, sign)
    if (parts.includes('')) continue
    for (const [i, part] of parts.entries()) {
      const position = parts.length === 1 ? -1 : i
      if ((positions.get(part) ?? position) !== position) return true
      positions.set(part, position)
    }
  }
  return false
}

export const anyHolds = (cells: Iterable<string>, sign: string): boolean =>
  [...cells].some((cell) => fold(cell).includes(sign))
