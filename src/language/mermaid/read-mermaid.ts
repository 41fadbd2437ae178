import { cite } from '../problems/cite.js'
import { Problems, refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { didYouMean } from '../problems/suggest.js'
import { tidyName, tidyText } from '../text/normalize.js'
import type { Name, Scanner } from '../text/scanner.js'

// The statements of Mermaid's Venn diagrams, as its version 11.17 reads them, and with identifiers in any script.

/** A `set`, or a `union`, which is Mermaid's word for an intersection. */
export interface Subset {
  ids: Name[]
  label?: string
  size?: { value: number; place: Place }
}

export interface TextNode {
  ids: Name[]
  id: Name
  label?: string
}

export interface Style {
  ids: Name[]
  /** By property, in lower case. */
  values: Map<string, Name>
}

export interface Diagram {
  title?: Name
  subsets: Subset[]
  texts: TextNode[]
  styles: Style[]
}

export const HEADER = /venn-beta(?= *(?:\n|%%)| +(?:title|set) )/iy
const RULE = /--- *\n/y
const KEYWORDS = ['title', 'set', 'union', 'text', 'style']
const KEYWORD = new RegExp(`(?:${KEYWORDS.join('|')})(?![\\p{L}\\p{N}_-])`, 'iuy')
const IDENTIFIER = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*(?:(?<=\d)\.\d+)?|[-+]?\d*\.?\d+/uy
const STRING = /"[^"\n]*"|“[^”\n]*”/y
const LABEL = /\[ *(?:"[^"\n]*"|“[^”\n]*”) *\]|\[[^\]"\n]*\]/y
const NUMBER = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?=[ ;\n]|%%)/y
const STYLE_VALUE = /(?:"[^"\n]*"|\([^()\n]*\)|[^,;"\n%]|%(?!%))+/y
const END = /;? *(?:\n|%%)/y

const unquoted = (text: string): string => text.trim().replace(/^["“]([^"]*)["”]$/, '$1')

function unexpected(scanner: Scanner, wanted: string, hint: string): Error {
  const rest = scanner.restOfLine().trim()
  return refusal(scanner.place(), 'bad-mermaid', `${wanted} was expected ${rest ? `at ${cite(rest)}` : 'here'}.`, hint)
}

function readId(scanner: Scanner): Name {
  const place = scanner.place()
  const text = tidyName(unquoted(scanner.takeTyped(STRING) || scanner.takeTyped(IDENTIFIER)))
  if (text) return { text, place, quoted: true }
  throw unexpected(scanner, 'An identifier', 'Write a word such as `A`, or a name in double quotes.')
}

function readIds(scanner: Scanner): Name[] {
  const ids = [readId(scanner)]
  while (scanner.skip(',')) ids.push(readId(scanner))
  return [...new Map(ids.map((id) => [id.text, id])).values()]
}

function readLabel(scanner: Scanner): string | undefined {
  const label = unquoted(scanner.takeTyped(LABEL).slice(1, -1))
  return tidyText(label.replace(/<br ?\/?>/gi, '\n')) || undefined
}

function readSubset(scanner: Scanner, isUnion: boolean): Subset {
  const ids = isUnion ? readIds(scanner) : [readId(scanner)]
  if (isUnion && ids.length < 2) throw unexpected(scanner, 'A second set', 'Write `union A,B`.')
  const label = readLabel(scanner)
  if (!scanner.skip(':')) return { ids, label }
  const place = scanner.place()
  const number = scanner.take(NUMBER)
  if (number === undefined) throw unexpected(scanner, 'A size', 'Write a plain number, as in `set A["Alpha"]:20`.')
  return { ids, label, size: { value: Number(number), place } }
}

/** `text A,B id["label"]`, or without the sets for those of the line before. */
function readText(scanner: Scanner, latest?: Subset): TextNode {
  const first = readIds(scanner)
  const namesSets = first.length > 1 || !(scanner.sees(END) || scanner.peek() === '[' || scanner.sees(KEYWORD))
  if (namesSets) return { ids: first, id: readId(scanner), label: readLabel(scanner) }
  if (latest) return { ids: latest.ids, id: first[0], label: readLabel(scanner) }
  throw refusal(first[0].place, 'bad-mermaid', 'This text is in no set.', 'Put it below a `set` or a `union`.')
}

function readStyle(scanner: Scanner): Style {
  const style: Style = { ids: readIds(scanner), values: new Map() }
  do {
    const place = scanner.place()
    const property = scanner.take(/[\w-]+ *:/y)
    const value = property && scanner.takeTyped(STYLE_VALUE)
    if (!value) throw unexpected(scanner, 'A property and its value', 'Write `style A fill:#ff6b6b`.')
    style.values.set(property.slice(0, -1).trim().toLowerCase(), { text: unquoted(value), place, quoted: true })
  } while (scanner.skip(',') && !scanner.sees(END))
  return style
}

function readStatement(scanner: Scanner, diagram: Diagram): void {
  const keyword = scanner.take(KEYWORD)?.toLowerCase()
  const place = scanner.place()
  if (keyword === 'title') {
    const text = unquoted(scanner.takeTyped(/(?:[^%\n]|%(?!%))*/y).replace(/; *$/, ''))
    diagram.title = { text, place, quoted: true }
  } else if (keyword === 'text') diagram.texts.push(readText(scanner, diagram.subsets.at(-1)))
  else if (keyword === 'style') diagram.styles.push(readStyle(scanner))
  else if (keyword) diagram.subsets.push(readSubset(scanner, keyword === 'union'))
  else {
    const otherwise = 'After `venn-beta`, write `set A["Label"]:20`, `union A,B`, `text`, `style` or `title`.'
    throw unexpected(
      scanner,
      'A Mermaid statement',
      didYouMean(/^\w*/.exec(scanner.restOfLine())![0], KEYWORDS, otherwise),
    )
  }
}

export function readMermaidLine(scanner: Scanner, diagram: Diagram): void {
  while (!scanner.sees(END)) readStatement(scanner, diagram)
}

function warnOfConfiguration(place: Place, problems: Problems): void {
  const hint = 'Remove it. Options such as `width: 480` may stand on lines of their own.'
  problems.warn(place, 'mermaid-config', 'Mermaid’s configuration and themes are not read.', hint)
}

/** Passes over a `%%` comment, or over a `%%{…}%%` directive to its last line. */
export function skipComment(scanner: Scanner, problems: Problems): void {
  if (!scanner.sees(/%%\{/y)) return
  const place = scanner.place()
  warnOfConfiguration(place, problems)
  while (!scanner.restOfLine().includes('}%%'))
    if (!scanner.nextLine()) throw refusal(place, 'bad-mermaid', 'This directive is not closed.', 'Add `}%%`.')
}

/** The lines of the YAML that may stand between two of `---` before the header, if the block starts with that. */
function frontMatterAt(start: Scanner): Scanner[] | undefined {
  const scanner = start.fork()
  while (scanner.peek() === '\n' && scanner.nextLine());
  if (!scanner.sees(RULE)) return undefined
  const lines: Scanner[] = []
  while (scanner.nextLine() && !scanner.sees(RULE)) {
    if (scanner.sees(/(?:title|config|displayMode) *:/y)) lines.push(scanner.fork())
    else if (!scanner.sees(/\n|#/y) && (lines.length === 0 || scanner.place().column === 1)) return undefined
  }
  const rule = scanner.fork()
  const ignored = new Problems()
  while (scanner.nextLine() && scanner.sees(/\n|%%/y)) ignored.attempt(() => skipComment(scanner, ignored))
  return scanner.sees(HEADER) ? [...lines, rule] : undefined
}

/** Passes over any front matter, and gives its title. */
export function readFrontMatter(scanner: Scanner, problems: Problems): Name | undefined {
  const lines = frontMatterAt(scanner)
  if (!lines) return undefined
  const { at: end } = lines.pop()!
  while (scanner.at <= end) scanner.nextLine()
  let title: Name | undefined
  for (const line of lines) {
    const place = line.place()
    if (!line.take(/title *:/y)) warnOfConfiguration(place, problems)
    else title = { text: tidyText(unquoted(line.restOfLine()).replace(/^'(.*)'$/, '$1')), place, quoted: true }
  }
  return title
}
