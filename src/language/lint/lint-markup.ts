import type { Facts } from '../facts/facts.js'
import type { Chosen } from '../options/choose-options.js'
import { cite } from '../problems/cite.js'
import { type Place, WHOLE_BLOCK } from '../problems/source-place.js'
import type { ZoneStatement } from '../syntax/statement.js'
import type { Value } from '../syntax/value.js'

/** A link to something with the signs of an address, which `f[i](x)` has not, a code span, or strong emphasis. */
const MARKUP =
  /\[[^[\]]{1,200}\]\([^()\s/.#]{0,200}[/.#][^()]{0,500}\)|`[^`]{1,200}`|(?<![\w*])\*\*\w[^*]{0,200}\*\*(?!\w)/

/** Markdown in a block that does not say whether it is read. The first is enough. */
export function lintMarkup(lines: readonly ZoneStatement[], { values, places }: Chosen, facts: Facts): void {
  if (values.markdown !== undefined) return
  const warns = (text: string | undefined, place: Place = WHOLE_BLOCK): boolean => {
    if (!text || !MARKUP.test(text)) return false
    const hint = 'Add `markdown: true` to have it read, or `markdown: false` to keep it as it is.'
    facts.problems.warn(place, 'unread-markup', `${cite(text)} is shown as typed, not as Markdown.`, hint)
    return true
  }
  const warnsOf = ({ text, members }: Value, place?: Place): boolean =>
    warns(text, place) || members?.some((member) => warns(member.text, member.place)) === true
  if (facts.sets.some(({ text, place }) => !place.file && place !== places.sets && warns(text, place))) return
  if (lines.some((line) => warnsOf(line, line.names[0].place))) return
  if (!values.outside || !warnsOf(values.outside, places.outside)) warns(values.universe, places.universe)
}
