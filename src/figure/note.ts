import { fillIn } from '../text/template.js'
import type { DrawnPanel } from '../views/panels/draw-panels.js'

/** What stands under a picture so that it does not mislead: its scale, its own notes, and what `min-size` left out. */
export function noteOn({ phrasing: { spec, numbers, strings }, picture: { notes } }: DrawnPanel): string {
  const { scale } = spec.settings
  const sentences = scale === 'linear' ? notes : [strings[`${scale}Scale`], ...notes]
  if (!spec.omitted?.zones) return sentences.join(' ')
  const { zones: count, size } = spec.omitted
  const values = { count, size: numbers.size(size), share: numbers.share(size / numbers.total) }
  return [...sentences, fillIn(count > 1 ? strings.omitted : strings.omittedOne, values)].join(' ')
}
