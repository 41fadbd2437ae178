import {
  keywordKey,
  type OptionName,
  optionLike,
  optionNamed,
  PLUGIN_OPTIONS,
  spelling,
} from '../options/option-names.js'
import { cite } from '../problems/cite.js'
import type { Problems } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { closest } from '../problems/suggest.js'
import { Scanner } from '../text/scanner.js'
import { readStatement, readVenn, type Statement } from './statement.js'
import { readValue, startsValue } from './value.js'

/** An option as a block or its meta wrote it. */
export interface OptionLine {
  name: OptionName
  /** The name as it was typed. */
  key: string
  value: string
  place: Place
  valuePlace: Place
}

export interface Block {
  options: OptionLine[]
  statements: Statement[]
  /** Whether every line that may describe sets could be read. */
  complete: boolean
}

const KEY = /[a-z][\w -]{0,30}? *:(?!:)/iy
const ONLY_A_SIZE = /[-+]?\d[\d.,_ ]*%? *(?:["“][^\n]*)?\n/y
/** Options whose values are free text. */
export const PROSE: readonly OptionName[] = ['title', 'alt', 'caption', 'universe', 'outside']

function readOptionValue(scanner: Scanner, name: OptionName, problems: Problems): string {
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
  const asSet = `For a set, write \`${key} = 40\`, \`${key} = "text"\` or \`${key} = {a, b}\`; quote a name that holds a colon.`
  problems.error(
    place,
    'unknown-option',
    `${cite(key)} is not an option.`,
    like ? `Did you mean \`${spelling(like)}\`?` : asSet,
  )
  if (!like || like === 'venn' || like === 'data') block.complete = false
}

function readLine(scanner: Scanner, block: Block, problems: Problems): void {
  const place = scanner.place()
  const start = scanner.at
  const key = scanner.take(KEY)?.slice(0, -1).trimEnd()
  if (key) {
    const spaced = /[ \n]/.test(scanner.folded[scanner.at])
    const word = keywordKey(key)
    // A lone size is no path and no list, so `Data: 40` and `Sets: 3` are sets.
    const isSet = ['data', 'sets', 'venn'].includes(word) && scanner.sees(ONLY_A_SIZE)
    const name = optionNamed(key)
    if (name && !isSet) {
      const valuePlace = scanner.place()
      block.options.push({ name, key, place, valuePlace, value: readOptionValue(scanner, name, problems) })
      return
    }
    if (word === 'venn' && !isSet) {
      block.statements.push(readVenn(scanner))
      return
    }
    const isName = / overlaps /i.test(key) || ((!spaced || scanner.peek() === '\n') && !optionLike(key))
    if (!isName && !startsValue(scanner)) {
      reportUnknown(key, place, block, problems)
      return
    }
    scanner.at = start
  }
  block.statements.push(readStatement(scanner, problems))
}

export function readBlock(source: string, problems: Problems): Block {
  const block: Block = { options: [], statements: [], complete: true }
  const scanner = new Scanner(source, { line: 1, column: 1 })
  for (let more = true; more; more = scanner.nextLine()) {
    if (scanner.sees(/\n|#|\/\//y)) continue
    const read = problems.attempt(() => {
      readLine(scanner, block, problems)
      return true
    })
    if (!read) block.complete = false
  }
  return block
}
