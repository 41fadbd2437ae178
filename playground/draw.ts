import { HTML, markupOf } from '../src/figure/markup.js'
import { EulerError, type Problem } from '../src/problem.js'
import { renderBlock } from '../src/render.js'
import { unfence } from './fence.js'
import { fileNameOf, type Tables } from './tables.js'

export interface Job {
  text: string
  tables: Tables
}

/** A problem at a line of the editor's text. Line 0 is the block as a whole. */
export interface Message extends Omit<Problem, 'ruleId'> {
  severity: 'error' | 'warning'
}

export interface Outcome {
  /** Absent when the block has an error. */
  figure?: { html: string; svg: string }
  messages: Message[]
  /** The names of the tables that the block asked for. */
  named: string[]
}

export async function draw({ text, tables }: Job): Promise<Outcome> {
  const { source, meta, fenceLine } = unfence(text)
  const bytes = new Map<string, Uint8Array>()
  for (const [name, table] of tables) bytes.set(name, new Uint8Array(await table.arrayBuffer()))
  const named = new Set<string>()

  function readData(path: string): Uint8Array {
    const name = fileNameOf(path)
    named.add(name)
    const found = bytes.get(name)
    if (found) return found
    const hint = 'Drop a file of that name on the page, or choose it with “Open table”.'
    throw Object.assign(new Error(`The table “${name}” is not on this page.`), { hint })
  }

  const messagesOf = (problems: readonly Problem[], severity: Message['severity']): Message[] =>
    problems.map(({ reason, hint, line, column }) => ({
      severity,
      reason,
      hint,
      line: line + fenceLine,
      column: line > 0 ? column : 1,
    }))

  try {
    const { figure, toSvg, warnings } = renderBlock(source, {}, { meta, readData })
    const drawn = { html: markupOf(figure, HTML), svg: toSvg() }
    return { figure: drawn, messages: messagesOf(warnings, 'warning'), named: [...named] }
  } catch (error) {
    if (!(error instanceof EulerError)) throw error
    return { messages: messagesOf(error.problems, 'error'), named: [...named] }
  }
}
