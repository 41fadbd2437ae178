import type { Facts } from '../facts/facts.js'
import { keywordKey, type OptionName, optionNamed, reservedOptionLike, spelling } from '../options/option-names.js'
import { accepts } from '../options/option-values.js'
import { cite } from '../problems/cite.js'
import type { Problems } from '../problems/problems.js'
import { typosBetween } from '../problems/suggest.js'
import type { Block, OptionLine } from '../syntax/read-block.js'
import { PROSE } from '../syntax/read-line.js'
import type { ZoneStatement } from '../syntax/statement.js'
import type { Name } from '../text/scanner.js'

/** A shorter option is one typo away from too many ordinary words. */
const SHORTEST_DISTINCTIVE = 5
const TAKES_NUMBER: readonly OptionName[] = ['width', 'seed', 'tolerance', 'minSize']

/** `layout = circles`: an option with the wrong sign. */
function checkEquals(name: Name, fits: (option: OptionName) => boolean, facts: Facts): void {
  const option = /^[a-z]/.test(name.text) ? optionNamed(name.text) : undefined
  if (!option || !facts.isStray(name) || !fits(option)) return
  const hint = `For the option, write \`${spelling(option)}:\` with a colon. For a set, quote the name.`
  facts.problems.warn(name.place, 'option-as-set', `${cite(name.text)} is read as a set.`, hint)
}

const suits = ({ size, text, members, shapes, file }: ZoneStatement, option: OptionName): boolean =>
  !shapes &&
  (option === 'outside' ||
    (file && option === 'data') ||
    (size
      ? text === undefined && TAKES_NUMBER.includes(option) && accepts(option, size.numeral.text)
      : !members && text !== undefined && accepts(option, text)))

/** `widht: 400`: it has the form of `Name: 40`, and so is no unknown option. */
function checkColon(statement: ZoneStatement, colonsAreUsual: boolean, facts: Facts): void {
  const [name] = statement.names
  const option = facts.isStray(name) ? reservedOptionLike(name.text) : undefined
  if (!option || !suits(statement, option)) return
  // `Speed: 40` and `Feed: 30` are ordinary sets. Options are mostly typed in lower case.
  const close = typosBetween(keywordKey(name.text), keywordKey(option)) === 1 && option.length >= SHORTEST_DISTINCTIVE
  if (!/^[a-z]/.test(name.text) && !close) return
  const hint = `Did you mean \`${spelling(option)}\`? For a set, write \`=\` in place of the colon.`
  if (colonsAreUsual) facts.problems.warn(name.place, 'unknown-option', `${cite(name.text)} is read as a set.`, hint)
  else facts.problems.error(name.place, 'unknown-option', `${cite(name.text)} is not an option.`, hint)
}

/** `Width: 40` among `Height: 30` and `Depth: 20`. */
function checkOptionAmongSets({ name, key, value, place }: OptionLine, problems: Problems): void {
  if (!/^[A-Z]/.test(key) || !/^\d[\d.,]*%?$/.test(value) || name === 'outside') return
  const hint = `For a set, write \`${key} = ${value}\`. For the option, write \`${spelling(name)}\` in lower case.`
  problems.warn(place, 'set-as-option', `${cite(key)} is read as an option, not as a set.`, hint)
}

/** Options that are read as sets, and sets that are read as options. */
export function lintOptions({ statements, options }: Block, facts: Facts): void {
  const colons = statements.filter((statement) => statement.kind === 'zone' && statement.colon).length
  if (colons > 0) for (const option of options) checkOptionAmongSets(option, facts.problems)
  for (const statement of statements) {
    if (statement.kind === 'chain') {
      const [{ sign, left, right }] = statement.links
      if (sign === '=') checkEquals(left[0], (option) => accepts(option, right[0].text), facts)
    } else if (statement.kind === 'definition') {
      checkEquals(statement.name, (option) => option === 'highlight' || PROSE.includes(option), facts)
    } else if (statement.kind === 'zone' && statement.names.length === 1) {
      if (statement.colon) checkColon(statement, colons > 1, facts)
      else checkEquals(statement.names[0], (option) => suits(statement, option), facts)
    }
  }
}
