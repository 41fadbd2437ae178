/** `PLAIN` keeps a place to go back to for each word, so it is tried only on texts shorter than this. */
const LONGEST_PLAIN = 1000
/** From a full-width sign down to its ASCII form. */
const FULL_WIDTH_OFFSET = 0xfee0
const UNUSUAL = /[^\n -~]/g
const PLAIN = /^(?:[!-~]+ )*[!-~]+$/
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g
const BLANK = /[\s\p{Cc}\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/u
/** What XML cannot hold, and the other control characters that are not white space. */
const FORBIDDEN = /[^\P{Cc}\s]|[\p{Cs}\ufffe\uffff]/gu

const SIGNS: Record<string, string> = { '∩': '&', '−': '-', '、': ',', '،': ',', '٫': '.', '٬': '_', '٪': '%' }

function foldCharacter(character: string): string {
  const code = character.charCodeAt(0)
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - FULL_WIDTH_OFFSET)
  // Arabic and Persian digits.
  if ((code >= 0x660 && code <= 0x669) || (code >= 0x6f0 && code <= 0x6f9)) return String(code & 0xf)
  return SIGNS[character] ?? (BLANK.test(character) ? ' ' : character)
}

/** Text with its signs, digits and spaces in ASCII. Every character keeps its offset. */
export const fold = (text: string): string => text.replace(UNUSUAL, foldCharacter)

/** An author's prose, fit for HTML and XML. Line breaks and non-breaking spaces stay. */
export const tidyText = (text: string): string =>
  text
    .replace(FORBIDDEN, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\t\v\f]/g, ' ')
    .normalize()
    .trim()

const isPlain = (text: string): boolean => text.length < LONGEST_PLAIN && PLAIN.test(text)

/** A name or member as it is shown. */
export function tidyName(text: string): string {
  const trimmed = text.trim()
  return isPlain(trimmed) ? trimmed : tidyText(text.replace(INVISIBLE, '').replace(/\s+/g, ' '))
}

/** Tidy names with the same key are the same name: they differ at most in what a keyboard chose for the author. */
export const nameKey = (name: string): string =>
  isPlain(name) ? name : fold(name).replace(/[‘’ʼ]/g, "'").replace(/ +/g, ' ')
