/** Characters that are gathered for one write. */
const CHUNK_LENGTH = 1 << 16

/** Plain data as `JSON.stringify(data, null, 2)` writes it, but in pieces: it may list millions of members. */
export function* jsonPieces(data: object, indent = ''): Generator<string> {
  const [open, close] = Array.isArray(data) ? '[]' : '{}'
  const inner = `${indent}  `
  let [piece, isEmpty] = [open, true]
  for (const [key, value] of Array.isArray(data) ? data.entries() : Object.entries(data)) {
    if (value === undefined) continue
    piece += `${isEmpty ? '' : ','}\n${inner}${typeof key === 'string' ? `${JSON.stringify(key)}: ` : ''}`
    isEmpty = false
    const isNested = typeof value === 'object' && value !== null
    if (!isNested) piece += JSON.stringify(value)
    if (!isNested && piece.length < CHUNK_LENGTH) continue
    yield piece
    piece = ''
    if (isNested) yield* jsonPieces(value, inner)
  }
  yield piece + (isEmpty ? close : `\n${indent}${close}`)
}
