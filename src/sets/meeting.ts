import type { WellFormedness } from './conditions.js'
import { has, isOneSet, setsOf, type Zone } from './zone.js'

/**
 * What one point adds to the measures, given the zones that lie round it, in order (dual-graph-2010 §5.3, §5.4, §5.6).
 * Curves that share an edge at the point count as concurrent, not as brushing.
 */
export function measureMeeting(
  around: readonly Zone[],
): Pick<WellFormedness, 'nonSimple' | 'triplePoints' | 'brushingPoints'> {
  if (isPlainCrossing(around)) return { nonSimple: 0, triplePoints: 0, brushingPoints: 0 }
  const edges = around.map((zone, i) => zone ^ around.at(i - 1)!)
  const ends = edges.flatMap(setsOf)
  const sets = [...new Set(ends)]
  const passes = ends.length / 2
  let brushingPoints = 0
  for (const [i, a] of sets.entries())
    for (const b of sets.slice(0, i)) {
      if (edges.some((edge) => has(edge, a) && has(edge, b))) continue
      // Definition 33: curves cross where each side of one meets each side of the other.
      if (new Set(around.map((zone) => 2 * Number(has(zone, a)) + Number(has(zone, b)))).size < 4) brushingPoints++
    }
  return { nonSimple: passes - sets.length, triplePoints: Math.max(0, passes - 2), brushingPoints }
}

/** Whether just two curves cross, as at nearly every point: the four edges belong to the one and the other by turns. */
function isPlainCrossing(around: readonly Zone[]): boolean {
  if (around.length !== 4) return false
  const { 0: a, 1: b, 2: c, 3: d } = around
  return a !== c && (a ^ b) === (c ^ d) && isOneSet(a ^ b) && isOneSet(b ^ c)
}
