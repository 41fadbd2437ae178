import type { Content, Spec, ZoneSpec } from '../language/spec.js'
import type { Group } from '../sets/equal.js'
import type { Zone } from '../sets/zone.js'
import type { Font } from '../text/measure.js'
import type { Phrasing } from '../text/phrasing.js'
import { fillIn } from '../text/template.js'
import { type Block, blockOf, blocksOf, type Phrase } from '../text/text-block.js'
import { itemsOf, wordsOf } from '../text/wrap.js'

/** All that a figure's labels say, before any has a place. */
export interface Wording extends Phrasing {
  /** What stands for each set at its curve: its name, or the key to it in the legend. */
  tags: readonly string[]
  nameFont: Font
  /** The size in px of a zone's text. */
  size: number
  /** Whether the names are in a legend. */
  legend: boolean
  /** The groups to be named inside their home zone if they fit, by that zone. */
  residents: ReadonlyMap<Zone, Group>
  /** What `fullLabelOf` has found so far. */
  fullLabels: Map<Zone, readonly Block[]>
}

export const TEXT_SIZE = 14
export const SMALL_SIZE = 12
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
const MOST_MEMBERS = 12
/** A name that cannot be wrapped to this width in px would swell its zone, and reads better outside. */
const WIDEST_INSIDE = 135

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

export function wordingOf(phrasing: Phrasing, legend = phrasing.spec.settings.labels === 'legend'): Wording {
  const { spec, groups, numbers, strings } = phrasing
  const tags = legend && !hasShortNames(spec) ? keysFor(spec.sets) : spec.sets
  const dense = spec.zones.length > MANY_ZONES && spec.zones.some(({ size = 0 }) => size <= SMALL_SHARE * numbers.total)
  const nameFont = { size: nameSizeFor(tags, dense), bold: true }
  const size = dense ? SMALL_SIZE : TEXT_SIZE
  const residents = new Map<Zone, Group>()
  for (const group of groups) residents.set(group.home, group)
  const wording = { spec, groups, numbers, tags, nameFont, size, legend, residents, strings, fullLabels: new Map() }
  // Peers are named alike: if one of the outermost sets has its name outside, so have the others.
  const outermost = groups.filter(({ home, mask }) => home === mask)
  if (outermost.some((group) => blockOf(namesOf(wording, group), 0).width > WIDEST_INSIDE))
    for (const { home } of outermost) residents.delete(home)
  return wording
}

export const namesOf = ({ tags, nameFont }: Wording, { sets }: Group): Phrase[] =>
  sets.map((set) => ({ words: wordsOf(tags[set], nameFont), font: nameFont, set }))

function amountOf({ spec, numbers }: Wording, size: number): string {
  const { show } = spec.settings
  const count = show.includes('counts') && numbers.size(size)
  if (count && spec.percentages) return count
  const share = show.includes('percent') && numbers.total > 0 && numbers.share(size / numbers.total)
  return count && share ? `${count} (${share})` : count || share || ''
}

/** What is written in a zone: its text, its amount and at most `most` of its members. */
export function contentOf(wording: Wording, content: Content, size = wording.size, most = MOST_MEMBERS): Phrase[] {
  const font = { size, bold: false }
  const phrases: Phrase[] = []
  const { text, members } = content
  if (text?.trim()) phrases.push({ words: wordsOf(text, font), font })
  const amount = content.size === undefined ? '' : amountOf(wording, content.size)
  if (amount) phrases.push({ words: wordsOf(amount, font), font })
  if (!members?.length || !wording.spec.settings.show.includes('members')) return phrases
  const listFont = { size: Math.max(SMALL_SIZE, size - 1), bold: false }
  // "+1 more" would take the room of the member that it hides.
  const shown = members.length > most + 1 ? members.slice(0, most) : members
  phrases.push({ words: itemsOf(shown, listFont), font: listFont })
  if (shown === members) return phrases
  const more = fillIn(wording.strings.more, { count: wording.numbers.count(members.length - most) })
  return [...phrases, { words: itemsOf([more], listFont), font: listFont }]
}

/** The ways to wrap a zone's content under the name that belongs there: none if it has neither. */
export function fullLabelOf(wording: Wording, zone: ZoneSpec): readonly Block[] {
  let blocks = wording.fullLabels.get(zone.zone)
  if (!blocks) {
    const resident = wording.residents.get(zone.zone)
    const phrases = resident ? namesOf(wording, resident) : []
    phrases.push(...contentOf(wording, zone))
    blocks = phrases.length ? blocksOf(phrases) : []
    wording.fullLabels.set(zone.zone, blocks)
  }
  return blocks
}
