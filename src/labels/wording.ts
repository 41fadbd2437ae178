import type { Spec } from '../language/spec.js'
import type { Group } from '../sets/equal.js'
import { OUTSIDE, type Zone } from '../sets/zone.js'
import type { Font } from '../text/measure.js'
import type { Phrasing } from '../text/phrasing.js'
import type { Run } from '../text/runs.js'
import { fillIn } from '../text/template.js'
import type { Block, Prose } from '../text/text-block.js'
import { wordsOf } from '../text/wrap.js'
import { totalOf } from './amounts.js'
import { type Convention, NO_HEADINGS } from './convention.js'
import { type Listing, listingFor } from './member-lists.js'
import { LEAST_TEXT } from './widths.js'

/** All that a figure's labels say, before any has a place. */
export interface Wording extends Phrasing {
  /** What stands for each set at its curve: its name, or the key to it in the legend. */
  tags: readonly string[]
  nameFont: Font
  /** The size in px of a zone's text, and of that in a tight zone. */
  size: number
  smallSize: number
  /** The px of a count that would otherwise take a leader, if they are fewer still. */
  leastSize?: number
  /** How many times its usual size `font-size` makes the text. */
  zoom: number
  listing: Listing
  /** The zone that carries the highlight's name. Without one, that name is a key under the drawing. */
  namedZone?: Zone
  /** Whether the names are in a legend. */
  legend: boolean
  convention: Convention
  /** What `fullLabelOf` has found so far. */
  fullLabels: Map<Zone, readonly Block[]>
}

export const TEXT_SIZE = 14
const SMALL_SIZE = 12
/** With more zones than this, all their text is small, unless each has more than a small share of the whole. */
const MANY_ZONES = 20
const SMALL_SHARE = 0.012
const MANY_SETS = 24
/** A name of up to this many characters needs no key in a legend. */
const SHORT_NAME = 3
/** The px of the names, by the length of the longest. Short ones would look slight at the size of the text. */
const NAME_SIZES = [
  { characters: SHORT_NAME, size: 16 },
  { characters: 16, size: 15 },
  { characters: Infinity, size: 14 },
]
/** A total is lighter than the name that it stands beside. */
const REGULAR = { bold: false }

/** A to Z, then AA. Numbers would be taken for counts. */
const keyOf = (index: number): string =>
  (index < 26 ? '' : keyOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))

/** A name that looks like a key is its own, and no other set's. */
function keysFor(names: readonly string[]): string[] {
  const free = Array.from({ length: names.length }, (_, i) => keyOf(i)).filter((key) => !names.includes(key))
  return names.map((name) => (/^[A-Z]{1,2}$/.test(name) ? name : free.shift()!))
}

function nameSizeFor(tags: readonly string[], dense: boolean): number {
  if (tags.length > MANY_SETS) return SMALL_SIZE
  const longest = Math.max(...tags.map((tag) => tag.length))
  return NAME_SIZES.find(({ characters }) => longest <= characters)!.size - (dense ? 1 : 0)
}

export const hasShortNames = ({ sets }: Spec): boolean => sets.every((name) => name.length <= SHORT_NAME)

/** A name in one of several zones would read as that zone's alone, and one in a set's home as that set's. */
function namedZoneOf({ spec: { highlight }, groups }: Phrasing): Zone | undefined {
  if (!highlight?.name?.trim() || highlight.zones.length !== 1) return undefined
  const [zone] = highlight.zones
  return zone === OUTSIDE || groups.some(({ home }) => home === zone) ? undefined : zone
}

/** No name heads a text until it is given a convention. */
export function wordingOf(phrasing: Phrasing, legend: boolean): Wording {
  const { spec, markup, groups, numbers, strings } = phrasing
  const { fontSize } = spec.settings
  const tags = legend && !hasShortNames(spec) ? keysFor(spec.sets) : spec.sets
  const isDense =
    !fontSize &&
    spec.zones.length > MANY_ZONES &&
    spec.zones.some(({ size = 0 }) => size <= SMALL_SHARE * numbers.total)
  const size = fontSize ?? (isDense ? SMALL_SIZE : TEXT_SIZE)
  const zoom = (fontSize ?? TEXT_SIZE) / TEXT_SIZE
  return {
    spec,
    markup,
    groups,
    numbers,
    strings,
    tags,
    nameFont: { size: Math.max(fontSize ?? 0, Math.round(zoom * nameSizeFor(tags, isDense))), bold: true },
    size,
    smallSize: Math.min(size, Math.max(LEAST_TEXT, Math.round(zoom * SMALL_SIZE))),
    zoom,
    listing: listingFor(spec),
    namedZone: namedZoneOf(phrasing),
    legend,
    convention: NO_HEADINGS,
    fullLabels: new Map(),
  }
}

export const withConvention = (wording: Wording, convention: Convention): Wording => ({
  ...wording,
  convention,
  fullLabels: new Map(),
})

/** All text at one size. It is the smallest that limits how far a figure can shrink, and so how wide it may be. */
export const inOneSize = (wording: Wording): Wording => ({
  ...wording,
  smallSize: wording.size,
  nameFont: { size: wording.size, bold: true },
  fullLabels: new Map(),
})

/** For a drawing that is shown at full size, and so can have smaller text than one that shrinks on a phone. */
export const forDesktop = (wording: Wording): Wording => ({
  ...wording,
  leastSize: wording.smallSize > LEAST_TEXT + 1 ? wording.smallSize - 1 : undefined,
})

export const showsTotals = ({ spec }: Phrasing): boolean => spec.settings.show.includes('totals')

/** A set's name in full, with its total if that is wanted. */
export function nameOf(wording: Wording, set: number, font: Font, hasTotal = showsTotals(wording)): Prose {
  const name: readonly Run[] = wording.markup?.names[set] ?? [{ text: wording.spec.sets[set] }]
  if (!hasTotal) return { words: wordsOf(name, font), font, set }
  const size = totalOf(wording, set).replaceAll(' ', '\u00a0')
  const runs = wording.strings.amount
    .split(/(\{name\})/)
    .flatMap((part) => (part === '{name}' ? name : { text: fillIn(part, { size }), style: REGULAR }))
  return { words: wordsOf(runs, font), font, set, hasTotal }
}

/** What stands at a group's curve. Equal sets have one total, after the last of them. */
export function namesOf(wording: Wording, { sets }: Group): Prose[] {
  const { tags, nameFont: font, legend } = wording
  return sets.map((set) =>
    legend
      ? { words: wordsOf(tags[set], font), font, set }
      : nameOf(wording, set, font, showsTotals(wording) && set === sets.at(-1)),
  )
}
