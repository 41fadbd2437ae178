import { supersetsOf } from '../../sets/supersets.js'
import { bit, type Description, has, OUTSIDE, setsOf, unionOf } from '../../sets/zone.js'

/**
 * The sets that a reader expects in their written order: two that overlap, or three that all do. Sets that lie inside
 * them, and sets that hold everything, do not count. Any other description has none.
 */
export function leadingSets(description: Description): number[] {
  const { zones } = description
  const supersets = supersetsOf(description)
  let rest = setsOf(unionOf(zones))
  for (let frames = OUTSIDE; ; ) {
    const outer = rest.filter((set) => supersets[set] === (frames | bit(set)))
    if (outer.length !== 1) {
      const overlap = (a: number, b: number): boolean => zones.some((zone) => has(zone, a) && has(zone, b))
      return outer.length <= 3 && outer.every((set, i) => overlap(set, outer.at(i - 1)!)) ? outer : []
    }
    frames |= bit(outer[0])
    rest = rest.filter((set) => set !== outer[0])
  }
}

/** The two sets that probably lie farthest apart, in their order: those whose zones lie in the most unlike sets. */
export function farthestSets({ setCount, zones }: Description): [number, number] {
  const common = Array.from({ length: setCount }, () => new Float64Array(setCount))
  for (const sets of zones.map(setsOf)) for (const a of sets) for (const b of sets) common[a][b]++
  const shares = common.map((counts, set) => counts.map((count) => count / counts[set]))
  let farthest: [number, number] = [0, 1]
  let most = 0
  for (let a = 0; a < setCount; a++)
    for (let b = a + 1; b < setCount; b++) {
      let distance = 0
      for (let set = 0; set < setCount; set++) distance += (shares[a][set] - shares[b][set]) ** 2
      if (distance > most) [most, farthest] = [distance, [a, b]]
    }
  return farthest
}
