import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { parse } from 'node:path'
import { chooseOptions } from '../../language/options/choose-options.js'
import { Problems } from '../../language/problems/problems.js'
import { readMeta } from '../../language/syntax/meta.js'
import { readBlock } from '../../language/syntax/read-block.js'
import { findDataFile, readDocument } from '../files/node.js'
import { type CodeBlock, LANGUAGE, OPENING_FENCE, splitLines } from '../page/code-block.js'
import { stateOf } from './file-state.js'

interface LoaderContext {
  resourcePath: string
  addDependency(path: string): void
  addMissingDependency(path: string): void
}

const CLOSING_FENCE = /^[\s>]*(?:`{3,}|~{3,})\s*$/

/** A loader for webpack, Rspack and Turbopack that tells the bundler of a page's data files. */
export default function dataFilesLoader(this: LoaderContext, content: string): string {
  const page = { path: this.resourcePath }
  // Another loader may have compiled the page already.
  const markdown = readDocument(page) ?? content
  const written = markdown.includes(LANGUAGE) ? blocksIn(markdown).flatMap(pathsIn) : []
  const paths = written.map((path) => findDataFile(path, page).path)
  for (const path of paths) {
    if (existsSync(path)) this.addDependency(path)
    else this.addMissingDependency(path)
  }
  // Turbopack runs the next rule's loaders again only if what they are given has changed.
  return process.env.TURBOPACK && paths.length > 0 ? `${content}\n${blankDigest(paths)}\n` : content
}

/** A line that differs when the files do. It is of spaces and tabs, which mean nothing in Markdown or in JavaScript. */
function blankDigest(paths: readonly string[]): string {
  const states = paths.map((path) => stateOf({ path, root: parse(path).root }))
  const bits = createHash('sha256').update(states.join()).digest().readBigUInt64BE().toString(2)
  return bits.replaceAll('0', ' ').replaceAll('1', '\t')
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

/** The data files and the lists of members that a block's panels name. */
function pathsIn({ source, meta = '' }: CodeBlock): string[] {
  // The remark plugin reports what is wrong with a block.
  const problems = new Problems()
  try {
    const { panels } = readBlock(source, problems)
    const options = [readMeta(meta, problems), ...panels.map((panel) => panel.options)]
    const chosen = options.map((lines) => chooseOptions({}, lines, problems).values)
    const zones = panels.flatMap(({ statements }) => statements.filter((line) => line.kind === 'zone'))
    const lists = [...zones, ...chosen.map(({ outside }) => outside)].map((value) => value?.file?.text)
    return [...chosen.map(({ data }) => data), ...lists].filter((path) => path !== undefined)
  } catch {
    return []
  }
}
