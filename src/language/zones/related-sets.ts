import { Hierarchy } from '../../sets/relations.js'
import { bit, setsOf, type Zone } from '../../sets/zone.js'
import type { Claim, Facts, Relation } from '../facts/facts.js'
import { MAX_SETS } from '../limits.js'
import { cite } from '../problems/cite.js'
import { tooManySets } from '../problems/limit-errors.js'

export function hierarchyOf(facts: Facts, isBarred: (zone: Zone) => boolean): Hierarchy {
  const { relations } = facts
  if (facts.sets.length > MAX_SETS) throw tooManySets(facts.sets[MAX_SETS].place, String(facts.sets.length))
  const hierarchy = new Hierarchy(facts.sets.length, isBarred)
  for (const { kind, left, right } of relations) if (kind === '=') hierarchy.nest(left | right, left | right)
  for (const { kind, left, right, place } of relations) {
    const looped = kind === '<' ? left & hierarchy.closure(right) : kind === 'venn' ? 0n : left & right
    if (!looped) {
      if (kind === '<') hierarchy.nest(left, right)
      continue
    }
    const name = cite(facts.sets[setsOf(looped)[0]].text)
    const hint = 'Remove one relation of the cycle, or write `A = B` for equal sets.'
    if (kind === '<') facts.problems.error(place, 'cycle', `This makes a cycle: ${name} would lie inside itself.`, hint)
    else facts.problems.error(place, 'repeated-set', `${name} stands on both sides.`, 'Relate two different sets.')
  }
  // These come last, as an intersection that turns out equal to one of its operands is no cycle.
  for (const { set, operands } of facts.intersections) hierarchy.intersect(set, operands)
  return hierarchy
}

/** The groups of sets that overlap: each set, each `overlaps` pair and each `venn:` list. */
export function* groupsOf(relations: readonly Relation[], setCount: number): Generator<Zone> {
  const partners = Array.from({ length: setCount }, () => 0n)
  for (const { kind, left, right } of relations) {
    if (kind === 'venn') yield left
    else if (kind === 'overlaps') for (const set of setsOf(left)) partners[set] |= right
  }
  for (const [set, others] of partners.entries()) {
    yield bit(set)
    for (const other of setsOf(others)) yield bit(set) | bit(other)
  }
}

/** With sizes, only zones with a size exist, which may leave an `overlaps` with nothing to show for it. */
export function checkOverlaps(zones: readonly Claim[], facts: Facts): void {
  const { relations } = facts
  if (!relations.some(({ kind }) => kind === 'overlaps')) return
  const met = facts.sets.map(() => 0n)
  for (const { zone } of zones) for (const set of setsOf(zone)) met[set] |= zone
  for (const { kind, left, right, place } of relations) {
    if (kind !== 'overlaps') continue
    for (const set of setsOf(left)) {
      const [apart] = setsOf(right & ~met[set])
      if (apart === undefined) continue
      const zone = cite(facts.spell(bit(set) | bit(apart)))
      const reason = `No zone within ${zone} has a size, so the sets are drawn apart.`
      facts.problems.warn(place, 'unsized-overlap', reason, 'Give the overlap a size, or remove the relation.')
      break
    }
  }
}
