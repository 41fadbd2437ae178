import { bit, OUTSIDE, setsOf, unionOf, type Zone, zoneKey } from '../../sets/zone.js'

/** The size of all that lies in some sets. */
export interface Total {
  zone: Zone
  size: number
}

/** What a block's relations say of its zones. */
export interface ZoneRules {
  /** A zone with all the sets that it has to lie in. */
  closure(zone: Zone): Zone
  /** Whether a zone, and so any within it, is ruled out. */
  isBarred(zone: Zone): boolean
  /** Whether a zone lies in a whole and in none of its parts. */
  isSplit(zone: Zone): boolean
}

/** The zones to solve for: those of nine sets that all meet. */
const MOST_UNKNOWNS = 512

export const isWithin = (inner: Zone, outer: Zone): boolean => (inner & outer) === outer

/** The rules, and what totals add to them: a set lies in any intersection that is as large as it, and none in one of 0. */
export function rulesFrom(totals: readonly Total[], rules: ZoneRules): ZoneRules {
  const sizes = new Map(totals.map(({ zone, size }) => [zoneKey(zone), size]))
  const holders = new Map<number, Zone>()
  for (const set of setsOf(unionOf(totals.map(({ zone }) => zone)))) {
    const own = rules.closure(bit(set))
    const whole = sizes.get(zoneKey(own))
    const full = totals.filter(({ zone, size }) => whole && size === whole && isWithin(zone, own))
    holders.set(set, unionOf(full.map(({ zone }) => zone)))
  }
  const closure = (zone: Zone): Zone => {
    const wider = rules.closure(setsOf(zone).reduce((all, set) => all | (holders.get(set) ?? OUTSIDE), zone))
    return wider === zone ? zone : closure(wider)
  }
  // Down a chain, one step then does the work of many.
  for (const set of holders.keys()) holders.set(set, closure(bit(set)))
  const empty = totals.filter(({ size }) => size === 0)
  const isBarred = (zone: Zone): boolean => rules.isBarred(zone) || empty.some((total) => isWithin(zone, total.zone))
  return { ...rules, closure, isBarred }
}

/**
 * The zones that may hold something, or nothing if they are too many. Two sets meet only if a total has them together,
 * or with `loosely`, if they both meet a third.
 */
export function possibleZones(totals: readonly Total[], rules: ZoneRules, loosely = false): Zone[] | undefined {
  const filled = totals.filter(({ size }) => size > 0).map(({ zone }) => rules.closure(zone))
  const sets = setsOf(unionOf(filled))
  const partners: Zone[] = []
  for (const set of sets) partners[set] = unionOf(filled.filter((zone) => zone & bit(set)))
  const met = loosely ? partners.map((near) => unionOf(setsOf(near).map((set) => partners[set]))) : partners
  const zones = [OUTSIDE]
  const seen = new Set<Zone | string>()
  for (const zone of zones) {
    const open = setsOf(zone).reduce((all, set) => all & met[set], unionOf(sets.map(bit)))
    for (const set of setsOf(open & ~zone)) {
      const deeper = rules.closure(zone | bit(set))
      if (seen.has(zoneKey(deeper))) continue
      seen.add(zoneKey(deeper))
      if (setsOf(deeper).every((other) => isWithin(met[other], deeper)) && !rules.isBarred(deeper)) zones.push(deeper)
    }
    if (zones.length > MOST_UNKNOWNS) return undefined
  }
  // A set without a total holds nothing but its overlaps.
  const isCounted = (zone: Zone): boolean => unionOf(filled.filter((total) => isWithin(zone, total))) === zone
  return zones.slice(1).filter((zone) => isCounted(zone) && !rules.isSplit(zone))
}
