import type { Content, Spec, ZoneSpec } from '../language/spec.js'
import { equalSets } from '../sets/equal.js'
import { supersetsOf } from '../sets/supersets.js'
import { has, type Zone, zoneOf } from '../sets/zone.js'
import { type Block, blockOf, blocksOf, type Phrase } from './block.js'
import type { Font } from './measure.js'
import { type Numbers, numbersFor } from './numbers.js'
import { fillIn } from './template.js'
import { itemsOf, wordsOf } from './wrap.js'

export const LABEL_STRINGS = { more: '+{count} more' }
export type LabelStrings = typeof LABEL_STRINGS

/** Sets that are equal, which share their curves and their place for a name. */
export interface Group {
  sets: readonly number[]
  mask: Zone
  /** The zone in these sets and their supersets alone. A name there can mean no other set. */
  home: Zone
  /** Whether another set lies inside it. */
  holdsOthers: boolean
}

/** All that a figure's labels say, before any has a place. */
export interface Wording {
  spec: Spec
  groups: readonly Group[]
  numbers: Numbers
  /** What stands for each set at its curve: its name, or the key to it in the legend. */
  tags: readonly string[]
  nameFont: Font
  /** The size in px of a zone's text. */
  size: number
  /** Whether the names are in a legend. */
  legend: boolean
  /** The groups to be named inside their home zone if they fit, by that zone. */
  residents: ReadonlyMap<Zone, Group>
  strings: LabelStrings
  /** What `fullLabelOf` has found so far. */
  fullLabels: Map<Zone, readonly Block[]>
}

export const TEXT_SIZE = 14
export const SMALL_SIZE = 12
/** With more zones than this, all their text is small, unless each has more than a small share of the whole. */
const MANY_ZONES = 20
const SMALL_SHARE = 0.012
const MANY_SETS = 24
const MOST_MEMBERS = 12
/** A name that cannot be wrapped to this width in px would swell its zone, and reads better outside. */
const WIDEST_INSIDE = 135

function groupsOf(spec: Spec): Group[] {
  const description = { setCount: spec.sets.length, zones: spec.zones.map(({ zone }) => zone) }
  const homes = supersetsOf(description)
  return equalSets(description, homes).map((sets) => {
    const home = homes[sets[0]]
    return { sets, mask: zoneOf(sets), home, holdsOthers: homes.some((other) => other !== home && has(other, sets[0])) }
  })
}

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
  return (longest <= 3 ? 16 : longest <= 16 ? 15 : 14) - (dense ? 1 : 0)
}

export const hasShortNames = ({ sets }: Spec): boolean => sets.every((name) => name.length <= 3)

export function wordingOf(spec: Spec, strings: LabelStrings, legend = spec.settings.labels === 'legend'): Wording {
  const groups = groupsOf(spec)
  const tags = legend && !hasShortNames(spec) ? keysFor(spec.sets) : spec.sets
  const numbers = numbersFor(spec)
  const dense = spec.zones.length > MANY_ZONES && spec.zones.some(({ size = 0 }) => size <= SMALL_SHARE * numbers.total)
  const nameFont = { size: nameSizeFor(tags, dense), bold: true }
  const size = dense ? SMALL_SIZE : TEXT_SIZE
  const residents = new Map<Zone, Group>()
  for (const group of groups) residents.set(group.home, group)
  const wording = { spec, groups, numbers, tags, nameFont, size, legend, residents, strings, fullLabels: new Map() }
  // Peers are named alike: if one of the outermost sets has its name outside, so have the others.
  const outermost = tags.some((tag) => tag.length > 6) ? groups.filter(({ home, mask }) => home === mask) : []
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
