import type { Group } from '../sets/equal.js'
import { has, OUTSIDE, setsOf, type Zone } from '../sets/zone.js'
import type { Phrasing } from '../text/phrasing.js'
import { listOf, type Strings } from '../text/strings.js'
import { fillIn } from '../text/template.js'
import { type Described, describedOf } from './described.js'

/** A description is heard, not skimmed, so its lists and its kinds of sentence stop at this many. */
export const MOST = 6

export const isVenn = ({ sets, zones }: { sets: readonly string[]; zones: readonly unknown[] }): boolean =>
  sets.length > 1 && zones.length === 2 ** sets.length - 1

const holds = (outer: Group, inner: Group): boolean => outer !== inner && has(inner.home, outer.sets[0])

function namesOf({ sets }: Described, strings: Strings, groups: readonly Group[]): string {
  const names = groups.map((group) => sets[group.sets[0]])
  return listOf(strings, names, MOST)
}

/** The sets that lie inside others, by the sets that they lie directly in. */
function insidesOf(described: Described, strings: Strings): string[] {
  const { groups } = described
  const children = new Map<string, Group[]>()
  for (const group of groups) {
    if (group.home === group.mask) continue
    const ancestors = groups.filter((other) => holds(other, group))
    const parents = ancestors.filter((outer) => !ancestors.some((inner) => holds(outer, inner)))
    const supersets = namesOf(described, strings, parents)
    children.get(supersets)?.push(group) ?? children.set(supersets, [group])
  }
  const sentences: string[] = []
  for (const [supersets, some] of children) {
    const sets = namesOf(described, strings, some)
    sentences.push(fillIn(some.length > 1 ? strings.allInside : strings.inside, { set: sets, sets, supersets }))
  }
  return sentences
}

/** Each set with those that it overlaps, neither inside the other. No pair comes twice, and the busiest sets lead. */
function overlapsOf(described: Described, strings: Strings, met: readonly Zone[]): string[] {
  const { groups } = described
  const all: { group: Group; others: Group[] }[] = []
  for (const group of groups) {
    const sets = met[group.sets[0]] & ~group.home
    if (sets) all.push({ group, others: groups.filter((other) => sets & other.mask && !holds(group, other)) })
  }
  const sentences: string[] = []
  let told = OUTSIDE
  for (const { group, others } of all.sort((a, b) => b.others.length - a.others.length)) {
    told |= group.mask
    const untold = others.filter(({ mask }) => !(told & mask))
    if (untold.length)
      sentences.push(
        fillIn(strings.overlaps, { set: described.sets[group.sets[0]], sets: namesOf(described, strings, untold) }),
      )
  }
  return sentences
}

/** Which sets are equal, which lie inside which, which overlap and which stand apart. */
export function relationsOf(phrasing: Phrasing): string[] {
  const { strings } = phrasing
  const described = describedOf(phrasing)
  const { groups, hasOthers, metByOthers } = described
  if (described.sets.length === 1 && !hasOthers) return [fillIn(strings.oneSet, { set: described.sets[0] })]
  if (isVenn(described) && groups.length > 2)
    return [fillIn(strings.venn, { sets: namesOf(described, strings, groups) })]

  const met = new Array<Zone>(described.sets.length).fill(OUTSIDE)
  for (const zone of described.zones) for (const set of setsOf(zone)) met[set] |= zone
  const equals: string[] = []
  const apart: Group[] = []
  for (const group of groups) {
    if (met[group.sets[0]] === group.mask && !(metByOthers & group.mask)) apart.push(group)
    if (group.sets.length === 1) continue
    const names = group.sets.map((set) => described.sets[set])
    equals.push(fillIn(strings.equal, { sets: listOf(strings, names, MOST) }))
  }
  const sentences: string[] = []
  let isCut = false
  for (const kind of [equals, insidesOf(described, strings), overlapsOf(described, strings, met)]) {
    sentences.push(...kind.slice(0, MOST))
    isCut ||= kind.length > MOST
  }
  if (apart.length && (groups.length > 1 || hasOthers)) {
    const sets = namesOf(described, strings, apart)
    sentences.push(fillIn(apart.length > 1 ? strings.allApart : strings.apart, { set: sets, sets }))
  }
  if (isCut) sentences.push(fillIn(strings.moreRelations, { count: described.zoneCount }))
  return sentences
}
