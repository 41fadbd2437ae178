import type { Element, ElementContent } from 'hast'
import type { Account } from '../../language/data/account.js'
import type { ReadData } from '../../language/data/load.js'
import { type Rendered, type RenderOptions, renderBlock } from '../../render.js'
import { sameBytes } from '../files/node.js'
import type { CodeBlock } from './code-block.js'
import { LruCache } from './lru-cache.js'

export type Result = Pick<Rendered, 'figure' | 'report' | 'panels' | 'warnings'>

interface Entry extends Result {
  /** The data files that went into it, by their paths as written. */
  data: Map<string, Uint8Array>
  accounts: Account[]
}

/** In estimated bytes. An input is kept as it was read, and again as the text that a figure's strings are cut from. */
const CAPACITY = 32 * 2 ** 20
const BYTES_PER_NODE = 300
const BYTES_PER_INPUT_BYTE = 2

// One cache serves all processors, because react-markdown and Docusaurus make new ones for the same text.
const entries = new LruCache<Entry>(CAPACITY)

/** Renders a block, or recalls it. Data files are read every time, and the caller may change the figure. */
export function renderCached(block: CodeBlock, options: RenderOptions, readData: ReadData): Result {
  const key = JSON.stringify([block.source, block.meta, options])
  let entry = entries.get(key)
  if (entry && isCurrent(entry, readData)) for (const account of entry.accounts) readData.onAccount?.(account)
  else {
    entry = renderEntry(block, options, readData)
    const inputBytes = [...entry.data.values()].reduce((sum, bytes) => sum + bytes.length, key.length)
    entries.set(key, entry, inputBytes * BYTES_PER_INPUT_BYTE + weigh(entry.figure))
  }
  return { figure: copy(entry.figure), report: entry.report, panels: entry.panels, warnings: entry.warnings }
}

function renderEntry({ source, meta }: CodeBlock, options: RenderOptions, readData: ReadData): Entry {
  const data: Entry['data'] = new Map()
  const readAndKeep = (path: string): Uint8Array => {
    const bytes = readData(path)
    data.set(path, bytes)
    return bytes
  }
  const accounts: Account[] = []
  readAndKeep.onAccount = (account: Account): void => {
    accounts.push(account)
    readData.onAccount?.(account)
  }
  const { figure, report, panels, warnings } = renderBlock(source, options, { meta, readData: readAndKeep })
  return { figure, report, panels, warnings, data, accounts }
}

/** Compares contents, because a file can change without a change to its size or its time. */
function isCurrent({ data }: Entry, readData: ReadData): boolean {
  try {
    return [...data].every(([path, bytes]) => sameBytes(readData(path), bytes))
  } catch {
    // Rendering afresh meets the same failure, and reports it at its line.
    return false
  }
}

function weigh(node: ElementContent): number {
  if (node.type !== 'element') return BYTES_PER_NODE + node.value.length
  const path = node.properties.d
  return node.children.reduce((sum, child) => sum + weigh(child), BYTES_PER_NODE + (path ? String(path).length : 0))
}

/** Several times faster than `structuredClone`, as it shares the strings. */
function copy(element: Element): Element {
  const properties = { ...element.properties }
  for (const name in properties) {
    const value = properties[name]
    if (Array.isArray(value)) properties[name] = [...value]
  }
  const children = element.children.map((child) => (child.type === 'element' ? copy(child) : { ...child }))
  return { ...element, properties, children }
}
