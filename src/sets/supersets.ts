import { type Description, setsOf, type Zone } from './zone.js'

const ALL = -1n

/** For each set, the sets that hold all of it, itself among them, as one zone. That zone need not exist. */
export function supersetsOf({ setCount, zones }: Description): Zone[] {
  const supersets = new Array<Zone>(setCount).fill(ALL)
  // A negative bigint is slow to work with.
  for (const zone of zones)
    for (const set of setsOf(zone)) supersets[set] = supersets[set] === ALL ? zone : supersets[set] & zone
  return supersets
}
