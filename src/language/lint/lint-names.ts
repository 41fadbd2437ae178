import { bit, has } from '../../sets/zone.js'
import type { Facts } from '../facts/facts.js'
import { cite } from '../problems/cite.js'
import type { Problems } from '../problems/problems.js'
import type { Block, OptionLine } from '../syntax/read-block.js'
import { PROSE } from '../syntax/read-line.js'
import type { Link, ZoneStatement } from '../syntax/statement.js'
import { fold, nameKey } from '../text/normalize.js'
import type { Name } from '../text/scanner.js'

/** The patterns for phrases take quadratic time, and a longer name is no mistyped statement. */
const LONGEST_PHRASE = 200

/** `Made in Japan` and `Living in cities` are names. */
const PARTICIPLE = /(?:ed|ing|made|born|built|sold|found|only|not|lives?|works?)$/i

/** `USD 5`: a size takes only a currency's sign. */
const CURRENCY_CODE = /^(?:USD|EUR|GBP|JPY|CNY|CHF|INR|CAD|AUD|SEK|NOK|DKK|PLN|BRL|kr|Rs)\.? ?\d/

// What the language accepts, but an author has probably not meant. A quoted name is always taken as meant.

function checkCase(
  names: Iterable<Name>,
  what: string,
  find: (text: string) => Name | undefined,
  problems: Problems,
): void {
  /** By their lower case, the names that are not in it. */
  const seen = new Map<string, Name>()
  for (const name of names) {
    const lower = name.text.toLowerCase()
    if (name.quoted || lower === name.text) continue
    const other = seen.get(lower) ?? find(lower)
    if (!other) seen.set(lower, name)
    else if (!other.quoted) {
      const [first, second] = other.place.line > name.place.line ? [name, other] : [other, name]
      const reason = `${cite(second.text)} and ${cite(first.text)} differ only in case, and are read as two ${what}.`
      const hint = `Spell them alike${second.place.file ? '' : ', or quote both'}.`
      problems.warn(second.place, 'names-differ-in-case', reason, hint)
    }
  }
}

/** `R&D`: two names that are never written but glued together. */
function checkGlued(facts: Facts): void {
  for (const { text, uses, gluedTo } of facts.sets) {
    const first = gluedTo && facts.sets[gluedTo.set]
    if (!first || gluedTo.uses !== uses || first.uses !== uses) continue
    const sets = facts.intersections.some(({ operands }) => has(operands, gluedTo.set)) ? 'sets' : 'equal sets'
    const reason = `${cite(`${first.text}&${text}`)} is read as two ${sets}, ${cite(first.text)} and ${cite(text)}.`
    // A file's own format uses up double quotes.
    const quote = first.place.file ? "'" : '"'
    const hint = `For one set, write \`${quote}${first.text}&${text}${quote}\`. For two, put spaces round the \`&\`.`
    facts.problems.warn(first.place, 'name-with-ampersand', reason, hint)
  }
}

/** How to mend a name such as `A and B`, `A - B`, `A only` or `A 40`, which is made of other sets' names. */
function hintForPhrase(text: string, plainZone: boolean, isAlone: boolean, facts: Facts): string | undefined {
  const isSet = (name?: string): boolean => name !== undefined && facts.find(name.trim()) !== undefined
  const [, a, word, b] = /^(.+?)( (?:and|or|in|disjoint|n|x|not|-) | ?[+/\\^∧] ?)(.+)$/i.exec(text) ?? []
  const alone = 'A set’s name alone already means that set only.'
  const isSentence = plainZone && isAlone && (isSet(a) || !PARTICIPLE.test(a))
  if (/ in /i.test(word) && (isSentence || (isSet(a) && isSet(b))))
    return `For a set inside another, write \`${a} < ${b}\`, and for the zone in both, \`${a} & ${b}\`.`
  if (isSet(a) && isSet(b) && / disjoint /i.test(word))
    return '`disjoint` relates sets, on a line with no size or text.'
  if (isSet(a) && isSet(b))
    return /not|[-\\]/i.test(word) ? alone : `For the zone in both, write \`&\` in place of \`${word.trim()}\`.`
  if (isSet(/^(.+) only$/i.exec(text)?.[1] ?? /^only (.+)/i.exec(text)?.[1])) return alone
  if (/^[-*•] /.test(text)) return 'Statements take no bullets.'
  if (!plainZone) return undefined
  if (
    /. (?:overlap|intersects?|contains|includes|subset|inside|within|is (?:an?|in|inside)) .|[≤≥] ?\p{L}/iu.test(text)
  )
    return 'For a relation, write `A < B` or `A overlaps B`.'
  return isSet(/^(.+) \d[\d.]*%?$/.exec(text)?.[1]) ? 'For a size, put `=` before the number.' : undefined
}

function checkPhrases(
  { names, size, text, members, shapes, file }: ZoneStatement,
  options: readonly OptionLine[],
  facts: Facts,
): void {
  const plainZone = !(size || text || members || shapes || file)
  for (const name of names) {
    if (!/\W/.test(name.text) || name.text.length > LONGEST_PHRASE || !facts.isStray(name)) continue
    const { line, column } = names[0].place
    const above =
      plainZone && options.findLast((option) => option.place.line === line - 1 && PROSE.includes(option.name))
    const hint =
      above && column > above.place.column
        ? `Keep \`${above.name}\` on one line.`
        : hintForPhrase(name.text, plainZone, names.length === 1, facts)
    if (hint)
      facts.problems.warn(
        name.place,
        'doubtful-name',
        `${cite(name.text)} is read as a set’s name.`,
        `${hint} If it is one, quote it.`,
      )
  }
}

/** `A = "B"`: a text, though it looks like an equality. */
function checkText({ names, text, size }: ZoneStatement, facts: Facts): void {
  const other = text && !size ? facts.find(text) : undefined
  if (other === undefined || other === facts.find(names[0].text)) return
  const reason = `${cite(text!)} is read as the zone’s text, though it is also a set.`
  facts.problems.warn(names[0].place, 'set-as-text', reason, 'For equal sets, write `==`.')
}

/** `C = A - B` or `C = A or B`: an expression that no definition takes, where a set's name should stand. */
function checkOperand(name: Name, facts: Facts): void {
  if (name.text.length > LONGEST_PHRASE || !facts.isStray(name)) return
  const isSet = (text?: string): boolean => text !== undefined && facts.find(text.trim()) !== undefined
  const [, a, sign, b] = /^(.+?)( (?:and|or|[-–]) |[+\\])(.+)$/i.exec(name.text) ?? []
  const isComplement = /^[!¬]/.test(name.text) && isSet(name.text.slice(1))
  if (!isComplement && !(isSet(a) && isSet(b))) return
  if (isComplement || /[-–\\]/.test(sign)) {
    const hint = `For the rest of a set, make it a part, as in \`A = B | Rest\`. If it is a name, quote it.`
    facts.problems.error(name.place, 'bad-definition', 'A definition takes no difference and no complement.', hint)
  } else {
    const hint = 'Write `|` for a union, or `&` for an intersection. If it is a name, quote it.'
    facts.problems.warn(name.place, 'doubtful-name', `${cite(name.text)} is read as a set’s name.`, hint)
  }
}

function checkLink({ relation, sign, left, right, place }: Link, sized: boolean, facts: Facts): void {
  const [a, b] = [left.at(-1)!, right[0]]
  const isAmount = ({ text, quoted }: Name): boolean =>
    !quoted && /^[-+$€£¥]?\.?\d[\d.]*(?: ?%| ?[a-z]{1,7})?$/.test(fold(text))
  if (/^[<>]/.test(sign) && (isAmount(a) || isAmount(b))) {
    const written = `${a.text} ${sign} ${b.text}`
    const hint = `For one set, write \`"${written}"\`. For a relation, quote the number.`
    facts.problems.warn(place, 'comparison-as-relation', `${cite(written)} is read as one set inside another.`, hint)
  }
  if (relation === '=') checkOperand(b, facts)
  if (relation !== '=' || sign !== '=') return
  const isSized = (): boolean => {
    const alone = bit(facts.find(a.text)!)
    return facts.claims.some(({ zone, size }) => zone === alone && size !== undefined)
  }
  if ((sized || CURRENCY_CODE.test(b.text)) && facts.isStray(b) && !isSized()) {
    const hint = 'For a size, write a number; for a text, use double quotes; for equal sets, write `==`.'
    facts.problems.warn(b.place, 'word-as-set', `${cite(b.text)} is read as a set equal to ${cite(a.text)}.`, hint)
  }
}

export function lintNames(block: Block, facts: Facts): void {
  const { statements, options } = block
  const { problems } = facts
  checkCase(facts.sets, 'sets', (text) => facts.sets[facts.find(text) ?? -1], problems)
  // As members, `a` and `A` are two letters.
  if (facts.members.size > 0)
    checkCase(
      facts.members.twins().map((index) => facts.members.at(index)),
      'members',
      (text) => (text.length > 1 ? facts.members.get(nameKey(text)) : undefined),
      problems,
    )
  checkGlued(facts)
  const sized = facts.claims.some(({ size }) => size)
  for (const statement of statements) {
    if (statement.kind === 'chain') for (const link of statement.links) checkLink(link, sized, facts)
    if (statement.kind === 'definition') for (const operand of statement.operands) checkOperand(operand, facts)
    if (statement.kind !== 'zone') continue
    checkPhrases(statement, options, facts)
    if (statement.names.length === 1) checkText(statement, facts)
  }
}
