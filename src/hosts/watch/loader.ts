import { existsSync } from 'node:fs'
import { chooseOptions } from '../../language/options/choose-options.js'
import { Problems } from '../../language/problems/problems.js'
import { readMeta } from '../../language/syntax/meta.js'
import { readBlock } from '../../language/syntax/read-block.js'
import { findDataFile } from '../files/node.js'
import { type CodeBlock, LANGUAGE, OPENING_FENCE, splitLines } from '../page/code-block.js'

interface LoaderContext {
  resourcePath: string
  addDependency(path: string): void
  addMissingDependency(path: string): void
}

const CLOSING_FENCE = /^[\s>]*(?:`{3,}|~{3,})\s*$/

/** A webpack and Rspack loader that changes nothing, and tells the bundler of a page's data files. */
export default function dataFilesLoader(this: LoaderContext, markdown: string): string {
  for (const block of markdown.includes(LANGUAGE) ? blocksIn(markdown) : []) {
    const written = dataPathOf(block)
    if (written === undefined) continue
    const { path } = findDataFile(written, { cwd: process.cwd(), path: this.resourcePath })
    if (existsSync(path)) this.addDependency(path)
    else this.addMissingDependency(path)
  }
  return markdown
}

/** Reads lines, not Markdown, so it also finds the blocks in quoted examples. A file too many does no harm. */
function blocksIn(markdown: string): CodeBlock[] {
  const blocks: CodeBlock[] = []
  let open: CodeBlock | undefined
  for (const line of splitLines(markdown)) {
    const opening = OPENING_FENCE.exec(line)
    if (opening) {
      open = { source: '', meta: opening[2] }
      blocks.push(open)
    } else if (CLOSING_FENCE.test(line)) open = undefined
    else if (open) open.source += `${line.replace(/^[\s>]*/, '')}\n`
  }
  return blocks
}

function dataPathOf({ source, meta = '' }: CodeBlock): string | undefined {
  // The remark plugin reports what is wrong with a block.
  const problems = new Problems()
  try {
    const lines = [...readMeta(meta, problems), ...readBlock(source, problems).options]
    return chooseOptions({}, lines, problems).values.data
  } catch {
    return undefined
  }
}
