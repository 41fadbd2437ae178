import { bit, has, OUTSIDE, setsOf, type Zone } from './zone.js'

/** Orders zones by how many sets they lie in, and then by their first sets. */
export function inReadingOrder<Item>(items: readonly Item[], zoneOfItem: (item: Item) => Zone): Item[] {
  return items
    .map((item) => ({ item, sets: setsOf(zoneOfItem(item)) }))
    .sort((a, b) => {
      const at = a.sets.findIndex((set, i) => set !== b.sets[i])
      return a.sets.length - b.sets.length || (at < 0 ? 0 : a.sets[at] - b.sets[at])
    })
    .map(({ item }) => item)
}

/** Which sets lie within which. Equal sets lie within each other. */
export class Hierarchy {
  /** By set: itself and its supersets. */
  private readonly above: Zone[]
  /** Sets that are exactly the intersection of others. */
  private readonly intersections: { set: number; operands: Zone }[] = []

  /** `isBarred` tells a zone that cannot exist, and holds for all the zones within such a one. */
  constructor(
    setCount: number,
    readonly isBarred: (zone: Zone) => boolean = () => false,
  ) {
    this.above = Array.from({ length: setCount }, (_, set) => bit(set))
  }

  /** All the sets that hold whatever lies in each of these: their supersets, and the intersections of those. */
  closure(sets: Zone): Zone {
    return this.withIntersections(setsOf(sets).reduce((all, set) => all | this.above[set], OUTSIDE))
  }

  /** A set and all that were nested within it. */
  subsetsOf(set: number): Zone {
    return this.above.reduce((all, supersets, inner) => (has(supersets, set) ? all | bit(inner) : all), OUTSIDE)
  }

  /** Makes a set that is nested within each of `operands` hold all that they have in common. */
  intersect(set: number, operands: Zone): void {
    this.intersections.push({ set, operands })
  }

  /** Puts each of `inner` within each of `outer`. */
  nest(inner: Zone, outer: Zone): void {
    const supersets = this.closure(outer)
    for (const [set, above] of this.above.entries()) if (above & inner) this.above[set] |= supersets
  }

  /**
   * The zones of groups of overlapping sets: the non-empty parts of each group's closure that are their own closure.
   * It stops at one more than `limit`, and every step leads to a zone, so that a huge answer costs no more.
   */
  zonesOf(groups: Iterable<Zone>, limit: number): Zone[] {
    const { above } = this
    const below = above.map((_, set) => this.subsetsOf(set))
    const zones = new Set<Zone>([OUTSIDE])
    const decide = (chosen: Zone, open: Zone): void => {
      if (zones.size > limit + 1) return
      if (!open) {
        zones.add(chosen)
        return
      }
      const [set] = setsOf(open & -open)
      decide(chosen, open & ~below[set])
      const more = this.withIntersections(chosen | above[set])
      if (!(more & ~(chosen | open)) && !this.isBarred(more)) decide(more, open & ~more)
    }
    for (const group of groups) {
      const whole = this.closure(group)
      // The parts of a zone that is already there are there too.
      if (!zones.has(whole)) decide(OUTSIDE, whole)
      if (zones.size > limit + 1) break
    }
    return [...zones].slice(1)
  }

  private withIntersections(zone: Zone): Zone {
    let all = zone
    for (let before = OUTSIDE; before !== all; ) {
      before = all
      for (const { set, operands } of this.intersections) if ((all & operands) === operands) all |= this.above[set]
    }
    return all
  }
}
