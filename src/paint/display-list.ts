// What a view gives the painter: plain data in px, which says what each thing is and leaves its look to a theme.
import type { Path } from '../geometry/path.js'
import type { Box, Point, Shape } from '../geometry/shape.js'
import type { Zone } from '../sets/zone.js'
import type { Paragraph, PlacedBlock } from '../text/text-block.js'
import type { Ink } from './look.js'
import type { Role } from './marks.js'

/** How many colours every palette has, of which the last is grey, and how many kinds of dashes, the first being none. */
export const SLOTS = { colors: 8, dashes: 4 }

/** An author's own CSS colour for some zones, or a set's place in the theme's palette, with any of its `own` over that. */
export type Color = string | { slot: number; dashes: number; own?: string }

export const ownOf = (color: Color): string | undefined => (typeof color === 'string' ? color : color.own)

/** What any item may say of itself. */
export interface About {
  /** What it is, for a page's selectors. */
  role?: Role
  /** The set or the zone that it stands for. */
  set?: number
  zone?: Zone
  /** How it is painted. Without one it is as its group, or else in the colour of text. */
  ink?: Ink
  /** For an ink that takes a colour, if not that of `set`. */
  color?: Color
  /** For the ink of an overlap, the colours that meet in it. */
  mix?: readonly Color[]
  /** For an ink that deepens with size, how deep it is from 0 to 1, if not as `DisplayList.heats` has it for `zone`. */
  heat?: number
  /** The decimals that its geometry needs to stay true, if more than one. Of a rectangle, those of its width. */
  digits?: number
}

interface Kinds {
  /** Closed curves, filled even-odd. Those that are `isOver` others let the pointer through to them. */
  curves: { shapes: readonly Shape[]; isOver?: boolean }
  path: { paths: readonly Path[]; isOpen?: boolean }
  circle: { x: number; y: number; r: number }
  rect: { x: number; y: number; width: number; height: number; corner?: number }
  line: { from: Point; to: Point }
  /** A level line, or an upright one. */
  rule: { x: number; y: number } & ({ toX: number } | { toY: number })
  /** Lines across each outline, which leave out the boxes in `holes`. */
  hatching: { outlines: readonly Path[][]; holes: readonly Box[] }
  /**
   * It may lie `on` an author's colour. A name with `layers`, the count of sets' fills behind it, which are of so many
   * `hues`, is tinted as its set.
   */
  text: { paragraph: Paragraph; placed: PlacedBlock; on?: string; layers?: number; hues?: number }
  /** A bold letter or two, with their middle at a point. */
  letter: { text: string; x: number; y: number; size: number }
  group: { items: readonly Item[] }
  /** A group of sets' shapes, whose fills show through one another. */
  layers: { items: readonly Item[]; strokeWidth: number }
  /** A group of the fills of overlaps in which so many hues meet. */
  overlaps: { items: readonly Item[]; hues: number }
  /** A group of rectangles that abut, and have to show no seam. */
  steps: { items: readonly Item[] }
}

export type Kind = keyof Kinds
export type Item<Of extends Kind = Kind> = { [One in Of]: { kind: One } & About & Kinds[One] }[Of]

/** Some items, with each group replaced by all that it holds. */
export const leavesOf = (items: readonly Item[]): Item[] =>
  items.flatMap((item) => ('items' in item ? leavesOf(item.items) : item))

/** What a theme has to know to choose the opacity of the sets' fills. */
export interface Layering {
  /** The most fills in one zone. */
  deepest: number
  strength: 'full' | 'faint' | 'none'
}

export interface DisplayList {
  /** From the back to the front. */
  items: readonly Item[]
  /** By set. */
  colors: readonly Color[]
  layering?: Layering
  /** From 0 for the smallest zone to 1 for the largest, in a look that fills by size. */
  heats?: ReadonlyMap<Zone, number>
  /** The px of most of its text. */
  fontSize: number
}
