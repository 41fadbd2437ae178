import { EulerError } from '../problem.js'
import { bit } from '../sets/zone.js'
import type { Block, OptionLine } from './block.js'
import type { Ledger } from './ledger.js'
import { type OptionName, optionLike, optionNamed, spelling, squeeze } from './option-names.js'
import { READERS } from './option-values.js'
import { WHOLE_BLOCK } from './place.js'
import { Problems } from './problems.js'
import type { Name } from './scanner.js'
import type { Link, Statement, ZoneStatement } from './statement.js'
import { slipsBetween } from './suggest.js'
import { cite, fold, nameKey } from './text.js'

// What the language accepts, but an author has probably not meant. A quoted name is always taken as meant.

const TAKES_NUMBER: readonly OptionName[] = ['width', 'seed', 'tolerance', 'minSize', 'outside']
const TAKES_TEXT: readonly OptionName[] = ['title', 'alt', 'caption', 'universe', 'outside', 'highlight', 'id', 'data']

const usedOnce = (name: Name, ledger: Ledger): boolean =>
  !name.quoted && ledger.sets[ledger.find(name.text)!].uses === 1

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
function checkGlued(ledger: Ledger): void {
  for (const { text, uses, gluedTo } of ledger.sets) {
    const first = gluedTo && ledger.sets[gluedTo.set]
    if (!first || gluedTo.uses !== uses || first.uses !== uses) continue
    const reason = `${cite(`${first.text}&${text}`)} is read as two equal sets, ${cite(first.text)} and ${cite(text)}.`
    // A file's own format uses up double quotes.
    const quote = first.place.file ? "'" : '"'
    const hint = `For one set, write \`${quote}${first.text}&${text}${quote}\`. For two, put spaces round the \`&\`.`
    ledger.problems.warn(first.place, 'name-with-ampersand', reason, hint)
  }
}

/** `A and B`, `A + B`, `A only`, `A 40`, `- A`: a name that is made of other sets' names. */
function checkPhrase({ text, place }: Name, plainZone: boolean, ledger: Ledger): void {
  const isSet = (name?: string): boolean => name !== undefined && ledger.find(name.trim()) !== undefined
  const [, a, word, b] = /^(.+?)( (?:and|or|in|n|x|not) | ?[+/^∧] ?| - )(.+)$/i.exec(text) ?? []
  const hint =
    isSet(a) && isSet(b)
      ? `For the zone in both, write \`&\` in place of \`${word.trim()}\`.`
      : /. (?:overlap|intersects?|contains|includes|subset|is (?:in|inside)) ./i.test(text) && plainZone
        ? 'For a relation, write `A < B` or `A overlaps B`.'
        : isSet(/^(.+) only$/i.exec(text)?.[1] ?? /^only (.+)/i.exec(text)?.[1])
          ? 'A set’s name alone already means that set only.'
          : plainZone && isSet(/^(.+) \d[\d.]*%?$/.exec(text)?.[1])
            ? 'For a size, put `=` before the number.'
            : /^[-*•] /.test(text) && 'Statements take no bullets.'
  if (hint)
    ledger.problems.warn(
      place,
      'doubtful-name',
      `${cite(text)} is read as one set’s name.`,
      `${hint} If it is one, quote it.`,
    )
}

function accepts(name: OptionName, value: string): boolean {
  try {
    READERS[name](value, { label: name, place: WHOLE_BLOCK, problems: new Problems() })
    return true
  } catch (error) {
    if (error instanceof EulerError) return false
    throw error
  }
}

/** `layout = circles`: an option with the wrong sign. */
function checkEquals(name: Name, fits: (option: OptionName) => boolean, ledger: Ledger): void {
  const option = /^[a-z]/.test(name.text) ? optionNamed(name.text) : undefined
  if (!option || !usedOnce(name, ledger) || !fits(option)) return
  const hint = `For the option, write \`${spelling(option)}:\` with a colon. For a set, quote the name.`
  ledger.problems.warn(name.place, 'option-as-set', `${cite(name.text)} is read as a set.`, hint)
}

const suits = ({ size, text, members, shapes }: ZoneStatement, option: OptionName): boolean =>
  !shapes &&
  (option === 'outside' ||
    (size
      ? text === undefined && TAKES_NUMBER.includes(option) && accepts(option, size.numeral.text)
      : !members && text !== undefined && accepts(option, text)))

/** `widht: 400`: it has the form of `Name: 40`, and so is no unknown option. */
function checkColon(statement: ZoneStatement, colonsAreUsual: boolean, ledger: Ledger): void {
  const [name] = statement.names
  const option = usedOnce(name, ledger) ? optionLike(name.text) : undefined
  if (!option || !suits(statement, option)) return
  // `Speed: 40` and `Feed: 30` are ordinary sets. Options are mostly typed in lower case.
  const close = slipsBetween(squeeze(name.text), squeeze(option)) === 1 && option.length > 4
  if (!/^[a-z]/.test(name.text) && !close) return
  const hint = `Did you mean \`${spelling(option)}\`? For a set, write \`=\` in place of the colon.`
  if (colonsAreUsual) ledger.problems.warn(name.place, 'unknown-option', `${cite(name.text)} is read as a set.`, hint)
  else ledger.problems.error(name.place, 'unknown-option', `${cite(name.text)} is not an option.`, hint)
}

/** `Width: 40` among `Height: 30` and `Depth: 20`. */
function checkOptionAmongSets({ name, key, value, place }: OptionLine, problems: Problems): void {
  if (!/^[A-Z]/.test(key) || !/^\d[\d.,]*%?$/.test(value) || name === 'outside') return
  const hint = `For a set, write \`${key} = ${value}\`. For the option, write \`${spelling(name)}\` in lower case.`
  problems.warn(place, 'set-as-option', `${cite(key)} is read as an option, not as a set.`, hint)
}

/** `A = "B"`: a text, though it looks like an equality. */
function checkText({ names, text, size }: ZoneStatement, ledger: Ledger): void {
  const other = text && !size ? ledger.find(text) : undefined
  if (other === undefined || other === ledger.find(names[0].text)) return
  const reason = `${cite(text!)} is read as the zone’s text, though it is also a set.`
  ledger.problems.warn(names[0].place, 'set-as-text', reason, 'For equal sets, write `==`.')
}

function checkLink({ relation, sign, left, right, place }: Link, sized: boolean, ledger: Ledger): void {
  const [a, b] = [left.at(-1)!, right[0]]
  const isAmount = ({ text, quoted }: Name): boolean =>
    !quoted && /^[-+$€£¥]?\.?\d[\d.]*(?: ?%| ?[a-z]{1,7})?$/.test(fold(text))
  if (/^[<>]/.test(sign) && (isAmount(a) || isAmount(b))) {
    const written = `${a.text} ${sign} ${b.text}`
    const hint = `For one set, write \`"${written}"\`. For a relation, quote the number.`
    ledger.problems.warn(place, 'comparison-as-relation', `${cite(written)} is read as one set inside another.`, hint)
  }
  if (relation !== '=' || sign !== '=') return
  checkEquals(a, (option) => TAKES_TEXT.includes(option) || accepts(option, b.text), ledger)
  const isSized = (): boolean => {
    const alone = bit(ledger.find(a.text)!)
    return ledger.claims.some(({ zone, size }) => zone === alone && size !== undefined)
  }
  if (sized && usedOnce(b, ledger) && !isSized()) {
    const hint = 'For a size, write a number; for a text, use double quotes; for equal sets, write `==`.'
    ledger.problems.warn(b.place, 'word-as-set', `${cite(b.text)} is read as a set equal to ${cite(a.text)}.`, hint)
  }
}

const isColon = (statement: Statement): boolean => statement.kind === 'zone' && statement.colon === true

export function findSlips({ statements, options }: Block, ledger: Ledger): void {
  const { problems } = ledger
  checkCase(ledger.sets, 'sets', (text) => ledger.sets[ledger.find(text) ?? -1], problems)
  // As members, `a` and `A` are two letters.
  checkCase(
    ledger.members.values(),
    'members',
    (text) => (text.length > 1 ? ledger.members.get(nameKey(text)) : undefined),
    problems,
  )
  checkGlued(ledger)
  const colons = statements.filter(isColon).length
  if (colons > 0) for (const option of options) checkOptionAmongSets(option, problems)
  const sized = ledger.claims.some(({ size }) => size)
  for (const statement of statements) {
    if (statement.kind === 'chain') for (const link of statement.links) checkLink(link, sized, ledger)
    if (statement.kind !== 'zone') continue
    const { names, size, text, members, shapes, colon } = statement
    for (const name of names)
      if (name.text.length > 2 && name.text.length < 200 && usedOnce(name, ledger))
        checkPhrase(name, !(size || text || members || shapes), ledger)
    if (names.length > 1) continue
    checkText(statement, ledger)
    if (colon) checkColon(statement, colons > 1, ledger)
    else checkEquals(names[0], (option) => suits(statement, option), ledger)
  }
}
