// A figure names its sets in one way throughout, so that a reader has one rule to learn.
import type { Spec, ZoneSpec } from '../language/spec.js'
import { unshadedIn } from '../language/spec.js'
import { type Group, zoneRound } from '../sets/equal.js'
import { tablesIn } from '../sets/tables.js'
import { descriptionOf, OUTSIDE, unionOf, type Zone } from '../sets/zone.js'
import type { Phrasing } from '../text/phrasing.js'
import { wordsOf } from '../text/wrap.js'
import { amountsOf, isSingleZone } from './amounts.js'

export interface Convention {
  /** The sets whose name heads the text of their own part, by that zone. The others are named at their curves. */
  headings: ReadonlyMap<Zone, Group>
  /** The sets whose name may not stand inside their curve, and those whose name has to. */
  outside: Zone
  inside: Zone
  /** Whether the counts of sets' own parts say "only". */
  saysOnly: boolean
}

export const NO_HEADINGS: Convention = { headings: new Map(), outside: OUTSIDE, inside: OUTSIDE, saysOnly: false }

/** A text of up to this many characters is a tag, such as `H(X|Y)`, which would read as one with a name above it. */
const LONGEST_TAG = 12
/** A name with a word of more px than this, in the usual font, would swell its zone, and reads better outside. */
const WIDEST_INSIDE = 135
const NAME_FONT = { size: 14, bold: true }

const maskOf = (groups: readonly Group[]): Zone => unionOf(groups.map(({ mask }) => mask))

const hasProse = ({ settings }: Spec, { text = '', members }: ZoneSpec): boolean =>
  text.length > LONGEST_TAG || text.includes('\n') || (settings.show.includes('members') && Boolean(members?.length))

/** Whether a set overlaps one that is neither its subset nor its superset. */
const crosses = ({ spec, groups }: Phrasing, { mask, home }: Group): boolean => {
  const related = home | maskOf(groups.filter((other) => other.home & mask))
  return spec.zones.some(({ zone }) => zone & mask && zone & ~related)
}

const hasWideWord = ({ sets }: Spec, group: Group): boolean =>
  group.sets.some(
    (set) =>
      sets[set].length * NAME_FONT.size > WIDEST_INSIDE &&
      wordsOf(sets[set], NAME_FONT).some(({ lastWidth }) => lastWidth > WIDEST_INSIDE),
  )

/** The sets that have a part of their own to be named in, by that zone. */
export function ownPartsOf({ spec, groups }: Phrasing): Map<Zone, Group> {
  const zones = unshadedIn(spec)
  const parts = new Map<Zone, Group>()
  for (const group of groups) if (zones.some(({ zone }) => zone === group.home)) parts.set(group.home, group)
  return parts
}

/** The conventions that suit a block, the best first. */
export function conventionsFor(phrasing: Phrasing): Convention[] {
  const { spec, groups } = phrasing
  if (spec.settings.labels === 'outside') return [{ ...NO_HEADINGS, outside: maskOf(groups) }]
  const headings = ownPartsOf(phrasing)
  // The sets of a table are named alike, though one with empty cells may cross nothing.
  const tabled = tablesIn(descriptionOf(spec)).flatMap(({ strips, bands }) => [...strips, ...bands])
  const crossing = groups.filter((group) => crosses(phrasing, group) || tabled.includes(group.sets[0]))
  const ownParts = spec.zones.filter(({ zone }) => headings.has(zone))
  const crossed = ownParts.filter(({ zone }) => crossing.includes(headings.get(zone)!))
  const isCounted = ownParts.some((zone) => amountsOf(phrasing, zone).length)
  const isProse = crossed.some((zone) => hasProse(spec, zone))
  const isTagged = !isProse && crossed.some(({ text }) => isCounted || text?.trim())

  // Sets side by side are named alike: they follow one that has no place inside, and crossing ones that are more.
  const unfit = groups.filter((group) => spec.shaded?.includes(group.home) || hasWideWord(spec, group))
  const peersOf = (group: Group): Group[] => groups.filter((one) => zoneRound(one) === zoneRound(group))
  const isOutnumbered = (peers: readonly Group[]): boolean =>
    2 * peers.filter((peer) => crossing.includes(peer)).length > peers.length
  const outside = maskOf([
    ...crossing,
    ...unfit.flatMap((group) => (group.home === group.mask ? peersOf(group) : group)),
    ...(crossing.length ? groups.filter((group) => isOutnumbered(peersOf(group))) : []),
  ])
  const stays = ({ mask, sets }: Group): boolean => !(mask & outside) && (!isCounted || isSingleZone(spec, sets[0]))
  const atCurves = { ...NO_HEADINGS, headings: new Map([...headings].filter(([, group]) => stays(group))), outside }
  if (isTagged || unfit.some((group) => group.home === group.mask || crossing.includes(group))) return [atCurves]

  // Names that head prose stay there, though a set with no part of its own may have to be named elsewhere.
  const inside = maskOf(isProse ? crossing.filter(({ home }) => headings.has(home)) : crossing)
  const asHeadings = { headings, outside: OUTSIDE, inside, saysOnly: true }
  return atCurves.headings.size < headings.size || inside ? [asHeadings, atCurves] : [asHeadings]
}
