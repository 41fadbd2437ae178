import type { Element, ElementContent } from 'hast'
import type { Account } from '../../language/data/account.js'
import type { ReadData } from '../../language/data/load.js'
import { type RenderedBlock, type RenderOptions, renderBlock } from '../../render.js'
import { sameBytes } from '../files/node.js'
import type { CodeBlock } from './code-block.js'
import { LruCache } from './lru-cache.js'

/** It has no `toSvg`, which holds on to the pictures' geometry: that is far heavier than the figure, and seldom wanted. */
interface Entry extends Omit<RenderedBlock, 'toSvg'> {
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
export function renderCached(block: CodeBlock, options: RenderOptions, readData: ReadData): RenderedBlock {
  const key = JSON.stringify([block.source, block.meta, options])
  const kept = entries.get(key)
  if (kept && isCurrent(kept, readData)) {
    for (const account of kept.accounts) readData.onAccount?.(account)
    const context = { meta: block.meta, readData: (path: string) => kept.data.get(path)! }
    return resultOf(kept, () => renderBlock(block.source, options, context).toSvg())
  }
  const { toSvg, ...entry } = renderEntry(block, options, readData)
  const inputBytes = [...entry.data.values()].reduce((sum, bytes) => sum + bytes.length, key.length)
  entries.set(key, entry, inputBytes * BYTES_PER_INPUT_BYTE + weigh(entry.figure))
  return resultOf(entry, toSvg)
}

function resultOf({ figure, report, panels, warnings }: Entry, toSvg: () => string): RenderedBlock {
  return { figure: copy(figure), toSvg, report, panels, warnings }
}

function renderEntry({ source, meta }: CodeBlock, options: RenderOptions, readData: ReadData): Entry & RenderedBlock {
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
  return { ...renderBlock(source, options, { meta, readData: readAndKeep }), data, accounts }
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
