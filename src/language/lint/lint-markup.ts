import type { Facts } from '../facts/facts.js'
import type { Chosen } from '../options/choose-options.js'
import { cite } from '../problems/cite.js'
import { type Place, WHOLE_BLOCK } from '../problems/source-place.js'
import type { Value } from '../syntax/value.js'

/** A link to something with the signs of an address, which `f[i](x)` has not, a code span, or strong emphasis. */
const MARKUP =
  /\[[^[\]]{1,200}\]\([^()\s/.#]{0,200}[/.#][^()]{0,500}\)|`[^`]{1,200}`|(?<![\w*])\*\*\w[^*]{0,200}\*\*(?!\w)/

/** Markdown in a block that does not say whether it is read. The first is enough. */
export function lintMarkup(contents: readonly (Value & { place: Place })[], chosen: Chosen, facts: Facts): void {
  const { values, places } = chosen
  if (values.markdown !== undefined) return
  const written = [
    ...facts.sets.filter(({ place }) => !place.file && place !== places.sets),
    ...contents.flatMap(({ text, place, members = [] }) => [{ text, place }, ...members]),
    { text: values.universe, place: places.universe ?? WHOLE_BLOCK },
  ]
  const marked = written.find(({ text }) => text && MARKUP.test(text))
  if (!marked) return
  const hint = 'Add `markdown: true` to have it read, or `markdown: false` to keep it as it is.'
  facts.problems.warn(marked.place, 'unread-markup', `${cite(marked.text!)} is shown as typed, not as Markdown.`, hint)
}
