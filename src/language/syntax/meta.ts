import { type OptionName, optionNamed, UNRESERVED, YIELDING } from '../options/option-names.js'
import { isMeantFor } from '../options/option-values.js'
import { Problems, refusal } from '../problems/problems.js'
import { unquote } from '../text/quotes.js'
import { Scanner } from '../text/scanner.js'
import type { OptionLine } from './read-block.js'

/** What other plugins write: `{1,3}`, `[name]`, `/word/`, `"text"` and plain words. */
const FOREIGN = /\{[^{}\n]*\}|\[[^[\]\n]*\]|\/[^/\n]*\/|"[^"\n]*"|'[^'\n]*'|“[^“”\n]*”|[^ \n]+/y

/** Options that their name alone turns on. */
const SWITCHES: readonly OptionName[] = ['proportional', 'markdown', 'tableMembers']

function readOwnValue(scanner: Scanner, name: OptionName): string {
  // MDX authors write `width={400}`. The braces of `outside={a, b}` are a member list.
  const braced = scanner.takeTyped(/\{[^{}\n]*\}/y)
  if (braced) return name === 'outside' ? braced : unquote(braced.slice(1, -1).trim())
  const single = scanner.takeTyped(/'[^\n]{0,2000}?'(?=[ ,\n])|‘[^‘\n]*?’(?=[ ,\n])/y)
  if (single) return single.slice(1, -1)
  const quoted = scanner.quoted()
  if (quoted === undefined) return scanner.takeTyped(/[^ \n]*/y).replace(/,$/, '')
  if (scanner.sees(/(?<= )|[,;\n]/y)) return quoted
  // Markdown resolves the backslashes of a fence's meta before any plugin sees it.
  const hint = 'Put a value that holds `"` in single quotes, or set the option in the block.'
  throw refusal(scanner.place(), 'bad-option', 'The value goes on after its closing quote.', hint)
}

/** Whether the value at the scanner is left to other plugins. An option that yields leaves it in silence, as `scale=2` is no slip. */
function isForeign(scanner: Scanner, name: OptionName, problems: Problems): boolean {
  const read = (): string => readOwnValue(scanner.fork(), name)
  if (YIELDING.includes(name)) return !isMeantFor(name, new Problems().attempt(read) ?? '')
  return UNRESERVED.includes(name) && problems.tolerate(read) === undefined
}

function readPair(scanner: Scanner, problems: Problems): OptionLine | undefined {
  const place = scanner.place()
  const key = scanner.take(/[\w-]+(?= *=|[ ,\n])/y) ?? ''
  const name = optionNamed(key)
  if (key && !scanner.skip('='))
    return name && SWITCHES.includes(name) ? { name, key, value: 'true', place, valuePlace: place } : undefined
  const valuePlace = scanner.place()
  // In `a= b=1`, the next pair is not the value of this one.
  const empty = key !== '' && scanner.sees(/(?<= )[\w-]+ *=/y)
  if (name && !isForeign(scanner, name, problems))
    return { name, key, value: empty ? '' : readOwnValue(scanner, name), place, valuePlace }
  if (!empty) scanner.take(FOREIGN)
  return undefined
}

/** The `key=value` pairs of a fence's meta that are ours. */
export function readMeta(meta: string, problems: Problems): OptionLine[] {
  const scanner = new Scanner(meta.replace(/[\r\n]/g, ' '), { line: 0, column: 1 })
  const options: OptionLine[] = []
  problems.attempt(() => {
    while (scanner.peek() !== '\n') {
      const option = readPair(scanner, problems)
      if (option) options.push(option)
    }
  })
  return options
}
