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
