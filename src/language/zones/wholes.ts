import type { Hierarchy } from '../../sets/relations.js'
import { Unions } from '../../sets/unions.js'
import { bit, OUTSIDE, setsOf, type Zone } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import { cite, citeSome } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import { withoutNoise } from '../text/numeral.js'
import { mergeClaims } from './merge-claims.js'
import { groupsOf } from './related-sets.js'

/** A block's sets that their parts fill, such as `Integers = Even | Odd`, and what that means for its claims. */
export class Wholes {
  private readonly unions: Unions

  constructor(
    private readonly hierarchy: Hierarchy,
    claims: readonly Claim[],
    private readonly facts: Facts,
  ) {
    const stated = facts.sets.map(() => OUTSIDE)
    const met = facts.sets.map(() => OUTSIDE)
    for (const group of groupsOf(facts.relations, facts.sets.length)) {
      const zone = hierarchy.closure(group)
      for (const set of setsOf(group)) stated[set] |= group & ~bit(set)
      for (const set of setsOf(zone)) met[set] |= zone
    }
    for (const { zone, size } of claims) if (size !== 0) for (const set of setsOf(zone)) met[set] |= zone
    this.unions = new Unions(facts.unions, hierarchy, { stated, met })
  }

  /** Whether a zone cannot exist, because it lies in a whole and in none of its parts. */
  isSplit(zone: Zone): boolean {
    return this.unions.unfilledBy(zone).length > 0
  }

  /** Whether a zone is that of a whole alone, with its supersets. */
  isWhole(zone: Zone): boolean {
    return this.facts.unions.some(({ whole }) => this.hierarchy.closure(bit(whole)) === zone)
  }

  /** The zone that a set's name alone stands for, unless that is split. */
  ownZoneOf(set: number): Zone | undefined {
    const zone = this.settle(this.hierarchy.closure(bit(set)))
    return this.isSplit(zone) ? undefined : zone
  }

  /** The zones that exist in place of these. It stops at one more than `limit`. */
  split(zones: readonly Zone[], limit: number): Zone[] {
    const found = this.unions.split(zones, limit)
    if (!this.unions.exhausted) return found
    const hint = 'Divide each whole in fewer ways, or split the diagram.'
    throw refusal(WHOLE_BLOCK, 'too-many-zones', 'The definitions cross in too many ways.', hint)
  }

  /** The claims, with each in the one zone that it can mean, if there is only one. */
  settleClaims(claims: readonly Claim[]): Claim[] {
    return mergeClaims(claims, (zone) => this.settle(zone), this.facts)
  }

  /** A set that fits in no part of its whole contradicts the definition. */
  checkSets(): void {
    for (const [set, { text, place }] of this.facts.sets.entries()) {
      const zone = this.hierarchy.closure(bit(set))
      if (this.hierarchy.isBarred(zone) || this.split([zone], 0).length > 0) continue
      const reason = `${cite(text)} lies in ${this.wholeOf(zone)}, but can be in none of its parts.`
      const hint = 'Add a part to the definition, or say which parts overlap.'
      this.facts.problems.error(place, 'contradiction', reason, hint)
    }
  }

  /** A zone that is split has no place for members or a text. */
  checkContents(claims: readonly Claim[]): void {
    for (const claim of claims) if (this.isSplit(claim.zone)) this.checkContent(claim)
  }

  /** The size of a zone that is split can only be the total of the `zones` within it. */
  checkTotals(claims: readonly Claim[], zones: readonly Claim[]): void {
    for (const claim of claims) if (this.isSplit(claim.zone)) this.checkTotal(claim, zones)
  }

  /** The one zone that a zone is split into, or else itself. */
  private settle(zone: Zone): Zone {
    const zones = this.split([zone], 1)
    return zones.length === 1 ? zones[0] : zone
  }

  private checkContent({ zone, place, text, count, members }: Claim): void {
    const { problems } = this.facts
    if (count) {
      const who = members ? citeSome(members) : `${count} of the rows`
      const reason = `No part of ${this.wholeOf(zone)} holds ${who}, though its parts fill it.`
      problems.error(place, 'member-in-no-part', reason, 'Put each member in a part, or add a part for the rest.')
    }
    if (text) {
      const reason = `${cite(this.facts.spell(zone))} has no zone of its own, so its text is not shown.`
      problems.warn(place, 'lost-text', reason, `Give the text to a zone within it${this.example(zone)}.`)
    }
  }

  private checkTotal({ zone, place, size }: Claim, zones: readonly Claim[]): void {
    const within = zones.filter((other) => (other.zone & zone) === zone)
    const sum = withoutNoise(within.reduce((all, other) => all + (other.size ?? 0), 0))
    if (size === undefined || withoutNoise(Math.abs(size - sum), Math.max(size, sum)) === 0) return
    const reason = `The total of ${cite(this.facts.spell(zone))} is ${size}, but its parts add up to ${sum}.`
    const hint =
      sum > 0
        ? 'Give every part a size, so that they add up, or remove the total.'
        : `Give a size to each zone within it${this.example(zone)}.`
    this.facts.problems.error(place, 'impossible-sizes', reason, hint)
  }

  private wholeOf(zone: Zone): string {
    return cite(this.facts.sets[this.unions.unfilledBy(zone)[0].whole].text)
  }

  private example(zone: Zone): string {
    const [first] = this.split([zone], 0)
    return first === undefined ? '' : `, such as ${cite(this.facts.spell(first))}`
  }
}

/** Nothing, if the block defines no union, or has an error that leaves its definitions without meaning. */
export function wholesOf(hierarchy: Hierarchy, claims: readonly Claim[], facts: Facts): Wholes | undefined {
  if (facts.unions.length === 0 || facts.shapes.size > 0 || facts.problems.any(['cycle'])) return undefined
  const wholes = new Wholes(hierarchy, claims, facts)
  if (facts.complete) wholes.checkSets()
  return wholes
}
