import { EulerError } from '../problem.js'
import type { Block, OptionLine } from './block.js'
import type { Ledger } from './ledger.js'
import { type OptionName, optionLike, optionNamed, spelling, squeeze } from './option-names.js'
import { READERS } from './option-values.js'
import { WHOLE_BLOCK } from './place.js'
import { Problems } from './problems.js'
import type { Name } from './scanner.js'
import type { ZoneStatement } from './statement.js'
import { slipsBetween } from './suggest.js'
import { cite } from './text.js'

const TAKES_NUMBER: readonly OptionName[] = ['width', 'seed', 'tolerance', 'minSize']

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
  if (!option || !ledger.isStray(name) || !fits(option)) return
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
  const option = ledger.isStray(name) ? optionLike(name.text) : undefined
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

/** Options that are read as sets, and sets that are read as options. */
export function findOptionSlips({ statements, options }: Block, ledger: Ledger): void {
  const colons = statements.filter((statement) => statement.kind === 'zone' && statement.colon).length
  if (colons > 0) for (const option of options) checkOptionAmongSets(option, ledger.problems)
  for (const statement of statements) {
    if (statement.kind === 'chain') {
      const [{ sign, left, right }] = statement.links
      if (sign === '=') checkEquals(left[0], (option) => accepts(option, right[0].text), ledger)
    } else if (statement.kind === 'zone' && statement.names.length === 1) {
      if (statement.colon) checkColon(statement, colons > 1, ledger)
      else checkEquals(statement.names[0], (option) => suits(statement, option), ledger)
    }
  }
}
