import { restrict } from './equal.js'
import { lensesIn, setsIn } from './lenses.js'
import { type Part, splitIntoParts } from './parts.js'
import { type Description, has } from './zone.js'

/** With more sets than this in it or round it, a known diagram is only a detail of the figure. */
const MOST_OTHERS = 3

/** The shapes by which readers know some sets that hang together: two or three, or four or five in every overlap. */
export function knownShapesOf(setCount: number, zoneCount: number): 'circles' | 'ellipses' | undefined {
  if (setCount === 2 || setCount === 3) return 'circles'
  return (setCount === 4 || setCount === 5) && zoneCount === 2 ** setCount - 1 ? 'ellipses' : undefined
}

const everyPart = (parts: readonly Part[]): Part[] => parts.flatMap((part) => [part, ...everyPart(part.children)])

/** Whether a description is one known diagram: `alone`, or `among` a few sets that cross nothing. */
export function knownDiagramIn(description: Description): 'alone' | 'among' | undefined {
  const lenses = setsIn(lensesIn(description))
  const sets = Array.from({ length: description.setCount }, (_, set) => set).filter((set) => !has(lenses, set))
  const parts = everyPart(
    splitIntoParts({ setCount: sets.length, zones: description.zones.map((zone) => restrict(zone, sets)) }),
  )
  const [part, ...rivals] = parts.filter((one) => one.sets.length > 1)
  if (!part || rivals.length || !knownShapesOf(part.sets.length, part.zones.length)) return undefined
  return parts.length === 1 ? 'alone' : parts.length <= 1 + MOST_OTHERS ? 'among' : undefined
}
