import { bit, has, setsOf, type Zone } from '../../../sets/zone.js'

/** The zones round a point: `base`, with every choice of the sets in `crossed` (circles-2012 Definition 6.2). */
export interface Cluster {
  base: Zone
  crossed: readonly number[]
}

/** The zones of a description, with the outside. */
type Zones = ReadonlySet<Zone>

function exists(zones: Zones, base: Zone, crossed: readonly number[]): boolean {
  const members = [base]
  for (const set of crossed) members.push(...members.map((zone) => zone | bit(set)))
  return members.every((zone) => zones.has(zone))
}

/**
 * The cluster that a set pierces, given the zones `inside` it: it must cut each of them in two, and cross at most two
 * sets (piercings-2011 Definitions 5.3, 5.4 and 6.1).
 */
export function piercedCluster(zones: Zones, set: number, inside: readonly Zone[]): Cluster | undefined {
  const least = inside.reduce((a, b) => a & b)
  const crossed = setsOf(inside.reduce((a, b) => a | b) ^ least)
  const base = least ^ bit(set)
  const pierces = crossed.length <= 2 && inside.length === 1 << crossed.length && exists(zones, base, crossed)
  return pierces ? { base, crossed } : undefined
}

/**
 * Whether a cluster's zones still meet at a point (circles-2012 Definitions 7.2 and 7.3).
 *
 * Two circles cross twice, and each of their pseudo-piercings holds one of the two points. Definition 7.3 calls a
 * cluster used only when both are taken. But a cluster inside a pseudo-piercing has just one point to begin with, as
 * piercings-2011 Definition 6.4 (4b) has it, so there one is enough.
 */
export function isAvailable(zones: Zones, { base, crossed }: Cluster, sets: Iterable<number>): boolean {
  if (crossed.length < 2) return true
  let points = 2
  let taken = 0
  for (const set of sets) {
    const isPseudoPiercing = !crossed.includes(set) && exists(zones, base ^ bit(set), crossed)
    if (isPseudoPiercing && has(base, set)) points = 1
    else if (isPseudoPiercing) taken++
  }
  return taken < points
}
