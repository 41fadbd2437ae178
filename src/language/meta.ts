import type { OptionLine } from './block.js'
import { optionNamed } from './option-names.js'
import { type Problems, refusal } from './problems.js'
import { unquote } from './quotes.js'
import { Scanner } from './scanner.js'

/** What other plugins write: `{1,3}`, `[name]`, `/word/`, `"text"` and plain words. */
const FOREIGN = /\{[^{}\n]*\}|\[[^[\]\n]*\]|\/[^/\n]*\/|"[^"\n]*"|'[^'\n]*'|“[^“”\n]*”|[^ \n]+/y

function readMetaValue(scanner: Scanner): string {
  if (scanner.sees(/'[^'\n]*'(?=[ ,\n])|‘[^‘\n]*?’(?=[ ,\n])/y))
    return scanner.takeTyped(/.[^\n]*?['’](?=[ ,\n])/y).slice(1, -1)
  const quoted = scanner.quoted()
  if (quoted === undefined) return scanner.takeTyped(/\{[^{}\n]*\}|[^ \n]*/y).replace(/,$/, '')
  if (scanner.sees(/(?<= )|[,;\n]/y)) return quoted
  // Markdown resolves the backslashes of a fence's meta before any plugin sees it.
  const hint = 'Put a value that holds `"` in single quotes, or set the option in the block.'
  throw refusal(scanner.place(), 'bad-option', 'The value goes on after its closing quote.', hint)
}

/** The `key=value` pairs of a fence's meta that are ours. */
export function readMeta(meta: string, problems: Problems): OptionLine[] {
  const scanner = new Scanner(meta.replace(/[\r\n]/g, ' '), { line: 0, column: 1 })
  const options: OptionLine[] = []
  problems.attempt(() => {
    while (scanner.peek() !== '\n') {
      const place = scanner.place()
      const key = scanner.take(/[\w-]+(?= *=|[ ,\n])/y) ?? ''
      const name = optionNamed(key)
      if (!key) scanner.take(FOREIGN)
      else if (!scanner.skip('=')) {
        if (name === 'proportional') options.push({ name, key, value: 'true', place, valuePlace: place })
      } else if (!name) {
        if (!scanner.sees(/(?<= )[\w-]+ *=/y)) scanner.take(FOREIGN)
      } else {
        const valuePlace = scanner.place()
        const value = readMetaValue(scanner)
        // MDX authors write `width={400}`. The braces of `outside={a, b}` are a member list.
        const braced = name !== 'outside' && scanner.folded[valuePlace.column - 1] === '{' && value.endsWith('}')
        options.push({ name, key, value: braced ? unquote(value.slice(1, -1).trim()) : value, place, valuePlace })
      }
    }
  })
  return options
}
