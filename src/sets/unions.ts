import type { Hierarchy } from './relations.js'
import { bit, has, OUTSIDE, setsOf, unionOf, type Zone, zoneKey } from './zone.js'

/** A set that its parts fill. */
export interface Union {
  whole: number
  parts: Zone
}

/** What is known of how the sets relate, each by set. */
export interface Overlaps {
  /** The sets that it is said to overlap. */
  stated: readonly Zone[]
  /** The sets that it shares a zone with for any reason, such as a common subset or member. */
  met: readonly Zone[]
}

/**
 * Steps in all searches together. Eight crossing pairs of parts, the most that can be drawn, take a third of these, and
 * whether unions leave any zone at all is as hard as satisfiability.
 */
const MOST_STEPS = 100_000

/** A whole has no zone outside its parts, so a zone that lies in a whole and in none of them is split among them. */
export class Unions {
  private readonly wholes: Zone
  private readonly parts: Zone
  private steps = 0

  constructor(
    private readonly unions: readonly Union[],
    private readonly hierarchy: Hierarchy,
    private readonly overlaps: Overlaps,
  ) {
    this.wholes = unionOf(unions.map(({ whole }) => bit(whole)))
    this.parts = unionOf(unions.map(({ parts }) => parts))
  }

  /** Whether a search was cut short, so that zones may be missing. */
  get exhausted(): boolean {
    return this.steps > MOST_STEPS
  }

  /** The unions that a zone lies in, without lying in any of their parts. */
  unfilledBy(zone: Zone): Union[] {
    return this.unions.filter(({ whole, parts }) => has(zone, whole) && !(zone & parts))
  }

  /** What the zones are split into. It stops at one more than `limit`. */
  split(zones: readonly Zone[], limit: number): Zone[] {
    const seen = new Set<Zone | string>()
    const found: Zone[] = []
    const search = (zone: Zone): void => {
      if (found.length > limit || seen.has(zoneKey(zone)) || this.hierarchy.isBarred(zone)) return
      seen.add(zoneKey(zone))
      const unfilled = this.unfilledBy(zone)
      if (unfilled.length === 0) found.push(zone)
      // Each union gets to be the first, so that their order makes no difference.
      for (const union of unfilled)
        for (const part of setsOf(this.partsFor(zone, union))) {
          if (++this.steps > MOST_STEPS) return
          const narrower = this.hierarchy.closure(zone | bit(part))
          if (!seen.has(zoneKey(narrower)) && !this.joinsParts(narrower)) search(narrower)
        }
    }
    for (const zone of zones) search(zone)
    return found
  }

  /** The parts that all of a zone's sets reach into, or where they agree on none, those that any of them does. */
  private partsFor(zone: Zone, union: Union): Zone {
    const reaches = setsOf(zone & ~this.hierarchy.closure(bit(union.whole)))
      .filter((set) => this.keepsToItsParts(set, union))
      .map((set) => this.overlaps.met[set] & union.parts)
      .filter(Boolean)
    return reaches.reduce((all, parts) => all & parts, union.parts) || unionOf(reaches)
  }

  /** A set that lies in a whole or overlaps it reaches into every part, unless it is related to some of them. */
  private keepsToItsParts(set: number, { whole, parts }: Union): boolean {
    const { hierarchy } = this
    const overlapped = hierarchy.closure(this.overlaps.stated[set])
    const wholes = hierarchy.closure(bit(whole)) & this.wholes
    if (overlapped & parts || !((hierarchy.closure(bit(set)) | overlapped) & wholes)) return true
    // It may hold a part, or a part of a part.
    return setsOf(hierarchy.subsetsOf(set) & this.parts).some((part) => hierarchy.closure(bit(part)) & parts)
  }

  /** Whether a zone lies in two parts of one whole that are apart. */
  private joinsParts(zone: Zone): boolean {
    return this.unions.some(({ parts }) =>
      setsOf(zone & parts).some((part) => (zone & parts & ~this.overlaps.met[part]) !== OUTSIDE),
    )
  }
}
