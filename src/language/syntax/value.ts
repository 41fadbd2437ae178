import type { Shape } from '../../geometry/shape.js'
import { cite } from '../problems/cite.js'
import { type Problems, refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { AMOUNT, readAmount } from '../text/amount.js'
import { tidyText } from '../text/normalize.js'
import type { Numeral } from '../text/numeral.js'
import { opensQuote, readQuoted } from '../text/quotes.js'
import type { Name, Scanner } from '../text/scanner.js'
import { readShape, SHAPE_START } from './shape-call.js'

export interface Size {
  numeral: Numeral
  place: Place
}

/** What stands after a zone's `=`. */
export interface Value {
  size?: Size
  text?: string
  members?: Name[]
  shapes?: Shape[]
  /** The path of a file that lists members. */
  file?: Name
}

const NUMBER = /[-+]? ?[.,]?\d/y
/** A currency sign may also start a text, such as `$5 and under`. */
const PRICE = new RegExp(`${AMOUNT.source}(?! *[\\p{L}\\d–+-])`, 'uy')
/** It runs to a text, a comment or the end of the line. */
export const PATH = /\.\.?[/\\](?:[^ \n]| (?! *["“#\n]| *\/\/))*/y
/** The comma of a pair such as `(1, 2)` does not end it. */
const MEMBER = /(?:\([^(){}\n]*\)|[^,;{}\n])*/y
/** A line that cannot be part of a member list, and so shows that the list was left open. */
const STATEMENT = /[^,"“„{}\n=]*= *[{\d]/y
export const COMMENT_IN_NAME = / (?:#(?: |$)|\/\/)/
export const LINE_END = /[,;]? *(?:\n|(?<= )(?:#|\/\/))/y

export const seesSize = (scanner: Scanner): boolean => scanner.sees(NUMBER) || scanner.sees(PRICE)

export function startsValue(scanner: Scanner): boolean {
  const next = scanner.peek()
  if (next === '{' || next === '∅' || opensQuote(next)) return true
  if (seesSize(scanner) || scanner.sees(PATH)) return true
  return scanner.sees(SHAPE_START) || readQuoted(scanner.typed, scanner.at) !== undefined
}

function checkMember({ text, place, quoted }: Name, scanner: Scanner, problems: Problems): void {
  if (!quoted && COMMENT_IN_NAME.test(text)) {
    const hint = 'Put a comma before the comment, or quote the member.'
    problems.error(place, 'bad-member', `The member ${cite(text)} may end in a comment.`, hint)
  }
  if (',}\n'.includes(scanner.peek())) return
  const hint = 'Put commas between members, and double quotes round a member that holds signs.'
  problems.error(scanner.place(), 'bad-member', `A comma was expected at ${cite(scanner.restOfLine())}.`, hint)
  scanner.take(/[^\n]*(?=\})|[^\n]*/y)
}

function skipComment(scanner: Scanner, problems: Problems): void {
  if (scanner.sees(/#[^ #\n]/y)) {
    const hint = 'Put the member in double quotes, or a space after the `#` of a comment.'
    problems.error(scanner.place(), 'bad-member', 'This line could be a member or a comment.', hint)
  } else if (scanner.sees(/#|\/\//y)) scanner.take(/[^\n]*/y)
}

/** A list in braces, over any number of lines. A line break parts members as a comma does. */
function readMembers(scanner: Scanner, problems: Problems): Name[] {
  const open = scanner.place()
  const members: Name[] = []
  let commas = false
  let withoutComma: Name | undefined
  scanner.skip('{')
  for (let parted = true; !scanner.skip('}'); ) {
    if (scanner.skip(',')) commas = parted = true
    else if (scanner.sees(/(?<= )(?:#|\/\/) [^}\n]*\n/y)) scanner.take(/[^\n]*/y)
    else if (scanner.peek() === '\n') {
      if (!scanner.nextLine() || scanner.sees(STATEMENT))
        throw refusal(
          open,
          'unclosed-list',
          'This member list is not closed.',
          'Add a `}`, or quote a member that holds `=`.',
        )
      skipComment(scanner, problems)
    } else {
      const member = scanner.name(MEMBER)
      if (!parted) withoutComma ??= member
      if (member.text) members.push(member)
      parted = false
      checkMember(member, scanner, problems)
    }
  }
  if (commas && withoutComma) {
    const reason = `No comma comes before ${cite(withoutComma.text)}, which is read as a member of its own.`
    problems.warn(withoutComma.place, 'missing-comma', reason, 'Add the comma, or keep each member on one line.')
  }
  return members
}

function readSize(scanner: Scanner): Size {
  const place = scanner.place()
  const start = scanner.at
  const numeral = readAmount(scanner.take(AMOUNT)!)
  if (numeral && (scanner.sees(LINE_END) || scanner.sees(/[,;] *\S/y) || (startsValue(scanner) && !seesSize(scanner))))
    return { numeral, place }
  scanner.at = start
  const hint =
    'Write a number, such as `1200`, `12.5`, `40%`, `900k` or `$12B`, and any text after it in double quotes.'
  throw refusal(place, 'bad-size', `${cite(scanner.restOfLine())} is not a size.`, hint)
}

/** A size, a text, members and shapes, in any order, up to the end of the line. */
export function readValue(scanner: Scanner, problems: Problems): Value {
  const value: Value = {}
  for (let isFirst = true; isFirst || !scanner.sees(LINE_END); isFirst = false) {
    const place = scanner.place()
    const start = scanner.at
    if (!isFirst) scanner.skip(',')
    const text = value.text === undefined ? scanner.quoted() : undefined
    if (text !== undefined) value.text = tidyText(text)
    else if (!value.members && scanner.peek() === '{') value.members = readMembers(scanner, problems)
    else if (!value.members && scanner.skip('∅')) value.members = []
    else if (!value.size && seesSize(scanner)) value.size = readSize(scanner)
    else if (!value.file && scanner.sees(PATH)) value.file = { text: scanner.takeTyped(PATH), place, quoted: false }
    else if (scanner.sees(SHAPE_START)) value.shapes = [...(value.shapes ?? []), readShape(scanner)]
    else {
      scanner.at = start
      const hint = 'Write one statement a line, with at most one size, one text and one member list.'
      throw refusal(place, 'unexpected-text', `${cite(scanner.restOfLine())} does not belong here.`, hint)
    }
  }
  return value
}
