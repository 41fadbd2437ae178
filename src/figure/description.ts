import { fillIn, type Group, type Wording } from '../labels/wording.js'
import type { Spec } from '../language/spec.js'
import { has, OUTSIDE, setsOf, type Zone } from '../sets/zone.js'
import { listOf, type Strings } from './strings.js'
import { zoneName } from './table.js'

/** A description is heard, not skimmed, so its lists and its kinds of sentence stop at this many. */
const MOST = 6

const isVenn = ({ sets, zones }: Spec): boolean => sets.length > 1 && zones.length === 2 ** sets.length - 1

export function titleOf(spec: Spec, strings: Strings): string {
  const sets =
    spec.sets.length > MOST ? fillIn(strings.manySets, { count: spec.sets.length }) : listOf(strings, spec.sets)
  return fillIn(isVenn(spec) ? strings.vennTitle : strings.eulerTitle, { sets })
}

const holds = (outer: Group, inner: Group): boolean => outer !== inner && has(inner.home, outer.sets[0])

/** Each set with those that it overlaps, neither inside the other. No pair comes twice, and the busiest sets lead. */
function overlapsOf(groups: readonly Group[], met: readonly Zone[]): [Group, Group[]][] {
  const all = groups.map((group): [Group, Group[]] => [
    group,
    groups.filter(
      (other) =>
        other !== group && has(met[group.sets[0]], other.sets[0]) && !holds(group, other) && !holds(other, group),
    ),
  ])
  const told = new Set<Group>()
  return all
    .sort((a, b) => b[1].length - a[1].length)
    .map(([group, others]): [Group, Group[]] => {
      told.add(group)
      return [group, others.filter((other) => !told.has(other))]
    })
    .filter(([, others]) => others.length)
}

/** Which sets are equal, which lie inside which, which overlap and which stand apart. */
function relationsOf({ spec, groups }: Wording, strings: Strings): string[] {
  const list = (sets: readonly number[]): string =>
    listOf(
      strings,
      sets.map((set) => spec.sets[set]),
      MOST,
    )
  const names = (some: readonly Group[]): string => list(some.map(({ sets }) => sets[0]))
  if (spec.sets.length === 1) return [fillIn(strings.oneSet, { set: spec.sets[0] })]
  if (isVenn(spec) && groups.length > 2) return [fillIn(strings.venn, { sets: names(groups) })]

  const met = spec.sets.map(() => OUTSIDE)
  for (const { zone } of spec.zones) for (const set of setsOf(zone)) met[set] |= zone
  const children = new Map<string, Group[]>()
  for (const group of groups) {
    const ancestors = groups.filter((other) => holds(other, group))
    if (!ancestors.length) continue
    const parents = names(ancestors.filter((outer) => !ancestors.some((inner) => holds(outer, inner))))
    children.set(parents, [...(children.get(parents) ?? []), group])
  }
  const about = (some: readonly Group[], one: string, several: string, supersets = ''): string =>
    fillIn(some.length > 1 ? several : one, { set: names(some), sets: names(some), supersets })
  const kinds = [
    groups.filter(({ sets }) => sets.length > 1).map(({ sets }) => fillIn(strings.equal, { sets: list(sets) })),
    [...children].map(([supersets, some]) => about(some, strings.inside, strings.allInside, supersets)),
    overlapsOf(groups, met).map(([group, others]) =>
      fillIn(strings.overlaps, { set: names([group]), sets: names(others) }),
    ),
  ]
  const sentences = kinds.flatMap((kind) => kind.slice(0, MOST))
  const apart = groups.filter(({ sets, mask }) => met[sets[0]] === mask)
  if (apart.length && groups.length > 1) sentences.push(about(apart, strings.apart, strings.allApart))
  if (kinds.some(({ length }) => length > MOST))
    sentences.push(fillIn(strings.moreRelations, { count: spec.zones.length }))
  return sentences
}

function sizesOf({ spec, numbers }: Wording, strings: Strings): string[] {
  if (spec.zones.some(({ size }) => size === undefined)) return []
  const amount = (name: string, size: number): string => fillIn(strings.amount, { name, size: numbers.size(size) })
  const totals = spec.sets.map((name) => ({ name, size: 0 }))
  for (const { zone, size } of spec.zones) for (const set of setsOf(zone)) totals[set].size += size!
  if (totals.length > MOST) totals.sort((a, b) => b.size - a.size)
  const largest = spec.zones.toSorted((a, b) => b.size! - a.size!).slice(0, 3)
  const sentences = [
    fillIn(strings.largest, {
      list: largest.map(({ zone, size }) => amount(zoneName(spec, strings, zone), size!)).join(strings.listSeparator),
    }),
  ]
  // With zones left out, the sums of the others are not the sets' totals.
  if (spec.omitted) return sentences
  const total = fillIn(strings.totals, {
    list: listOf(
      strings,
      totals.map(({ name, size }) => amount(name, size)),
      MOST,
    ),
  })
  return spec.zones.length > spec.sets.length ? [total, ...sentences] : [total]
}

function highlightOf(
  spec: Spec,
  strings: Strings,
  { expression, zones }: { expression: string; zones: readonly Zone[] },
): string {
  if (!zones.length) return fillIn(strings.highlightsNothing, { expression })
  if (zones.length > MOST) return fillIn(strings.highlightsMany, { expression, count: zones.length })
  return fillIn(strings.highlights, {
    list: zones.map((zone) => zoneName(spec, strings, zone)).join(strings.listSeparator),
  })
}

/** What a figure shows, in a few plain sentences. The table has the rest. */
export function describe(wording: Wording, strings: Strings): string {
  const { spec, numbers } = wording
  const { universe, table } = spec.settings
  const sentences = [...relationsOf(wording, strings), ...sizesOf(wording, strings)]
  if (universe) sentences.push(fillIn(strings.universe, { universe }))
  if (spec.outside?.size !== undefined)
    sentences.push(fillIn(strings.outsideSize, { size: numbers.size(spec.outside.size) }))
  if (spec.highlight) sentences.push(highlightOf(spec, strings, spec.highlight))
  // A screen reader does not enter an image, so without the table nothing else would give the zones' text.
  const texts = table === 'none' ? [...spec.zones, { ...spec.outside, zone: OUTSIDE }].filter(({ text }) => text) : []
  const labelled = texts.map(({ zone, text }) =>
    fillIn(strings.labelled, { region: zoneName(spec, strings, zone), text: text! }),
  )
  if (labelled.length) sentences.push(fillIn(strings.texts, { list: labelled.join(strings.listSeparator) }))
  return sentences.join(' ')
}
