import type { Point, Shape } from '../../geometry/shape.js'
import { choices, cite } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import { didYouMean } from '../problems/suggest.js'
import type { Scanner } from '../text/scanner.js'

const FORMS: Record<string, string> = {
  circle: 'circle(x, y, radius)',
  ellipse: 'ellipse(x, y, radius, radius, degrees)',
  polygon: 'polygon(x y, x y, x y)',
}
const KINDS = Object.keys(FORMS)

/** A shape's name, or any word before a list of numbers: `Apple (1984)` is still a name. */
export const SHAPE_START = /(circle|ellipse|polygon) *\(|([a-z]+)\( *[-+.\d]+[ ,]/iy
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?:deg|°)?(?=[ ,)\n])/iy
/** Past this, or below its inverse, rounding would hide where shapes cross. */
const LARGEST = 1e9

/** The numbers in brackets, and whether a comma comes before each. */
function readArguments(scanner: Scanner, kind: string): { numbers: number[]; commas: boolean[] } {
  const numbers: number[] = []
  const commas: boolean[] = []
  const write = `Write \`${FORMS[kind]}\`, with a point for decimals.`
  for (let comma = false; !scanner.skip(')'); ) {
    const place = scanner.place()
    const number = scanner.take(NUMBER)
    if (number !== undefined) {
      const value = Number.parseFloat(number)
      if (Math.abs(value) > LARGEST)
        throw refusal(place, 'bad-shape', `${cite(number)} is too large.`, 'Use numbers up to 1e9.')
      numbers.push(value)
      commas.push(comma)
      comma = false
    } else if (!comma && numbers.length > 0 && scanner.skip(',')) comma = true
    else if (scanner.peek() !== '\n')
      throw refusal(place, 'bad-shape', `A number was expected at ${cite(scanner.restOfLine())}.`, write)
    else if (!scanner.nextLine() || !scanner.sees(/[-+.,\d)\n]/y))
      throw refusal(place, 'bad-shape', `The ${kind} has no closing bracket.`, write)
  }
  return { numbers, commas }
}

function pointsOf(numbers: readonly number[], commas: readonly boolean[]): Point[] | undefined {
  // Both `0 0, 4 0` and SVG's `0,0 4,0` join each x to its y in one way.
  if (numbers.length < 6 || numbers.length % 2 || commas.some((comma, i) => i % 2 && comma !== commas[1]))
    return undefined
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]])
}

export function readShape(scanner: Scanner): Shape {
  const place = scanner.place()
  const kind = scanner.take(/[a-z]+/iy)!.toLowerCase()
  if (!KINDS.includes(kind))
    throw refusal(
      place,
      'bad-shape',
      `${cite(kind)} is not a shape.`,
      didYouMean(kind, KINDS, `Use ${choices(KINDS)}.`),
    )
  scanner.skip('(')
  const { numbers, commas } = readArguments(scanner, kind)
  const [x, y, rx, ry = rx, angle = 0] = numbers
  const points = kind === 'polygon' && pointsOf(numbers, commas)
  if (points) return { kind, points }
  if (kind === 'polygon' || !(kind === 'circle' ? [3] : [4, 5]).includes(numbers.length)) {
    const needs = kind === 'polygon' ? 'three or more pairs of' : kind === 'circle' ? 'three' : 'four or five'
    throw refusal(place, 'bad-shape', `The ${kind} needs ${needs} numbers.`, `Write \`${FORMS[kind]}\`.`)
  }
  if (Math.min(rx, ry) < 1 / LARGEST)
    throw refusal(place, 'bad-shape', `The ${kind} has no area.`, 'Give it a radius greater than 0.')
  return kind === 'circle' ? { kind, x, y, r: rx } : { kind: 'ellipse', x, y, rx, ry, angle }
}
