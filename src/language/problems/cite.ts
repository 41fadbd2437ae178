import { tidyName } from '../text/normalize.js'

/** Characters of an author's text that a message shows: enough to find it by, and less than a line. */
const CITED_LENGTH = 60
/** Characters that are tidied to get those, as runs of spaces shrink. */
const TIDIED_LENGTH = 200
/** Items of a list that a message shows. */
export const CITED_ITEMS = 8

/** An author's text, for a message. */
export function cite(text: string): string {
  const line = tidyName(text.slice(0, TIDIED_LENGTH))
  return `“${line.length > CITED_LENGTH ? `${[...line].slice(0, CITED_LENGTH - 3).join('')}…` : line}”`
}

/** The first few of an author's names, for a message. */
export const citeSome = (names: readonly string[]): string =>
  `${names.slice(0, CITED_ITEMS).map(cite).join(', ')}${names.length > CITED_ITEMS ? ' and others' : ''}`

/** Words that an author could type, for a message. */
export function choices(words: readonly string[]): string {
  const typed = words.map((word) => `\`${word}\``)
  return typed.length > 1 ? `${typed.slice(0, -1).join(', ')} or ${typed.at(-1)}` : typed[0]
}
