/** Characters that are gathered for one write. */
const CHUNK_LENGTH = 1 << 16

/** Writes plain data as `JSON.stringify(data, null, 2)` would, but in pieces: it may list millions of members. */
export function writeJson(data: unknown, write: (text: string) => unknown): void {
  let chunk = ''
  const put = (value: unknown, indent: string): void => {
    if (typeof value !== 'object' || value === null) {
      chunk += JSON.stringify(value)
      return
    }
    const [open, close] = Array.isArray(value) ? '[]' : '{}'
    const inner = `${indent}  `
    let empty = true
    chunk += open
    for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      if (item === undefined) continue
      chunk += `${empty ? '' : ','}\n${inner}${typeof key === 'string' ? `${JSON.stringify(key)}: ` : ''}`
      empty = false
      put(item, inner)
      if (chunk.length < CHUNK_LENGTH) continue
      write(chunk)
      chunk = ''
    }
    chunk += empty ? close : `\n${indent}${close}`
  }
  put(data, '')
  write(`${chunk}\n`)
}
