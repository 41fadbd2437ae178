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

/** A key for a `Map`. V8 hashes a bigint by its low 64 bits, so zones that differ only in later sets would collide. */
export const zoneKey = (zone: Zone): Zone | string => (zone > 0xffff_ffff_ffff_ffffn ? zone.toString(32) : zone)

export const isOneSet = (sets: Zone): boolean => sets !== 0n && (sets & (sets - 1n)) === 0n

export function zoneOf(sets: Iterable<number>): Zone {
  let zone = OUTSIDE
  for (const set of sets) zone |= bit(set)
  return zone
}

/** The sets that any of the zones lies in. */
export const unionOf = (zones: readonly Zone[]): Zone => zones.reduce((all, zone) => all | zone, OUTSIDE)

const WORD = 0x3fffffffn

/** The sets that a zone lies in, in rising order. */
export function setsOf(zone: Zone): number[] {
  const sets: number[] = []
  for (let rest = zone, base = 0; ; rest >>= 30n, base += 30) {
    // Each operation on a bigint allocates, and most zones need none.
    const isLast = rest <= WORD
    for (let word = Number(isLast ? rest : rest & WORD); word; word &= word - 1)
      sets.push(base + 31 - Math.clz32(word & -word))
    if (isLast) return sets
  }
}

/** The description of some named sets and their zones, such as a `Spec`. */
export const descriptionOf = (named: { sets: readonly string[]; zones: readonly { zone: Zone }[] }): Description => ({
  setCount: named.sets.length,
  zones: named.zones.map(({ zone }) => zone),
})
