import type { Residuals } from '../../geometry/least-squares.js'
import { keepRound, matchRoots } from './areas.js'
import { keepCrossingsClear, keepPairsClear } from './clearance.js'
import type { Sketch } from './sketch.js'
import { GAP } from './starts.js'
import { Witnesses } from './witnesses.js'

/** How much looks count against areas. */
interface Looks {
  gap: number
  roundness: number
  aspect: number
}

/** From looks first to areas first. */
export const STAGES: Looks[] = [
  { gap: GAP, roundness: 1e-3, aspect: 4 },
  { gap: GAP / 2, roundness: 5e-5, aspect: 4 },
  { gap: GAP / 4, roundness: 3e-6, aspect: 4 },
]

/** Descends toward the right zones and areas. */
export function approach(sketch: Sketch, looks: Looks, care: number, steps: number, stall: number): number {
  const lost = sketch.lost()
  const witnesses = new Witnesses(
    sketch,
    lost,
    lost.map((row) => 0.2 * Math.sqrt(sketch.target.shares[row])),
  )
  const terms = (sum: Residuals): void => {
    matchRoots(sketch, sum, care)
    keepRound(sketch, sum, looks.roundness, looks.aspect)
    keepPairsClear(sketch, sum, looks.gap, 0.5)
    keepCrossingsClear(sketch, sum, looks.gap, 0.5)
    witnesses.addTo(sum, 1)
  }
  return sketch.descend(terms, steps, stall, witnesses.centres)
}

export const hasSameZones = (sketch: Sketch): boolean => !sketch.lost().length && !sketch.invented().size

/** Whether it shows just the wanted zones, within the tolerance and each within a tenth of its size. */
export function isExact(sketch: Sketch, tolerance: number): boolean {
  const { target, areas, total } = sketch
  const near = target.shares.every((share, row) => Math.abs(areas[row] / total - share) <= 0.1 * share)
  return near && sketch.misplaced() <= tolerance && !sketch.invented().size
}

/** Descends from where the sketch is until it is exact, or until that looks hopeless. */
export function settle(sketch: Sketch, tolerance: number): void {
  const fine = Math.min(tolerance, 5e-4)
  if (isExact(sketch, 1e-7)) return
  approach(sketch, STAGES[0], 0, 20, 0.03)
  if (sketch.misplaced() > 0.06 + tolerance) return
  approach(sketch, STAGES[1], 0.003, 20, 0.03)
  if (isExact(sketch, fine) || sketch.misplaced() > 0.02 + tolerance) return
  approach(sketch, STAGES[2], 0.01, 30, 0.02)
}

/** Makes true circles of the ellipses that are nearly so, if the sketch stays exact. */
export function roundOff(sketch: Sketch, tolerance: number): void {
  const before = Array.from(sketch.variables)
  const aspects = sketch.conics.map(({ major, minor }) => major / minor)
  let tried = 0
  for (const limit of [1.3, 1.1, 1.01]) {
    const count = aspects.filter((aspect) => aspect < limit).length
    if (!count) break
    if (count === tried) continue
    tried = count
    sketch.place(before, (set) => aspects[set] < limit)
    approach(sketch, STAGES[1], 0.01, 12, 0.05)
    const stretched = sketch.conics.some(({ major, minor }, set) => major / minor > 1.25 * aspects[set])
    if (isExact(sketch, tolerance) && !stretched) return
  }
  sketch.place(before, () => false)
}
