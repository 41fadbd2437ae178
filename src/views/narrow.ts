// Whether a figure needs a second picture, for a narrow column.
import { LEAST_TEXT, PHONE_COLUMN } from '../labels/widths.js'
import { type Item, leavesOf } from '../paint/display-list.js'
import type { Phrasing } from '../text/phrasing.js'
import type { Picture } from './picture.js'

export interface DrawnPanel {
  phrasing: Phrasing
  picture: Picture
  /** The picture for a column narrower than so many px, in which the other would be too small. */
  narrow?: { picture: Picture; below: number }
}

/** A column this many px wide is no phone's, and shows the wide picture however small its text then is. */
const LEAST_DESKTOP = 620

const textSizeOf = (item: Item): number =>
  item.kind === 'text' ? item.paragraph.font.size : item.kind === 'letter' ? item.size : Infinity

const isLink = (item: Item): boolean =>
  item.kind === 'text' && item.paragraph.lines.some(({ runs }) => runs.some(({ style }) => style?.link))

/** The px of the narrowest column in which a picture's text is legible, or as legible as its author made it. */
export function leastColumnFor({ box, items }: Picture): number {
  const smallest = leavesOf(items).reduce((least, item) => Math.min(least, textSizeOf(item)), Infinity)
  return (Math.ceil(box.x1) - Math.floor(box.x0)) * Math.min(1, LEAST_TEXT / smallest)
}

const leastColumnForAll = (pictures: readonly Picture[]): number => Math.max(...pictures.map(leastColumnFor))

/**
 * A figure's pictures, with those of `narrowed` if it needs them. Panels change over together, and so keep to one scale.
 * The keyboard would stop at the links of a picture that does not show, so a figure with links has one picture: the narrow
 * one, unless that has had to give up its kind of shapes.
 */
export function withNarrow(
  phrasings: readonly Phrasing[],
  wide: readonly Picture[],
  narrowed: () => readonly Picture[],
): DrawnPanel[] {
  const only = (pictures: readonly Picture[]): DrawnPanel[] =>
    pictures.map((picture, i) => ({ phrasing: phrasings[i], picture }))
  const isWanted = phrasings.every(({ spec: { settings } }) => settings.narrow && !settings.width)
  const least = isWanted ? leastColumnForAll(wide) : 0
  if (least <= PHONE_COLUMN) return only(wide)
  const narrow = narrowed()
  if (leastColumnForAll(narrow) >= least) return only(wide)
  if ([...wide, ...narrow].some(({ items }) => leavesOf(items).some(isLink)))
    return only(narrow.every(({ report }, i) => report.layout === wide[i].report.layout) ? narrow : wide)
  const below = Math.ceil(Math.min(least, LEAST_DESKTOP))
  return only(wide).map((panel, i) => ({ ...panel, narrow: { picture: narrow[i], below } }))
}
