import { fillIn } from '../text/template.js'
import type { DrawnPanel } from '../views/panels/draw-panels.js'

/** What stands under a picture so that it does not mislead: its own notes, and what `min-size` left out. */
export function noteOn({ phrasing: { spec, numbers, strings }, picture: { notes } }: DrawnPanel): string {
  if (!spec.omitted?.zones) return notes.join(' ')
  const { zones: count, size } = spec.omitted
  const values = { count, size: numbers.size(size), share: numbers.share(size / numbers.total) }
  return [...notes, fillIn(count > 1 ? strings.omitted : strings.omittedOne, values)].join(' ')
}
