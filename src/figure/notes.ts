import type { Composition } from '../labels/composition.js'
import { fillIn } from '../labels/template.js'
import type { Layout } from '../layout/layout.js'
import type { Strings } from './strings.js'
import { zoneName } from './table.js'

const MOST_LOST = 8

/** What a reader has to be told so as not to be misled, as sentences. */
export function notesOf(
  { wording, frameOffScale, shortfall }: Composition,
  layout: Layout,
  strings: Strings,
): string[] {
  const { spec, numbers } = wording
  const notes: string[] = []
  if (layout.hatched.length) notes.push(strings.hatched)
  if (layout.inexact) notes.push(fillIn(strings.inexact, { error: numbers.share(layout.error.misplaced) }))
  if (layout.lost.length) {
    const names = layout.lost.slice(0, MOST_LOST).map((zone) => zoneName(spec, strings, zone))
    const rest = layout.lost.length - names.length
    if (rest) names.push(fillIn(strings.more, { count: rest }))
    notes.push(fillIn(strings.lost, { list: names.join(strings.listSeparator) }))
  }
  if (spec.omitted?.zones) {
    const { zones: count, size } = spec.omitted
    const values = { count, size: numbers.size(size), share: numbers.share(size / numbers.total) }
    notes.push(fillIn(count > 1 ? strings.omitted : strings.omittedOne, values))
  }
  const count = shortfall.unlabelled
  if (count) notes.push(fillIn(count > 1 ? strings.unlabelled : strings.unlabelledOne, { count }))
  if (frameOffScale) notes.push(strings.offScale)
  return notes
}
