import { type Diagram, HEADER, readFrontMatter, readMermaidLine, skipComment } from '../mermaid/read-mermaid.js'
import { translate } from '../mermaid/translate.js'
import { keywordKey, type OptionName, optionNamed } from '../options/option-names.js'
import type { Problems } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { type Name, Scanner } from '../text/scanner.js'
import { settleDisjoints } from './disjoint-or-name.js'
import { settleTwoWays } from './option-or-set.js'
import { type Doubts, readLine, readOptionValue } from './read-line.js'
import type { Statement } from './statement.js'

/** An option as a block or its meta wrote it. */
export interface OptionLine {
  name: OptionName
  /** The name as it was typed. */
  key: string
  value: string
  place: Place
  valuePlace: Place
  /** The value as a program would give it, where it was translated and not written. */
  typed?: unknown
  /** Whether it carries on from an earlier panel. */
  isCarried?: boolean
}

/** A whole block, or one of its panels. */
export interface Block {
  /** Of its first line that says anything. */
  place?: Place
  /** Whether it was translated from Mermaid's syntax. */
  isMermaid?: boolean
  options: OptionLine[]
  statements: Statement[]
  /** Whether every line that may describe sets could be read. */
  complete: boolean
}

const PANEL_BREAK = /-{3,} *(?:\n|#|\/\/)/y
/** Mermaid's names for what a screen reader is told. */
const ACCESSIBLE: Record<string, OptionName> = { acctitle: 'title', accdescr: 'alt' }

/** Takes the line if it is `option: value`. In a Mermaid diagram, such a line can be nothing else. */
function readMermaidOption(scanner: Scanner, block: Block, problems: Problems): boolean {
  const place = scanner.place()
  const key =
    scanner
      .fork()
      .take(/[a-z-]+:/iy)
      ?.slice(0, -1) ?? ''
  const name = Object.hasOwn(ACCESSIBLE, keywordKey(key)) ? ACCESSIBLE[keywordKey(key)] : optionNamed(key)
  if (!name) return false
  scanner.at += key.length + 1
  block.options.push({ name, key, place, valuePlace: scanner.place(), value: readOptionValue(scanner, name, problems) })
  return true
}

/** Reads up to the end of the text, or to a line of `---`, where the scanner then stays. */
function readPanel(scanner: Scanner, mayBeMermaid: boolean, title: Name | undefined, problems: Problems): Block {
  const block: Block = { options: [], statements: [], complete: true }
  const doubts: Doubts = { options: [], disjoints: [] }
  const diagram: Diagram = { title, subsets: [], texts: [], styles: [] }
  const read = (): void => {
    const isAtStart = mayBeMermaid && block.statements.length === 0
    if (isAtStart && scanner.take(HEADER)) block.isMermaid = true
    if (isAtStart && scanner.sees(/%%/y)) skipComment(scanner, problems)
    else if (!block.isMermaid) readLine(scanner, block, doubts, problems)
    else if (!readMermaidOption(scanner, block, problems)) readMermaidLine(scanner, diagram)
  }
  for (let more = true; more && !scanner.sees(PANEL_BREAK); more = scanner.nextLine()) {
    if (scanner.sees(/\n|#|\/\//y)) continue
    block.place ??= scanner.place()
    if (!problems.succeeds(read)) block.complete = false
  }
  if (block.isMermaid) translate(diagram, block, problems)
  block.statements = settleDisjoints(doubts.disjoints, block.statements, problems)
  settleTwoWays(doubts.options, block, problems)
  return block
}

/** What stands between a block's lines of `---`, where that is anything, and the option lines of all of it. */
export function readBlock(source: string, problems: Problems): { panels: Block[]; options: OptionLine[] } {
  const scanner = new Scanner(source, { line: 1, column: 1 })
  const mayBeMermaid = /venn-beta/i.test(scanner.folded)
  let title = mayBeMermaid ? readFrontMatter(scanner, problems) : undefined
  const blocks: Block[] = []
  do {
    blocks.push(readPanel(scanner, mayBeMermaid, title, problems))
    title = undefined
  } while (scanner.sees(PANEL_BREAK) && scanner.nextLine())
  const written = blocks.filter(({ place }) => place)
  return { panels: written.length > 0 ? written : [blocks[0]], options: written.flatMap(({ options }) => options) }
}
