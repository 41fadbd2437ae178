// Whether a figure needs a second picture, for a narrow column.
import { LEAST_TEXT, PHONE_COLUMN } from '../labels/widths.js'
import type { Item } from '../paint/display-list.js'
import type { Phrasing } from '../text/phrasing.js'
import type { DrawnPanel } from './panels/draw-panels.js'
import type { Picture } from './picture.js'

function smallestTextIn(items: readonly Item[]): number {
  let least = Infinity
  for (const item of items)
    if (item.kind === 'text') least = Math.min(least, item.paragraph.font.size)
    else if (item.kind === 'letter') least = Math.min(least, item.size)
    else if ('items' in item) least = Math.min(least, smallestTextIn(item.items))
  return least
}

/** The px of the narrowest column in which a picture's text is legible, or as legible as its author made it. */
export const leastColumnFor = ({ box, items }: Picture): number =>
  (Math.ceil(box.x1) - Math.floor(box.x0)) * Math.min(1, LEAST_TEXT / smallestTextIn(items))

export function withNarrow(phrasing: Phrasing, picture: Picture): DrawnPanel {
  const { narrow: isWanted, width } = phrasing.spec.settings
  const least = isWanted && !width ? leastColumnFor(picture) : 0
  const narrow = least > PHONE_COLUMN ? picture.narrowed?.() : undefined
  return { phrasing, picture, narrow: narrow && leastColumnFor(narrow) < least ? narrow : undefined }
}
