import { Simplex } from '../../numerics/simplex.js'
import { sum } from '../../numerics/sum.js'
import { inReadingOrder } from '../../sets/relations.js'
import { setsOf, type Zone, zoneKey } from '../../sets/zone.js'
import { withoutNoise } from '../text/numeral.js'
import { isWithin, possibleZones, rulesFrom, type Total, type ZoneRules } from './possible-zones.js'

// Totals are linear equations in the sizes of the zones, none of which is negative.

const MOST_EQUATIONS = 512
/** Pivoting loses some digits: a size is exact to as many as a sum this many times as large would be. */
const NOISE = 100
/** Beside a far larger total, a small one can be lost in that noise. It has to be met to this part of itself. */
const MOST_ERROR = 1e-6
/** What it costs to miss a total, by 1: an author is surer of a set's than of an overlap's. */
const COST_OF_MISS = { overlap: 1, set: 1000 }

/** An overlap whose total was not given, and does not follow from the others. */
export interface OpenOverlap {
  zone: Zone
  least: number
  most: number
}

export interface Solution {
  /** The size of each zone that holds anything. */
  sizes: Total[]
  /** If other sizes fit too, an overlap that would tell them apart. */
  open?: OpenOverlap
}

const totalOf = (outer: Zone, sizes: readonly Total[]): number =>
  sum(sizes.filter(({ zone }) => isWithin(zone, outer)).map(({ size }) => size))

/** A system of totals over some zones. */
class Equations {
  readonly simplex: Simplex
  private readonly largest: number

  /** With `mayExceed`, a further variable for each total says by how much it is overshot. */
  constructor(
    totals: readonly Total[],
    readonly zones: readonly Zone[],
    mayExceed = false,
  ) {
    const rows = totals.map((total) => [
      ...zones.map((zone) => Number(isWithin(zone, total.zone))),
      ...(mayExceed ? totals.map((other) => (other === total ? -1 : 0)) : []),
    ])
    const sizes = totals.map(({ size }) => size)
    this.simplex = new Simplex(rows, sizes)
    this.largest = Math.max(...sizes)
  }

  exact(size: number): number {
    return size > 0 ? withoutNoise(size, NOISE * this.largest) : 0
  }

  sizesIn(solution: readonly number[]): Total[] {
    return this.zones.map((zone, i) => ({ zone, size: solution[i] })).filter(({ size }) => this.exact(size) > 0)
  }

  rounded(sizes: readonly Total[]): Total[] {
    return sizes.map(({ zone, size }) => ({ zone, size: this.exact(size) }))
  }

  /** Of the sizes that meet every total, once there are such, those of least cost. */
  cheapest(costOf: (zone: Zone) => number): Total[] {
    const { zones } = this
    return this.sizesIn(this.simplex.minimise((i) => (i < zones.length ? costOf(zones[i]) : 0), zones.length))
  }
}

/** The sizes that meet all the totals, if there are any and they can be found in good time. */
export function solveTotals(given: readonly Total[], stated: ZoneRules, loosely = false): Solution | undefined {
  const rules = rulesFrom(given, stated)
  const zones = possibleZones(given, rules, loosely)
  // In a nest, all the overlaps of a set with its supersets say the same.
  const distinct = new Map(given.map((total) => [`${zoneKey(rules.closure(total.zone))} ${total.size}`, total]))
  const totals = [...distinct.values()].filter(({ size }) => size > 0)
  if (!zones?.length || totals.length > MOST_EQUATIONS) return undefined
  const equations = new Equations(totals, zones)
  const found = equations.simplex.minimise((i) => Number(i >= zones.length))
  const sizes = equations.sizesIn(found)
  if (totals.some(({ zone, size }) => Math.abs(totalOf(zone, sizes) - size) > MOST_ERROR * size)) return undefined
  if (found.slice(zones.length).some((missed) => equations.exact(missed) > 0)) return undefined
  // The zones of a basic solution are independent, so any other solution fills a zone that this one leaves empty.
  const filled = new Set(sizes.map(({ zone }) => zoneKey(zone)))
  const other = equations.cheapest((zone) => (filled.has(zoneKey(zone)) ? 0 : -1))
  const differs = (zone: Zone): boolean => equations.exact(Math.abs(totalOf(zone, sizes) - totalOf(zone, other))) > 0
  const zone = inReadingOrder(zones, (zone) => zone).find(differs)
  if (zone === undefined) return equations.simplex.exhausted ? undefined : { sizes: equations.rounded(sizes) }
  const [least, most] = [1, -1].map((sign) => equations.cheapest((inner) => (isWithin(inner, zone) ? sign : 0)))
  const range = { least: equations.exact(totalOf(zone, least)), most: equations.exact(totalOf(zone, most)) }
  return equations.simplex.exhausted ? undefined : { sizes: equations.rounded(least), open: { zone, ...range } }
}

/** The sizes that miss the totals by least, and a total that they miss, with what it comes to. */
export function nearestSizes(
  totals: readonly Total[],
  rules: ZoneRules,
): { sizes: Total[]; missed?: Total } | undefined {
  const zones = possibleZones(totals, rules)
  if (!zones?.length || totals.length > MOST_EQUATIONS) return undefined
  const equations = new Equations(totals, zones, true)
  const costs = totals.map(({ zone }) => (setsOf(zone).length > 1 ? COST_OF_MISS.overlap : COST_OF_MISS.set))
  const sizes = equations.sizesIn(
    equations.simplex.minimise((i) => (i < zones.length ? 0 : costs[(i - zones.length) % totals.length])),
  )
  if (sizes.length === 0) return undefined
  const drawn = totals.map(({ zone }) => ({ zone, size: totalOf(zone, sizes) }))
  const missed = drawn.filter(({ size }, i) => equations.exact(Math.abs(size - totals[i].size)) > 0)
  return { sizes: equations.rounded(sizes), missed: equations.rounded(missed)[0] }
}
