import type { Drawing } from '../geometry/shape.js'
import type { Condition } from '../sets/conditions.js'
import type { Zone } from '../sets/zone.js'
import type { Place } from './problems/source-place.js'
import type { Omitted } from './zones/omitted.js'

/** What an author said of one zone. Sizes are exclusive here, however they were written. */
export interface Content {
  /** With members and no size given, how many members there are. */
  size?: number
  text?: string
  members?: readonly string[]
}

export interface ZoneSpec extends Content {
  zone: Zone
}

/** A block's options, with every default filled in. */
export interface Settings {
  title?: string
  alt?: string
  /** Inline Markdown. */
  caption?: string
  /** A visible line above the drawing, in inline Markdown. */
  heading?: string
  /** Whether names, texts and members are Markdown, apart from those in `Spec.literal`. */
  markdown: boolean
  proportional: boolean
  layout: 'auto' | 'circles' | 'ellipses' | 'curves' | 'boxes' | 'upset'
  method: 'auto' | 'dual' | 'inductive'
  require: readonly Condition[]
  /** A share: 0.005 is 0.5%. */
  tolerance: number
  seed: number
  /** What areas and bars follow. It is `linear` where nothing in the picture shows a size. */
  scale: 'linear' | 'sqrt' | 'log'
  show: readonly ('counts' | 'percent' | 'members' | 'totals')[]
  universe?: string
  labels: 'auto' | 'direct' | 'legend' | 'outside'
  look: 'color' | 'print' | 'heat'
  /** Degrees clockwise. */
  rotate: number
  /** The px of a zone's text. */
  fontSize?: number
  /** How many members a zone lists before "+n more". `Infinity` for all. */
  maxMembers?: number
  /** By set, a checked CSS colour, or nothing where the palette decides. */
  colors: readonly (string | undefined)[]
  table: 'hidden' | 'visible' | 'details' | 'none'
  /** Whether the table lists members even where `show` does not. */
  tableMembers: boolean
  width?: number
  /** Whether the figure may carry a second drawing, for narrow columns. */
  narrow: boolean
  id?: string
  /** A well-formed language tag, if one was given. */
  lang?: string
}

/** How the sizes were written, for the figure to write its numbers the same way. */
export interface Unit {
  /** A currency sign with any space, on the side where it stood. */
  prefix: string
  suffix: string
  /** Set when any size was abbreviated, as `900k` is. It says how billions are spelt. */
  abbreviation?: 'B' | 'bn'
}

/** All that a block asks for. */
export interface Spec {
  /** Names, in the order first written. Each set is in at least one zone. */
  sets: readonly string[]
  /** The zones that exist, at least one, in the order first written. When proportional, each has a positive size. */
  zones: readonly ZoneSpec[]
  outside?: Content
  /** Curves that the author placed. `zones` then lists exactly the zones that they form. */
  shapes?: Drawing
  /** The expression as written, and the zones that it selects, `OUTSIDE` among them if it does. */
  highlight?: { expression: string; zones: readonly Zone[]; name?: string }
  /** Fills for the zones that expressions select, `OUTSIDE` among them if one does. The later wins. */
  zoneColors?: readonly { zones: readonly Zone[]; color: string }[]
  /** Those of `zones` that are drawn, but hatched as empty. */
  shaded?: readonly Zone[]
  /** With `markdown`, the names, texts and members that came from a file, and so are never markup. */
  literal?: ReadonlySet<string>
  unit?: Unit
  /** The smallest size above 0, here or in a panel whose sizes count the same. `Infinity` if there is none. */
  leastSize: number
  /** The px² of area, or px of bar, for one unit of scaled size, where panels have to share a scale. */
  pxPerSize?: number
  /** The same for the bars of a chart's totals. */
  pxPerTotal?: number
  /** By set, its place in the palette, where panels have to share their colours. */
  hues?: readonly number[]
  /** Whether it has a frame in any case, as another panel of the same drawing has one. */
  isFramed?: boolean
  /** The sizes of the palest and the deepest fill, where panels have to share their heat. */
  sizeRange?: readonly [least: number, most: number]
  /** What `min-size` left out: how many zones, and their total size. */
  omitted?: Omitted
  /** Whether every size was written as a percentage, such as `40%`. */
  percentages: boolean
  settings: Settings
  /** Where the block or its meta set each option, for a problem to point at. */
  places: { readonly [Name in keyof Settings]?: Place }
}

/** The zones that are not hatched as empty. */
export const unshadedIn = ({ zones, shaded }: Spec): readonly ZoneSpec[] =>
  shaded ? zones.filter(({ zone }) => !shaded.includes(zone)) : zones
