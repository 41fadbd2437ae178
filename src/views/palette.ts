import type { Spec } from '../language/spec.js'
import type { Border } from '../regions/reading.js'
import { setsOf } from '../sets/zone.js'

/**
 * Mid-tones, so that each has 3:1 contrast on white and on a dark page. They differ in lightness as well as in hue, and
 * stay apart under the three kinds of dichromacy (as simulated by Machado, Oliveira and Fernandes, 2009).
 */
export const PALETTE = ['#2e6cda', '#f06301', '#03a393', '#ae3ca1', '#9e9252', '#957efe', '#cd2a29', '#706c69']
const DASHES = [undefined, '7 4', '2 3', '9 3 2 3']

/** Flags for how close two sets are, which also weigh how much a likeness would mislead. */
const CLOSE = { nested: 1, meeting: 16 }
/** Each further kind of dashes; a neighbour's look, or only its colour; and any look again, so that all get used. */
const COST = { dashes: 8, sameLook: 2, sameColor: 0.25, reuse: 0.01 }

export interface Paint {
  /** For a presentation attribute. */
  color: string
  /** For a `style` attribute, where a page can override it. Without it the colour is the author's own. */
  themed?: string
  dashes?: string
}

/** How much it would mislead for two sets to look alike: most if their curves meet, a little if one holds the other. */
function closenessOf(setCount: number, borders: readonly Border[]): Uint8Array {
  const closeness = new Uint8Array(setCount * setCount)
  const round = new Map<bigint, bigint>()
  for (const { left, right } of borders)
    for (const zone of [left, right]) if (zone) round.set(zone, (round.get(zone) ?? 0n) | (left ^ right))
  for (const [zone, curves] of round)
    for (const [mask, weight] of [
      [zone | curves, CLOSE.nested],
      [curves, CLOSE.meeting],
    ] as const) {
      const sets = setsOf(mask)
      for (const a of sets) for (const b of sets) closeness[a * setCount + b] |= weight
    }
  return closeness
}

/** Beyond the palette, a set repeats the colour that its neighbours have least, with dashes if one has it. */
export function paintsOf({ sets, settings }: Spec, borders: readonly Border[]): Paint[] {
  const closeness = sets.length > PALETTE.length ? closenessOf(sets.length, borders) : undefined
  const looks: number[] = []
  return sets.map((_, set) => {
    let look = set
    if (closeness && set >= PALETTE.length) {
      const costs = Array.from(
        { length: PALETTE.length * DASHES.length },
        (_, other) => COST.dashes * Math.floor(other / PALETTE.length),
      )
      for (const [other, taken] of looks.entries()) {
        const near = closeness[set * sets.length + other]
        costs[taken] += COST.sameLook * near + COST.reuse
        for (let same = taken % PALETTE.length; same < costs.length; same += PALETTE.length)
          costs[same] += COST.sameColor * near
      }
      look = costs.indexOf(Math.min(...costs))
    }
    looks.push(look)
    const own = settings.colors[set]
    if (own) return { color: own }
    const slot = look % PALETTE.length
    return {
      color: PALETTE[slot],
      themed: `var(--euler-color-${slot + 1},${PALETTE[slot]})`,
      dashes: DASHES[Math.floor(look / PALETTE.length)],
    }
  })
}
