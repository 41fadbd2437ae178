interface Quoted {
  /** Without the quotes, and with escapes resolved. */
  value: string
  /** The offset after the closing quote. */
  end: number
}

const CLOSERS: Record<string, string> = { '"': '"', '“': '”“', '”': '”', '„': '“”', '＂': '＂', '«': '»', '「': '」' }
const DOUBLE = '"“”'
/** What may follow a quote that closes, where the mark alone leaves that in doubt. */
const AFTER = /[^\S\n]*(?:$|[\n&∩＆=＝<>⊂⊆⊃⊇,，;:{}|｜∪)#]|overlaps)/y
/** An apostrophe opens a quote only if another closes it this soon. */
const SINGLE_REACH = 200

export const opensQuote = (character: string): boolean => character in CLOSERS

function endsToken(text: string, at: number): boolean {
  AFTER.lastIndex = at + 1
  return AFTER.test(text)
}

/** Other backslashes stay as typed, so that `"A \ B"` and `"C:\temp"` mean what they show. */
const resolveEscapes = (text: string): string =>
  text.replace(/\\(["“”\\n]|u[\da-fA-F]{4})/g, (_, code: string) =>
    code === 'n' ? '\n' : code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : code,
  )

function readUntil(text: string, start: number, limit: number, closes: (at: number) => boolean): Quoted | undefined {
  for (let at = start + 1; at < limit && text[at] !== '\n'; at++) {
    if (text[at] === '\\' && text[at + 1] !== '\n') at++
    else if (closes(at)) return { value: resolveEscapes(text.slice(start + 1, at)), end: at + 1 }
  }
  return undefined
}

/** The quoted text that starts at `start`, if one does and it closes on its line. */
export function readQuoted(text: string, start: number): Quoted | undefined {
  const opener = text[start]
  if (opener === "'" || opener === '‘') {
    const limit = Math.min(text.length, start + SINGLE_REACH)
    return readUntil(text, start, limit, (at) => (text[at] === "'" || text[at] === '’') && endsToken(text, at))
  }
  if (!opensQuote(opener)) return undefined
  const proper = (at: number): boolean => CLOSERS[opener].includes(text[at])
  // An editor that curls quotes often curls only one of a pair.
  const mixed = (at: number): boolean => proper(at) || (DOUBLE.includes(text[at]) && endsToken(text, at))
  const straight = opener === '"' ? readUntil(text, start, text.length, proper) : undefined
  return straight ?? readUntil(text, start, text.length, mixed)
}

/** The text without its quotes, if one pair holds all of it. */
export function unquote(text: string): string {
  const quoted = readQuoted(text, 0)
  return quoted?.end === text.length ? quoted.value : text
}
