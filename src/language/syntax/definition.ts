import { cite } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { readQuoted } from '../text/quotes.js'
import type { Name, Scanner } from '../text/scanner.js'
import { readName } from './set-names.js'
import { LINE_END, PATH, startsValue } from './value.js'

/** `Integers = Even | Odd`, or `Rhombuses = Kites & Parallelograms`. */
export interface DefinitionStatement {
  kind: 'definition'
  name: Name
  operator: '|' | '&'
  operands: Name[]
  place: Place
}

const EQUALS = /==?|≡/y
const OPERATOR = /[|∪&]/y
const OPERAND = /(?:[^|∪&<>⊂⊆⊊⊃⊇⊋=≡,;:{}\n ]| (?!overlaps[ "“\n])|:(?![ \n]))*/iy
/** After a size, these start a text or a comment, and a sign within that is no operator. */
const TEXT_OR_COMMENT = /["'‘“”„«「#]|\/\//
const BRACKET_OR_COMPLEMENT = /[!¬]|\((?![^()|∪&\n]*\))/y

const NAME_THE_STEPS = 'A definition joins names with only `|` or only `&`. Give each step a set and a line.'

/** Whether a name and an operator come next. */
function seesOperands(scanner: Scanner): boolean {
  if (scanner.sees(PATH)) return false
  const isValue = startsValue(scanner)
  const quoted = readQuoted(scanner.typed, scanner.at)
  if (quoted) scanner.at = quoted.end
  else if (TEXT_OR_COMMENT.test(scanner.take(OPERAND)!) && isValue) return false
  return scanner.sees(OPERATOR)
}

function readOperand(scanner: Scanner): Name {
  if (!scanner.sees(BRACKET_OR_COMPLEMENT)) return readName(scanner, OPERAND)
  throw refusal(scanner.place(), 'bad-definition', 'A definition takes no brackets and no complement.', NAME_THE_STEPS)
}

/** The rest of the line after a set's name, if it defines that set. If not, the scanner stays where it was. */
export function readDefinition(scanner: Scanner, name: Name): DefinitionStatement | undefined {
  const place = scanner.place()
  const start = scanner.at
  const isDefinition = scanner.take(EQUALS) !== undefined && seesOperands(scanner)
  scanner.at = start
  if (!isDefinition) return undefined

  scanner.take(EQUALS)
  const operands = [readOperand(scanner)]
  const operator = scanner.peek() === '&' ? '&' : '|'
  while (scanner.sees(OPERATOR)) {
    if ((scanner.peek() === '&') !== (operator === '&'))
      throw refusal(scanner.place(), 'bad-definition', 'A definition cannot mix `|` and `&`.', NAME_THE_STEPS)
    scanner.take(OPERATOR)
    const tight = operator === '&' && scanner.isTight()
    operands.push({ ...readOperand(scanner), tight })
  }
  if (scanner.sees(LINE_END)) return { kind: 'definition', name, operator, operands, place }
  const hint = 'Give sizes, texts and relations lines of their own, and quote a name that holds signs.'
  throw refusal(scanner.place(), 'bad-definition', `${cite(scanner.restOfLine())} cannot follow a definition.`, hint)
}
