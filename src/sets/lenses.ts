import { supersetsOf } from './supersets.js'
import { type Description, OUTSIDE, setsOf, unionOf, type Zone, zoneOf } from './zone.js'

/** A set that is just the overlap of others, and that no set crosses. Their curves outline it, so it needs none. */
export interface Lens {
  /** It, and any sets that are equal to it. */
  mask: Zone
  /** Its supersets. */
  of: Zone
}

export function lensesIn(description: Description, homes = supersetsOf(description)): Lens[] {
  const { zones } = description
  const lenses: Lens[] = []
  for (const [set, home] of homes.entries()) {
    if (homes.indexOf(home) < set || setsOf(home).length < 3) continue
    const mask = zoneOf(setsOf(home).filter((other) => homes[other] === home))
    const of = home & ~mask
    const subsets = zoneOf([...homes.keys()].filter((other) => homes[other] & mask))
    const within = zones.filter((zone) => (zone & of) === of)
    if (of && zones.includes(home) && within.every((zone) => zone & mask && !(zone & ~(home | subsets))))
      lenses.push({ mask, of })
  }
  // A superset that is a lens itself adds nothing to its own supersets, which are among these.
  const all = setsIn(lenses)
  return lenses.map(({ mask, of }) => ({ mask, of: of & ~all }))
}

export const setsIn = (lenses: readonly Lens[]): Zone => unionOf(lenses.map(({ mask }) => mask))

/** A zone of the other sets, with the lenses that it lies in. */
export const withLenses = (zone: Zone, lenses: readonly Lens[]): Zone =>
  lenses.reduce((all, { mask, of }) => all | ((zone & of) === of ? mask : OUTSIDE), zone)
