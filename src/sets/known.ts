import { restrict } from './equal.js'
import { lensesIn, setsIn } from './lenses.js'
import { type Part, splitIntoParts } from './parts.js'
import { type Description, has } from './zone.js'

/** With more sets than this in it or round it, a known diagram is only a detail of the figure. */
const MOST_OTHERS = 3

/** Whether sets that hang together make a diagram that readers know: two or three, or four or five in every overlap. */
export const isKnownPart = (setCount: number, zoneCount: number): boolean =>
  setCount === 2 || setCount === 3 || ((setCount === 4 || setCount === 5) && zoneCount === 2 ** setCount - 1)

const everyPart = (parts: readonly Part[]): Part[] => parts.flatMap((part) => [part, ...everyPart(part.children)])

/** Whether a description is one known diagram: `alone`, or `among` a few sets that cross nothing. */
export function knownDiagramIn(description: Description): 'alone' | 'among' | undefined {
  const lenses = setsIn(lensesIn(description))
  const sets = Array.from({ length: description.setCount }, (_, set) => set).filter((set) => !has(lenses, set))
  const parts = everyPart(
    splitIntoParts({ setCount: sets.length, zones: description.zones.map((zone) => restrict(zone, sets)) }),
  )
  const [part, ...rivals] = parts.filter((one) => one.sets.length > 1)
  if (!part || rivals.length || !isKnownPart(part.sets.length, part.zones.length)) return undefined
  return parts.length === 1 ? 'alone' : parts.length <= 1 + MOST_OTHERS ? 'among' : undefined
}
