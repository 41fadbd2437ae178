import {
  keywordKey,
  type OptionName,
  optionLike,
  optionNamed,
  PLUGIN_OPTIONS,
  reservedOptionLike,
  spelling,
  UNRESERVED,
  YIELDING,
} from '../options/option-names.js'
import { accepts } from '../options/option-values.js'
import { cite } from '../problems/cite.js'
import { Problems } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { closest } from '../problems/suggest.js'
import { unquote } from '../text/quotes.js'
import type { Scanner } from '../text/scanner.js'
import { type DisjointOrName, readWithDisjoint } from './disjoint-or-name.js'
import type { TwoWays } from './option-or-set.js'
import type { Block } from './read-block.js'
import { readStatement, readVenn, type ZoneStatement } from './statement.js'
import { PATH, readValue, seesSize, startsValue } from './value.js'

const KEY = /[a-z][\w -]{0,30}? *:(?!:)/iy
const ONLY_A_SIZE = /\p{Sc}?[-+]?\d[\d.,_ ]*(?:(?:[%kMB]|bn) *)?(?:\p{Sc} *)?(?:["“][^\n]*)?\n/uy
/** Members or a shape, after any size and text, or the rest of a name with a colon in it, as in `shade:dark = 4`. */
const ONLY_OF_SETS =
  /(?:[\d.,% ]|["“][^"“”\n]*["”])*(?:[{∅]|(?:circle|ellipse|polygon) *\()|(?<=:)\p{L}[^\n]*?(?:[=<>]|: | overlaps )/iuy
/** Options whose values are free text. */
export const PROSE: readonly OptionName[] = ['title', 'alt', 'caption', 'heading', 'universe', 'outside']

export function readOptionValue(scanner: Scanner, name: OptionName, problems: Problems): string {
  if (name === 'outside' && scanner.sees(/(?:[\d.,]+ *)?\{[^}\n]*\n/y)) {
    const start = scanner.at
    readValue(scanner, problems)
    return scanner.typed.slice(start, scanner.at)
  }
  const line = scanner.restOfLine()
  const comment = PROSE.includes(name) || /["“]/.test(line) ? -1 : line.search(/\s(?:#\s|\/\/)/)
  return (comment < 0 ? line : line.slice(0, comment)).trim()
}

function reportUnknown(key: string, place: Place, block: Block, problems: Problems): void {
  const pluginOption = PLUGIN_OPTIONS.find((name) => keywordKey(name) === keywordKey(key))
  if (pluginOption) {
    problems.error(place, 'plugin-option', `A block cannot set \`${pluginOption}\`.`, 'Give it to the plugin.')
    return
  }
  const like = closest(key, ['venn']) ?? optionLike(key)
  const otherwise =
    keywordKey(key) === 'disjoint'
      ? 'Write `A disjoint B, C`.'
      : `For a set, write \`${key} = 40\`, \`${key} = "text"\` or \`${key} = {a, b}\`; quote a name that holds a colon.`
  problems.error(
    place,
    'unknown-option',
    `${cite(key)} is not an option.`,
    like ? `Did you mean \`${spelling(like)}\`?` : otherwise,
  )
  if (!like || like === 'venn' || like === 'data') block.complete = false
}

/** A line as a set with a size or a text, if it reads as one. */
function asSet(line: Scanner): ZoneStatement | undefined {
  const ignored = new Problems()
  const statement = ignored.attempt(() => readStatement(line, ignored))
  return statement?.kind === 'zone' ? statement : undefined
}

/** What a line that starts with an option's name may be about, by what follows the colon. */
function kindOfLine(scanner: Scanner, name: OptionName, mayBeName: boolean): 'option' | 'sets' | 'either' {
  if (!UNRESERVED.includes(name)) return 'option'
  if (YIELDING.includes(name)) {
    if (!mayBeName && !startsValue(scanner)) return 'option'
    const value = unquote(readOptionValue(scanner.fork(), name, new Problems()))
    return accepts(name, value) && !seesSize(scanner) ? 'either' : 'sets'
  }
  return scanner.sees(ONLY_OF_SETS) ? 'sets' : startsValue(scanner) ? 'either' : 'option'
}

/** The lines whose reading depends on the rest of the block. */
export interface Doubts {
  options: TwoWays[]
  disjoints: DisjointOrName[]
}

/** One line of the language's own syntax. */
export function readLine(scanner: Scanner, block: Block, doubts: Doubts, problems: Problems): void {
  if (scanner.sees(KEY)) {
    const place = scanner.place()
    const line = scanner.fork()
    const key = scanner.take(KEY)!.slice(0, -1).trimEnd()
    const spaced = /[ \n]/.test(scanner.folded[scanner.at])
    const word = keywordKey(key)
    // A lone size is no path and no list, so `Data: 40` and `Sets: 3` are sets.
    const isSet = ['data', 'sets', 'venn'].includes(word) && scanner.sees(ONLY_A_SIZE)
    const name = optionNamed(key)
    const mayBeName = !spaced || scanner.peek() === '\n'
    const kind = name && !isSet ? kindOfLine(scanner, name, mayBeName) : 'sets'
    if (name && kind !== 'sets') {
      const valuePlace = scanner.place()
      const option = { name, key, place, valuePlace, value: readOptionValue(scanner, name, problems) }
      const statement = kind === 'either' && asSet(line)
      if (statement) {
        doubts.options.push({ option, statement })
        block.statements.push(statement)
      } else block.options.push(option)
      return
    }
    if (word === 'venn' && !isSet) {
      block.statements.push(readVenn(scanner))
      return
    }
    const isName = / overlaps /i.test(key) || (mayBeName && !reservedOptionLike(key))
    const isMisspeltData = scanner.sees(PATH) && optionLike(key) === 'data'
    if (isMisspeltData || (!isName && !startsValue(scanner))) {
      reportUnknown(key, place, block, problems)
      return
    }
    scanner.at = line.at
  }
  block.statements.push(readWithDisjoint(scanner, doubts.disjoints, problems))
}
