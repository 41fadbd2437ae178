import { randomUUID } from 'node:crypto'
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import type { DataFile } from '../files/node.js'
import { stateOf } from './file-state.js'

/**
 * Astro keeps the rendered pages of a collection until their text or the configuration changes. The journal is a file
 * beside that cache which lists the data files behind those pages. Its `stamp` goes into the configuration, and stays
 * the same for exactly as long as the pages can be trusted.
 *
 * It has a line of JSON for its head, then one for each state in which a data file was read.
 */
export class Journal {
  readonly stamp: string
  /** The data files of the pages that Astro will not render again. */
  readonly files: DataFile[]
  readonly #url: URL
  readonly #lines: Set<string>

  /** `setting` stands for all else that figures depend on. */
  constructor(cacheDir: URL, setting: string) {
    this.#url = new URL('remark-euler.jsonl', cacheDir)
    const kept = readCurrent(this.#url, setting)
    this.stamp = kept?.stamp ?? randomUUID()
    this.files = kept?.files ?? []
    this.#lines = new Set(kept?.lines)
    if (kept) return
    mkdirSync(cacheDir, { recursive: true })
    writeFileSync(this.#url, JSON.stringify({ setting, stamp: this.stamp }))
  }

  record(file: DataFile): void {
    this.#append(lineFor(file))
  }

  /** Makes the next run render everything again. */
  spoil(): void {
    this.#append('null')
  }

  #append(line: string): void {
    if (this.#lines.has(line)) return
    this.#lines.add(line)
    appendFileSync(this.#url, `\n${line}`)
  }
}

function readCurrent(url: URL, setting: string): { stamp: string; files: DataFile[]; lines: string[] } | undefined {
  try {
    const [first, ...lines] = readFileSync(url, 'utf8').split('\n')
    const head = JSON.parse(first)
    const files: DataFile[] = lines.map((line) => JSON.parse(line))
    const current = head.setting === setting && files.every((file, index) => file && lineFor(file) === lines[index])
    return current ? { stamp: head.stamp, files, lines } : undefined
  } catch {
    return undefined
  }
}

const lineFor = ({ path, root }: DataFile): string => JSON.stringify({ path, root, state: stateOf({ path, root }) })
