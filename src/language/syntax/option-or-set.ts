import { spelling, YIELDING } from '../options/option-names.js'
import { accepts } from '../options/option-values.js'
import { cite } from '../problems/cite.js'
import type { Problems } from '../problems/problems.js'
import { nameKey } from '../text/normalize.js'
import { unquote } from '../text/quotes.js'
import type { Block, OptionLine } from './read-block.js'
import { namesIn, type Statement, type ZoneStatement } from './statement.js'

/** A line such as `Rotate: 90`, which reads both as an option whose name is not reserved and as a set. */
export interface TwoWays {
  option: OptionLine
  statement: ZoneStatement
}

const isZone = (statement: Statement): statement is ZoneStatement => statement.kind === 'zone'
const startsSmall = (name: string): boolean => /^[a-z]/.test(name)

/** What the lines that are in no doubt have. */
interface Rest {
  names: Set<string>
  isEmpty: boolean
  hasSizes: boolean
  hasData: boolean
  /** For each name that is written with a colon, whether it starts with a small letter. */
  colonCases: Set<boolean>
}

function restOf(statements: readonly Statement[], options: readonly OptionLine[]): Rest {
  const zones = statements.filter(isZone)
  return {
    names: new Set(statements.flatMap(namesIn).map(({ text }) => nameKey(text))),
    isEmpty: statements.length === 0,
    hasSizes: zones.some(({ size }) => size?.numeral.value),
    hasData: options.some(({ name }) => name === 'data'),
    colonCases: new Set(zones.filter(({ colon }) => colon).map(({ names }) => startsSmall(names[0].text))),
  }
}

/** A line is the option, a set, or a set that may be meant as the option. */
type Reading = 'option' | 'set' | 'doubtful'

/** What the rest of the block says of the line. */
function readingOf({ option, statement }: TwoWays, rest: Rest): Reading {
  const { key, name, value } = option
  if (rest.names.has(key)) return 'set'
  if (rest.hasData) return 'option'
  // Once one zone has a size, each needs one.
  if (!rest.isEmpty && rest.hasSizes !== Boolean(statement.size?.numeral.value)) return 'option'
  if (!accepts(name, unquote(value)) || (name === 'shade' && statement.size)) return 'set'
  const hasPeers = rest.colonCases.has(startsSmall(key))
  if (!startsSmall(key)) return hasPeers || rest.isEmpty ? 'set' : 'doubtful'
  return hasPeers && !key.includes('-') ? 'doubtful' : 'option'
}

/** The same for an option that yields. Its line has no size, so it is a set unless every set of the block needs one. */
function yieldingReadingOf({ option: { key }, statement }: TwoWays, rest: Rest): Reading {
  if (rest.names.has(nameKey(statement.names[0].text))) return 'set'
  if (rest.hasSizes && !rest.hasData) return 'option'
  const hasPeers = rest.colonCases.has(true) || (rest.isEmpty && !rest.hasData)
  return startsSmall(key) && !hasPeers ? 'doubtful' : 'set'
}

function plainlyAsOption({ option: { key, name, value }, statement }: TwoWays): string {
  if (!startsSmall(key)) return `\`${spelling(name)}\` in lower case`
  return name === 'heading' && statement.size
    ? `\`heading: "${value}"\``
    : `\`${spelling(name)}=${value}\` on the fence`
}

/** Leaves each such line among the block's statements, or moves it to its options. */
export function settleTwoWays(lines: readonly TwoWays[], block: Block, problems: Problems): void {
  if (lines.length === 0) return
  const restWithout = (some: readonly TwoWays[]): Rest => {
    const inDoubt = new Set<Statement>(some.map(({ statement }) => statement))
    return restOf(
      block.statements.filter((statement) => !inDoubt.has(statement)),
      block.options,
    )
  }
  // A yielding line that stays a set bears on the other lines as any set does, so it is settled first.
  const yielding = lines.filter(({ option }) => YIELDING.includes(option.name))
  const others = lines.filter(({ option }) => !YIELDING.includes(option.name))
  settle(yielding, yieldingReadingOf, restWithout(lines), block, problems)
  settle(others, readingOf, restWithout(others), block, problems)
}

function settle(lines: readonly TwoWays[], read: typeof readingOf, rest: Rest, block: Block, problems: Problems): void {
  const taken = new Set<Statement>()
  for (const line of lines) {
    const { option, statement } = line
    const reading = read(line, rest)
    if (reading === 'option') {
      taken.add(statement)
      block.options.push(option)
    } else if (reading === 'doubtful') {
      const hint = `For the option, write ${plainlyAsOption(line)}. For a set, write \`=\` in place of the colon.`
      problems.warn(option.place, 'option-as-set', `${cite(option.key)} is read as a set.`, hint)
    }
  }
  block.statements = block.statements.filter((statement) => !taken.has(statement))
  block.options.sort((a, b) => a.place.line - b.place.line)
}
