import type { Composition } from '../../labels/composition.js'
import type { Layout } from '../../layout/layout.js'
import { zoneName } from '../../text/phrasing.js'
import { fillIn } from '../../text/template.js'

/** The most lost zones that a note names. */
const MOST_LOST = 8

/** What a reader has to be told so as not to be misled, as sentences. */
export function notesOn({ wording, frameOffScale, shortfall }: Composition, layout: Layout): string[] {
  const { numbers, strings } = wording
  const notes: string[] = []
  if (layout.hatched.length) notes.push(strings.hatched)
  if (layout.inexact) notes.push(fillIn(strings.inexact, { error: numbers.share(layout.error.misplaced) }))
  if (layout.lost.length) {
    const names = layout.lost.slice(0, MOST_LOST).map((zone) => zoneName(wording, zone))
    const rest = layout.lost.length - names.length
    if (rest) names.push(fillIn(strings.more, { count: rest }))
    notes.push(fillIn(strings.lost, { list: names.join(strings.listSeparator) }))
  }
  const count = shortfall.unlabelled
  if (count) notes.push(fillIn(count > 1 ? strings.unlabelled : strings.unlabelledOne, { count }))
  if (frameOffScale) notes.push(strings.offScale)
  return notes
}
