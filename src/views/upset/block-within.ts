import { HANG } from '../../text/list.js'
import { type Block, blockOf, type Phrase } from '../../text/text-block.js'
import { cut, type Word } from '../../text/wrap.js'
import type { Grid } from './grid.js'

/** A word of up to this many em stays whole, as its pieces could hardly be read. */
const WHOLE_WORD = 7

function withCutWords(phrase: Phrase, limit: number): Phrase {
  const { font } = phrase
  const within = (words: readonly Word[], room: number): Word[] =>
    words.flatMap((word) => cut(word, font, Math.max(room, WHOLE_WORD * font.size)))
  return 'words' in phrase
    ? { ...phrase, words: within(phrase.words, limit) }
    : { ...phrase, items: phrase.items.map((words) => within(words, limit - HANG * font.size)) }
}

/** Phrases wrapped to `limit` px, as far as the grid lets them be. */
export const blockWithin = (phrases: readonly Phrase[], limit: number, { cutsWords }: Grid): Block =>
  blockOf(cutsWords ? phrases.map((phrase) => withCutWords(phrase, limit)) : phrases, limit)
