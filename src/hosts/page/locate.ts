import type { Problem } from '../../problem.js'
import { type CodeBlock, OPENING_FENCE, splitLines } from './code-block.js'

type Point = Pick<Problem, 'line' | 'column'>

/**
 * Turns places in a block into places in its file. Hosts cut off front matter and expand includes before they parse,
 * so the block is looked for in the `saved` document first, and `parsed` serves only if it is not there.
 */
export function locator(parsed: string, saved: string | undefined): (block: CodeBlock, place: Point) => Point {
  const parsedLines = splitLines(parsed)
  const savedLines = saved === undefined || saved === parsed ? [] : splitLines(saved)
  const shift = linesCutOff(parsedLines.join('\n'), savedLines.join('\n'))

  return (block, place) => {
    if (!block.fence) return { line: Math.max(place.line, 1), column: place.line > 0 ? place.column : 1 }
    const own = splitLines(block.source)
    const savedFence = nearestFence(savedLines, own, block.fence.line + shift)
    const lines = savedFence ? savedLines : parsedLines
    const fence = savedFence ?? block.fence.line
    const opening = OPENING_FENCE.exec(lines[fence - 1] ?? '')

    if (place.line === 0) {
      if (!opening) return block.fence
      const [whole, before, written] = opening
      if (!written || !block.meta || place.column === 0) return { line: fence, column: before.length + 1 }
      return { line: fence, column: whole.length - written.length + columnAsWritten(written, block.meta, place.column) }
    }

    // In HTML the text starts on the line of its tag.
    const line = fence + place.line - (!opening && lines[fence - 1]?.includes('<pre') ? 1 : 0)
    return { line, column: columnInLine(lines[line - 1] ?? '', own[place.line - 1] ?? '', place.column) }
  }
}

function linesCutOff(parsed: string, saved: string): number {
  const body = parsed.trim()
  const start = saved.lastIndexOf(body)
  const linesBefore = (text: string, index: number) => text.slice(0, index).split('\n').length
  return start < 0 ? 0 : linesBefore(saved, start) - linesBefore(parsed, parsed.indexOf(body))
}

/** The line, nearest to the `expected` one, that opens a block with the lines `own`. */
function nearestFence(lines: readonly string[], own: readonly string[], expected: number): number | undefined {
  const opens = (line: number): boolean =>
    OPENING_FENCE.test(lines[line - 1] ?? '') && own.every((text, index) => lines[line + index]?.includes(text.trim()))
  for (let distance = 0; distance <= Math.max(expected, lines.length); distance++) {
    if (opens(expected + distance)) return expected + distance
    if (opens(expected - distance)) return expected - distance
  }
  return undefined
}

/** Lists, quotes and tabs change only how a line starts, so the two forms are matched from their ends. */
function columnInLine(inFile: string, inBlock: string, column: number): number {
  const text = inBlock.trimStart()
  const start = inFile.lastIndexOf(text)
  return start < 0 ? column : Math.max(1, start + column - (inBlock.length - text.length))
}

/** Markdown has decoded the escapes and character references in a meta. */
function columnAsWritten(written: string, decoded: string, column: number): number {
  const coded = /\\[!-/:-@[-`{-~]|&#?\w+;/y
  let at = 0
  for (let index = 0; index < column - 1; index++) {
    coded.lastIndex = at
    const match = coded.exec(written)?.[0]
    if (match && !decoded.startsWith(match, index)) {
      at += match.length
      if (decoded.codePointAt(index)! > 0xffff) index++
    } else at++
  }
  return at + 1
}
