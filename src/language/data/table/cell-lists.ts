import type { Place } from '../../problems/source-place.js'
import { fold, tidyName } from '../../text/normalize.js'
import { readQuoted } from '../../text/quotes.js'
import type { Name } from '../../text/scanner.js'

/** Parts of one cell that are looked at to tell whether a sign joins names. */
const SAMPLE_PARTS = 200
/** A quote in a cell that does not close this soon is part of a name. */
const LONGEST_QUOTE = 200

/** Lists as programs print them: `["A", "B"]`, `['A', 'B']` and `{A,B}`. */
export const isBracketed = (cell: string): boolean => /^(?:\[.*\]|\{.*\})$/s.test(cell)

/** The names in a cell, which may each be quoted. */
export function splitCell(cell: string, separator: string | undefined, place: Place): Name[] {
  if (isBracketed(cell) && separator !== '&') return splitBare(cell.slice(1, -1), ',', place)
  return separator ? splitBare(cell, separator, place) : [{ text: tidyName(cell), place, quoted: false }]
}

function splitBare(cell: string, separator: string, place: Place): Name[] {
  const folded = fold(cell) + separator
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

/**
 * Whether a sign joins names in these cells: a part of one also stands alone, or at another position.
 * `Paris, France` and `Lyon, France` share a part, but only in the same position.
 */
export function joinsNames(cells: Iterable<string>, sign: string): boolean {
  const positions = new Map<string, number>()
  for (const cell of cells) {
    const parts = fold(cell)
      .split(sign, SAMPLE_PARTS)
      .map((part) => part.trim())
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
