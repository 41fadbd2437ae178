import { cite } from '../problems/cite.js'
import { type Problems, refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { readNumeral } from '../text/numeral.js'
import { readQuoted } from '../text/quotes.js'
import type { Name, Scanner } from '../text/scanner.js'
import { type DefinitionStatement, readDefinition } from './definition.js'
import { QUOTE_IT, readNames } from './set-names.js'
import { LINE_END, readValue, startsValue, type Value } from './value.js'

export interface ZoneStatement extends Value {
  kind: 'zone'
  names: Name[]
  /** Whether it was written `Name: 40`. */
  colon?: boolean
}

/** One link of a chain such as `A, B < C < D`. */
export interface Link {
  relation: '<' | '>' | '=' | 'overlaps' | 'disjoint'
  /** As it was typed. */
  sign: string
  left: Name[]
  right: Name[]
  place: Place
}

export type Statement =
  ZoneStatement | DefinitionStatement | { kind: 'chain'; links: Link[] } | { kind: 'venn'; names: Name[] }

/** Each mention of a set in a statement. */
export function namesIn(statement: Statement): Name[] {
  if (statement.kind === 'definition') return [statement.name, ...statement.operands]
  if (statement.kind !== 'chain') return statement.names
  return [...statement.links[0].left, ...statement.links.flatMap(({ right }) => right)]
}

/** A name runs to the next sign, or to a word that is one. */
const bareName = (colon: string, words = 'overlaps'): RegExp =>
  new RegExp(`(?:[^&<>⊂⊆⊊⊃⊇⊋=≡,;:{}\\n ]| (?!(?:${words})[ "“\\n])|${colon})*`, 'iy')
/** The colons of `std::map` and `GO:0005515` are part of the name, and that of `Apples:40` is not. */
const NAME = bareName(':(?![ \\n"“{1-9.+-]|0(?!\\d)|circle|ellipse|polygon)')
/** Before an `=` or a relation, a colon that has no space after it cannot be anything else. */
const NAME_IN_EQUATION = bareName(':(?![ \\n])')
const NAME_BESIDE_DISJOINT = bareName(':(?![ \\n])', 'overlaps|(?:is |are )?disjoint')
const EQUATION = /[^"“{\n]*?(?:[=<>⊂⊆⊃⊇]|: | overlaps )/iy

const SIGN = /[<>=]=?|[⊂⊆⊊⊃⊇⊋≡]|(?:overlaps|(?:is |are )?disjoint(?: (?:from|with))?)(?=[ "“\n])/iy
const BEFORE_WHOLE_NUMBER = /=(?= *\d{1,15} *\n)/y
const NOT_A_NAME = /[-–—…+~≈$€£¥([?∞]|(?:nan|inf|infinity|null|undefined|n\/?a|tbd) *\n/iy

function expectEnd(scanner: Scanner): void {
  if (scanner.sees(LINE_END)) return
  const hint = `Join the sets of a zone with \`&\`, and put \`=\` before its size, text or members. ${QUOTE_IT}`
  throw refusal(scanner.place(), 'unexpected-text', `${cite(scanner.restOfLine())} does not belong here.`, hint)
}

/** A comma at the end does no harm, unless the next line would then pass for a zone instead of the list's rest. */
function expectEndOfList(scanner: Scanner): void {
  if (scanner.sees(/, *\n(?![^\n]*(?:[=:&<>⊂⊆⊃⊇#]|\/\/| overlaps )) *\S/y))
    throw refusal(scanner.place(), 'unexpected-text', 'A list of sets cannot run on.', 'Keep it on one line.')
  expectEnd(scanner)
}

export function readVenn(scanner: Scanner): Statement {
  const { names, separator } = readNames(scanner, NAME_IN_EQUATION)
  if (separator === '&' || (!separator && !names[0].quoted && names[0].text.includes(' ')))
    throw refusal(names[0].place, 'bad-venn', 'A `venn:` list needs commas.', `Write \`venn: A, B, C\`. ${QUOTE_IT}`)
  expectEndOfList(scanner)
  return { kind: 'venn', names }
}

function relationOf(sign: string): Link['relation'] {
  if ('<⊂⊆⊊'.includes(sign[0])) return '<'
  if ('>⊃⊇⊋'.includes(sign[0])) return '>'
  if ('=≡'.includes(sign[0])) return '='
  return /disjoint/i.test(sign) ? 'disjoint' : 'overlaps'
}

/** Whether what follows an `=` is a zone's content, rather than the name of an equal set. */
function seesContent(scanner: Scanner): boolean {
  if (!startsValue(scanner)) return false
  SIGN.lastIndex = readQuoted(scanner.typed, scanner.at)?.end ?? scanner.at
  while (scanner.folded[SIGN.lastIndex] === ' ') SIGN.lastIndex++
  return !SIGN.test(scanner.folded)
}

function readLink(scanner: Scanner, left: Name[], bare: RegExp): Link {
  const place = scanner.place()
  if (scanner.sees(/(?<=-)>|(?<=!)=|<-|<>|=>|=<|overlaps with /y)) {
    const hint = 'Write `A < B` for a subset, `A overlaps B`, or `A = B`. Sets that nothing relates are apart.'
    throw refusal(place, 'bad-relation', 'There is no such relation.', hint)
  }
  const sign = scanner.take(SIGN)!
  if (sign === '=' && (seesContent(scanner) || scanner.sees(NOT_A_NAME))) {
    const hint = 'Give sizes on lines of their own, and quote a name that holds signs: `"Age < 30" = 40`.'
    throw refusal(place, 'bad-relation', 'A relation cannot have a size or a text.', hint)
  }
  const relation = relationOf(sign)
  const { names: right, separator } = readNames(scanner, bare)
  if (separator === '&') throw zoneInRelation(right)
  if (relation === '=' && left.length + right.length > 2)
    throw refusal(place, 'bad-relation', 'A list cannot be equal to a set.', 'Put members in braces: `A = {x, y}`.')
  return { relation, sign, left, right, place }
}

function zoneInRelation(names: readonly Name[]): Error {
  const reason = `The zone ${cite(names.map(({ text }) => text).join(' & '))} cannot stand in a relation.`
  const hint = 'Relate sets one by one, or quote a name that holds signs, such as `"R&D"` or `"Age < 30"`.'
  return refusal(names[0].place, 'bad-relation', reason, hint)
}

/** Throws for what stands where a zone's content should. */
function refuseContent(scanner: Scanner, names: readonly Name[], sign: string): never {
  const rest = scanner.restOfLine().trim()
  const place = scanner.place()
  if (!rest)
    throw refusal(place, 'missing-size', `Nothing follows the \`${sign}\`.`, 'Give a size, or remove the sign.')
  const hint =
    sign === ':'
      ? 'Put members in braces, and double quotes round a text or round a name that holds a colon.'
      : `Put a text in double quotes and members in braces.${names.length > 1 ? '' : ' Between equal sets, write `==`.'}`
  throw refusal(place, 'bad-size', `${cite(rest)} is not a size, a quoted text or a member list.`, hint)
}

const zoneOf = (names: Name[], colon: boolean, { size, text, members, shapes, file }: Value): ZoneStatement => ({
  kind: 'zone',
  names,
  colon,
  size,
  text,
  members,
  shapes,
  file,
})

/** A line that describes sets. The word `disjoint` is part of a bare name, unless it is said to be a relation. */
export function readStatement(scanner: Scanner, problems: Problems, disjointRelates = false): Statement {
  const bare = disjointRelates ? NAME_BESIDE_DISJOINT : scanner.sees(EQUATION) ? NAME_IN_EQUATION : NAME
  const { names, separator } = readNames(scanner, bare)
  // Most lines end in a whole number, which can be nothing but a size.
  if (separator !== ',' && scanner.take(BEFORE_WHOLE_NUMBER)) {
    const place = scanner.place()
    return zoneOf(names, false, { size: { numeral: readNumeral(scanner.take(/\d+/y)!)!, place } })
  }
  const definition = names.length === 1 && readDefinition(scanner, names[0])
  if (definition) return definition
  const start = scanner.at
  const sign = scanner.take(/:=?|=(?![=<>])(?<!!=)/y)
  const isZone = sign
    ? sign !== '=' || separator === '&' || seesContent(scanner) || scanner.sees(NOT_A_NAME) || scanner.peek() === '\n'
    : !scanner.sees(SIGN)
  if (isZone) {
    if (separator === ',') {
      const hint = 'Write `A & B` for a zone, `venn: A, B` for sets that overlap, or quote a name that holds a comma.'
      throw refusal(names[0].place, 'bare-list', 'A list with commas is not a zone.', hint)
    }
    if (!sign) expectEnd(scanner)
    else if (!startsValue(scanner)) refuseContent(scanner, names, sign)
    return zoneOf(names, sign === ':', sign ? readValue(scanner, problems) : {})
  }
  scanner.at = start
  if (separator === '&') throw zoneInRelation(names)
  const links: Link[] = []
  while (scanner.sees(SIGN)) links.push(readLink(scanner, links.at(-1)?.right ?? names, bare))
  expectEndOfList(scanner)
  return { kind: 'chain', links }
}
