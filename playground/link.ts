// A link keeps all in its fragment, which a browser sends to no server: `#block=…`, and `&table:name=…` for each table.
import { MAX_BLOCK_BYTES } from '../src/language/limits.js'
import type { Job } from './draw.js'

const TABLE = 'table:'
/** Of all tables together. Mail and chat cut links that are much longer. */
export const MAX_LINKED_BYTES = 64 * 1024
const MAX_LINKED_TABLES = 32

export const fitsLink = (tables: Job['tables']): boolean =>
  tables.size <= MAX_LINKED_TABLES &&
  [...tables.values()].reduce((total, { size }) => total + size, 0) <= MAX_LINKED_BYTES

async function pack(content: Blob): Promise<string> {
  const packed = await new Response(content.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer()
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join('')
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** Stops at the limit, as a short link can unpack to gigabytes. */
async function unpack(text: string, limit: number): Promise<Blob> {
  const packed = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0))
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader()
  const chunks: BlobPart[] = []
  let size = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length
    if (size > limit) {
      await reader.cancel()
      throw new RangeError('The link holds more than the playground puts in one.')
    }
    chunks.push(chunk.value)
  }
  return new Blob(chunks)
}

export async function writeFragment({ text, tables }: Job): Promise<string> {
  const parts = [`block=${await pack(new Blob([text]))}`]
  for (const [name, table] of tables) parts.push(`${TABLE}${encodeURIComponent(name)}=${await pack(table)}`)
  return `#${parts.join('&')}`
}

/** Gives nothing for a fragment with no block. Throws for one that is damaged, and a `RangeError` for one too large. */
export async function readFragment(fragment: string): Promise<Job | undefined> {
  const parts = new URLSearchParams(fragment.slice(1))
  const block = parts.get('block')
  if (block === null) return undefined
  const text = await (await unpack(block, MAX_BLOCK_BYTES)).text()
  const tables = new Map<string, Blob>()
  let room = MAX_LINKED_BYTES
  for (const [key, value] of [...parts].filter(([key]) => key.startsWith(TABLE)).slice(0, MAX_LINKED_TABLES)) {
    const table = await unpack(value, room)
    room -= table.size
    tables.set(key.slice(TABLE.length), table)
  }
  return { text, tables }
}
