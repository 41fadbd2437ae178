// What the zones alone say about whether convex curves that only ever cross, two at a time, can draw them.
// Zones are bit masks here.
import { sum } from '../../numerics/sum.js'
import { type Kind, MASK_BITS, type Target } from './model/target.js'

/** Whether nothing is known to rule out a drawing of just these zones. */
export function mayBeDrawn(target: Target, kind: Kind): boolean {
  const { setCount, zoneCount, keys, setKeys } = target
  if (!target.hasCrossingsFor(kind)) return false
  if (setCount <= MASK_BITS) return !findObstacle([0, ...keys], setCount)
  // Hashed keys allow only the first test of `findObstacle`, but that is the one that most descriptions fail.
  const reached = new Set([0])
  for (const key of reached) for (const own of setKeys) if (target.rowOf(key ^ own) < zoneCount) reached.add(key ^ own)
  return reached.size > zoneCount
}

/**
 * Finds a reason why the zones, the outside among them, cannot be drawn, and gives the zones of which one has to be
 * added to remove it. Gives nothing if it finds none, which does not prove that they can be drawn.
 */
function findObstacle(zones: readonly number[], setCount: number): number[] | undefined {
  // A step over one curve leads anywhere: in the plane, in a set, in an overlap of two, and round a set.
  let mends = findGap(zones, setCount, 0, 0)
  for (let i = 0; i < setCount && !mends; i++)
    mends = findGap(zones, setCount, 1 << i, 1 << i) ?? findGap(zones, setCount, 1 << i, 0)
  for (let i = 0; i < setCount && !mends; i++)
    for (let j = 0; j < i && !mends; j++) {
      const pair = (1 << i) | (1 << j)
      mends = findGap(zones, setCount, pair, pair) ?? findNoCrossing(zones, 1 << i, 1 << j)
    }
  return mends
}

/** Looks whether the zones that agree with `value` on the sets in `mask` hang together. */
function findGap(zones: readonly number[], setCount: number, mask: number, value: number): number[] | undefined {
  const region = zones.filter((zone) => (zone & mask) === value)
  // The first `reached` of them are those that the first leads to.
  let reached = 1
  for (let from = 0; from < reached && reached < region.length; from++)
    for (let to = reached; to < region.length; to++) {
      const step = region[from] ^ region[to]
      // They differ in more than one set.
      if (step & (step - 1)) continue
      const zone = region[to]
      region[to] = region[reached]
      region[reached++] = zone
    }
  if (reached >= region.length) return undefined
  const shore = 2 * reached < region.length ? region.slice(0, reached) : region.slice(reached)
  const mends = new Set<number>()
  for (const zone of shore)
    for (let set = 0; set < setCount; set++) if (!((mask >> set) & 1)) mends.add(zone ^ (1 << set))
  return [...mends].filter((zone) => !region.includes(zone))
}

/** Two sets that overlap, with neither inside the other, cross somewhere, and there four zones meet. */
function findNoCrossing(zones: readonly number[], a: number, b: number): number[] | undefined {
  const both = a | b
  const has = (zone: number): boolean => zones.includes(zone)
  // A bit for each of: in neither, in `a` alone, in `b` alone, in both.
  let seen = 0
  for (const zone of zones) {
    if ((zone & both) === both && has(zone ^ a) && has(zone ^ b) && has(zone ^ both)) return undefined
    seen |= 1 << ((zone & a ? 1 : 0) + (zone & b ? 2 : 0))
  }
  if (seen !== 0b1111) return undefined
  const corners = zones.flatMap((zone) => [zone ^ a, zone ^ b])
  return [...new Set(corners)].filter((zone) => !has(zone))
}

/** The search for completions ends after looking at about this many zones. */
const COMPLETION_BUDGET = 12_000

/** Lists of at most `most` zones whose addition leaves no obstacle, a batch for each length from 0 up. */
export function* completions(zones: readonly number[], setCount: number, most: number): Generator<number[][]> {
  let budget = COMPLETION_BUDGET / zones.length
  let level: number[][] = [[]]
  for (let count = 0; count <= most && level.length && budget > 0; count++) {
    const found: number[][] = []
    const next = new Map<string, number[]>()
    for (const added of level) {
      if (budget-- <= 0) break
      const mends = findObstacle([...zones, ...added], setCount)
      if (!mends) found.push(added)
      else if (count < most)
        for (const zone of mends) {
          const longer = [...added, zone].sort((a, b) => a - b)
          next.set(longer.join(), longer)
        }
    }
    yield found
    level = [...next.values()]
  }
}

/**
 * Islands less holes in the union of any convex curves with these zones. By the nerve theorem it is the Euler
 * characteristic of the sets that overlap, here by inclusion and exclusion.
 */
export function eulerCharacteristic(zones: readonly number[]): number {
  const signs = new Map<number, number>()
  for (const zone of zones) {
    for (const [common, sign] of [...signs])
      if (sign && common & zone) signs.set(common & zone, (signs.get(common & zone) ?? 0) - sign)
    signs.set(zone, (signs.get(zone) ?? 0) + 1)
  }
  return sum([...signs.values()])
}
