import { namedColors } from '@csstools/color-helpers'
import { srgbOf } from '../../color/srgb.js'
import { cite } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { didYouMean } from '../problems/suggest.js'
import { fold, tidyName } from '../text/normalize.js'
import { unquote } from '../text/quotes.js'
import { type Name, Scanner } from '../text/scanner.js'

/** Room for a mix of two colour functions. It is repeated in the figure for each use. */
const LONGEST_FUNCTION = 200

/** A colour for the named set or set expression, or else for the set at its own position. */
export interface ColorChoice {
  name?: string
  color: string
}

const NAMES = [...Object.keys(namedColors), 'currentcolor', 'transparent']

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i
const FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|var|calc)\($/i

/** A `var(` that no property's name follows. */
const BAD_PROPERTY = /var\((?! *--[\w-]+ *[,)])/i
/** For a message, a right call of each function. */
const EXAMPLES = [
  'rgb(0 128 128)',
  'rgba(0, 128, 128, 0.5)',
  'hsl(180 100% 25%)',
  'hsla(180, 100%, 25%, 0.5)',
  'hwb(180 0% 50%)',
  'lab(48 -30 -9)',
  'lch(48 32 196)',
  'oklab(0.54 -0.09 -0.02)',
  'oklch(0.54 0.09 195)',
  'color(display-p3 0.2 0.5 0.5)',
  'color-mix(in oklch, teal 40%, gold)',
  'light-dark(teal, turquoise)',
  'var(--brand)',
]

/** One call of a colour function. No other function, no quote and no `;` gets by, so it stays within its attribute. */
function isSafeCall(text: string): boolean {
  if (text.length > LONGEST_FUNCTION || !/^[a-z-]+\([\w #%.,/+()-]+\)$/i.test(text)) return false
  let depth = 0
  for (const { 0: token, index } of text.matchAll(/[\w-]*\(|\)/g)) {
    if (token !== ')' && !FUNCTION.test(token)) return false
    depth += token === ')' ? -1 : 1
    if (depth === 0) return index === text.length - 1
  }
  return false
}

/** As in a browser, a call with a custom property in it is taken on trust, since the property may hold anything. */
function isColorCall(text: string): boolean {
  if (!isSafeCall(text)) return false
  if (/var\(/i.test(text)) return !BAD_PROPERTY.test(text)
  return [false, true].every((isDark) => srgbOf(text, { text: '#000', isDark }))
}

function mendFor(color: string): string {
  if (HEX.test(`#${color}`)) return `Did you mean \`#${color}\`?`
  const example = EXAMPLES.find((call) => color.toLowerCase().startsWith(call.slice(0, call.indexOf('(') + 1)))
  if (example) return `Check what is in the brackets. An example is \`${example}\`.`
  return didYouMean(color, NAMES, 'Use a CSS colour, such as `teal`, `#c00`, `rgb(0 128 128)` or `var(--brand)`.')
}

export function readColor(text: string, place: Place): string {
  const color = fold(unquote(text.trim())).trim()
  if (HEX.test(color) || NAMES.includes(color.toLowerCase()) || isColorCall(color)) return color
  throw refusal(place, 'bad-color', `${cite(text)} is not a colour.`, mendFor(color))
}

/** Up to the next space or comma that is not in brackets. */
function takeColor(scanner: Scanner): string {
  const start = scanner.at
  for (let depth = 0; !(depth > 0 ? '\n' : ' ,\n').includes(scanner.folded[scanner.at]); scanner.at++)
    depth += scanner.folded[scanner.at] === '(' ? 1 : scanner.folded[scanner.at] === ')' ? -1 : 0
  return scanner.typed.slice(start, scanner.at)
}

/** A set's name, or an expression with the quotes of the names in it. */
function readKey(scanner: Scanner): Name {
  const start = scanner.at
  const name = scanner.name(/[^=:,"“\n]*/y)
  if (scanner.sees(/[=:]/y)) return name
  scanner.at = start
  return { ...name, text: scanner.takeTyped(/(?:["“][^"“”\n]*["”]|[^=:,\n])*/y) }
}

/** `A = teal, B = #c00`, or a plain list. */
export function readColors(text: string, start: Place): ColorChoice[] {
  const scanner = new Scanner(text.replace(/[\r\n]/g, ' '), start)
  const named = /[=:]/.test(scanner.folded)
  const colors: ColorChoice[] = []
  while (scanner.peek() !== '\n') {
    const name = named ? readKey(scanner) : undefined
    if (name && !(name.text && scanner.take(/[=:]/y))) {
      const hint = 'Write `A = teal, B = #c00`, or colours alone in the order of the sets.'
      throw refusal(name.place, 'bad-color', `${cite(name.text)} is not a set’s name with a colour.`, hint)
    }
    const place = scanner.place()
    colors.push({ name: name && tidyName(name.text), color: readColor(scanner.quoted() ?? takeColor(scanner), place) })
    scanner.skip(',')
  }
  return colors
}
