import type { Random } from '../../../../numerics/random.js'
import { splitIntoParts } from '../../../../sets/parts.js'
import { bit, type Description, OUTSIDE, setsOf, type Zone } from '../../../../sets/zone.js'

/** One contour to add, and the zones that there are then, the outside among them. */
export interface Addition {
  set: number
  zones: ReadonlySet<Zone>
}

/** D − λ (Definition 6.2). */
const without = (zones: readonly Zone[], set: number): Zone[] =>
  [...new Set(zones.map((zone) => zone & ~bit(set)))].filter((zone) => zone !== OUTSIDE)

function isAtomic(description: Description): boolean {
  const parts = splitIntoParts(description)
  return parts.length < 2 && !parts[0]?.children.length
}

/**
 * A total decomposition (area-proportional-2011 §6.2), in the order of drawing. Labels that are not disconnecting are
 * removed first (§9.1), and of those the one in the fewest zones, since its contour is the easiest to add last.
 * With some `noise`, other orders come up.
 */
export function decompose({ setCount, zones }: Description, noise: number, random: Random): Addition[] {
  const additions: Addition[] = []
  for (let rest = zones; rest.length; ) {
    const current = rest
    const sizes = new Map<number, number>()
    for (const set of current.flatMap(setsOf)) sizes.set(set, (sizes.get(set) ?? 0) + 1)
    for (const [set, size] of sizes) sizes.set(set, size * (1 + noise * random()))
    const labels = [...sizes.keys()].sort((a, b) => sizes.get(a)! - sizes.get(b)!)
    const set = labels.find((label) => isAtomic({ setCount, zones: without(current, label) })) ?? labels[0]
    additions.push({ set, zones: new Set([OUTSIDE, ...current]) })
    rest = without(current, set)
  }
  return additions.reverse()
}
