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

/** CSS Color 4, with `gray` for either spelling. */
const NAMES = `aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson currentcolor cyan darkblue darkcyan
darkgoldenrod darkgray darkgreen darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon
darkseagreen darkslateblue darkslategray darkturquoise darkviolet deeppink deepskyblue dimgray dodgerblue firebrick
floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray green greenyellow honeydew hotpink indianred
indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow
lightgray lightgreen lightpink lightsalmon lightseagreen lightskyblue lightslategray lightsteelblue lightyellow lime
limegreen linen magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue
mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy oldlace
olive olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru
pink plum powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna
silver skyblue slateblue slategray snow springgreen steelblue tan teal thistle tomato transparent turquoise violet wheat
white whitesmoke yellow yellowgreen`.split(/\s/)

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i
const FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|var|calc)\($/i

/** One call of a colour function. No other function, no quote and no `;` gets by, so it stays within its attribute. */
function isColorFunction(text: string): boolean {
  if (text.length > LONGEST_FUNCTION || !/^[a-z-]+\([\w #%.,/+()-]+\)$/i.test(text)) return false
  let depth = 0
  for (const { 0: token, index } of text.matchAll(/[\w-]*\(|\)/g)) {
    if (token !== ')' && !FUNCTION.test(token)) return false
    depth += token === ')' ? -1 : 1
    if (depth === 0) return index === text.length - 1
  }
  return false
}

export function readColor(text: string, place: Place): string {
  const color = fold(unquote(text.trim())).trim()
  if (HEX.test(color) || NAMES.includes(color.toLowerCase().replace('grey', 'gray')) || isColorFunction(color))
    return color
  const otherwise = 'Use a CSS colour, such as `teal`, `#c00`, `rgb(0 128 128)` or `var(--brand)`.'
  const hint = HEX.test(`#${color}`) ? `Did you mean \`#${color}\`?` : didYouMean(color, NAMES, otherwise)
  throw refusal(place, 'bad-color', `${cite(text)} is not a colour.`, hint)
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
