import { type Problems, refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { countLines } from './csv/rows.js'

/** Bytes at a file's start that are looked through for the zeros of UTF-16. */
const SNIFFED_BYTES = 1000
/** Their share at least: even text in another script has spaces, delimiters or line ends. */
const FEWEST_ZEROS = 0.01
/** Bytes that are passed as arguments at once, well within any engine's stack. */
const CHUNK_BYTES = 8192
/** Windows-1252 from 0x80 to 0x9F, which Node 20's own decoder gets wrong. The rest is Latin-1. */
const HIGH = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ'
const SAVE_AS = 'Save it as CSV, TSV or JSON in UTF-8.'

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters. */
function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const zeros = [0, 0]
  for (const [i, byte] of bytes.subarray(0, SNIFFED_BYTES).entries()) if (byte === 0) zeros[i % 2]++
  // A stray zero or two is no pattern.
  if (zeros[0] + zeros[1] < Math.max(2, Math.min(bytes.length, SNIFFED_BYTES) * FEWEST_ZEROS)) return undefined
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

function decodeWindows1252(bytes: Uint8Array): string {
  const chunks: string[] = []
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    chunks.push(String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES)))
  return chunks.join('').replace(/[\x80-\x9f]/g, (character) => HIGH[character.charCodeAt(0) - 0x80])
}

/** What Western text does not hold, but Cyrillic or Asian code pages and damaged UTF-8 do when read as Windows-1252. */
const FOREIGN = /[^\0-\x7f]{4}|\ufffd|Ã[\xa1-\xbf]|â€/

/** Text in UTF-8, UTF-16 or else Windows-1252, with the first line that does not look right in the last of these. */
export function decode(bytes: Uint8Array): { text: string; doubtfulLine?: number } | undefined {
  const utf16 = utf16Of(bytes)
  const text = decodeStrictly(bytes, utf16 ?? 'utf-8')
  // UTF-32 and most binary files leave zeros.
  if (text !== undefined) return utf16 && text.includes('\0') ? undefined : { text }
  if (utf16 || (bytes[0] === 0xef && bytes[1] === 0xbb)) return undefined
  const western = decodeWindows1252(bytes)
  const foreign = western.search(FOREIGN)
  return { text: western, doubtfulLine: foreign < 0 ? undefined : countLines(western, 0, foreign) + 1 }
}

/** A file's text, with `\n` for every line end. */
export function decodeText(bytes: Uint8Array, place: Place, problems: Problems): string {
  const { text, doubtfulLine } = decode(bytes) ?? {}
  if (text === undefined || text.includes('\0'))
    throw refusal(place, 'data-encoding', 'The file is not text in UTF-8, UTF-16 or Windows-1252.', SAVE_AS)
  if (doubtfulLine) {
    const reason = 'The file is not UTF-8. It is read as Windows-1252, but this line does not look right that way.'
    problems.warn({ ...place, fileLine: doubtfulLine }, 'data-encoding', reason, SAVE_AS)
  }
  // Old DOS tools end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n')
}
