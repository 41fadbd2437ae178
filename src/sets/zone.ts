/** The part inside exactly some sets: bit `i` is set `i`. */
export type Zone = bigint

/** The zone in no set. */
export const OUTSIDE: Zone = 0n

/** Which zones exist. They are distinct, `OUTSIDE` is implied and not listed, and every set is in at least one. */
export interface Description {
  setCount: number
  zones: readonly Zone[]
}

const bits: Zone[] = []

/** The zone inside one set alone. */
export const bit = (set: number): Zone => (bits[set] ??= 1n << BigInt(set))

export const has = (zone: Zone, set: number): boolean => (zone & bit(set)) !== 0n

export function zoneOf(sets: Iterable<number>): Zone {
  let zone = OUTSIDE
  for (const set of sets) zone |= bit(set)
  return zone
}

/** The sets that any of the zones lies in. */
export const unionOf = (zones: readonly Zone[]): Zone => zones.reduce((all, zone) => all | zone, OUTSIDE)

/** The sets that a zone lies in, in rising order. */
export function setsOf(zone: Zone): number[] {
  const sets: number[] = []
  for (let rest = zone, base = 0; rest > 0n; rest >>= 30n, base += 30)
    for (let word = Number(rest & 0x3fffffffn); word; word &= word - 1) sets.push(base + 31 - Math.clz32(word & -word))
  return sets
}
