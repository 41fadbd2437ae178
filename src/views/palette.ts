import type { Spec } from '../language/spec.js'
import type { Border } from '../regions/reading.js'
import { descriptionOf, setsOf } from '../sets/zone.js'
import { hueOwnersOf, NEUTRAL } from './hues.js'

/**
 * Mid-tones, so that each has 3:1 contrast on white and on a dark page. They differ in lightness as well as in hue, and
 * stay apart under the three kinds of dichromacy (as simulated by Machado, Oliveira and Fernandes, 2009).
 */
export const PALETTE = ['#2e6cda', '#f06301', '#03a393', '#ae3ca1', '#9e9252', '#957efe', '#cd2a29', '#706c69']
const GREY = 7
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
  /** The same number for the sets of one nest, or `NEUTRAL`. */
  hue: number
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

/**
 * A nest has one hue, unless colours are keys to a legend or have to match another panel's. Beyond the palette, a hue repeats the colour that its
 * neighbours have least, with dashes if one has it.
 */
export function paintsOf(spec: Spec, borders: readonly Border[], areKeys = false): Paint[] {
  const { sets, settings } = spec
  const owners = hueOwnersOf(
    descriptionOf(spec),
    borders.map(({ left, right }) => left ^ right),
    (set) => areKeys || spec.hues !== undefined || settings.colors[set] !== undefined,
  )
  const hues = owners.filter((owner, set) => owner !== NEUTRAL && owners.indexOf(owner) === set)
  const closeness = hues.length > PALETTE.length ? closenessOf(sets.length, borders) : undefined
  const looks: number[] = []
  for (const set of hues) {
    if (spec.hues || !closeness || looks.length < PALETTE.length) {
      looks.push((spec.hues?.[set] ?? looks.length) % (PALETTE.length * DASHES.length))
      continue
    }
    const costs = Array.from(
      { length: PALETTE.length * DASHES.length },
      (_, look) => COST.dashes * Math.floor(look / PALETTE.length),
    )
    for (const [i, taken] of looks.entries()) {
      const near = closeness[set * sets.length + hues[i]]
      costs[taken] += COST.sameLook * near + COST.reuse
      for (let same = taken % PALETTE.length; same < costs.length; same += PALETTE.length)
        costs[same] += COST.sameColor * near
    }
    looks.push(costs.indexOf(Math.min(...costs)))
  }
  return owners.map((hue) => {
    const own = settings.colors[hue]
    if (own) return { color: own, hue }
    const look = hue === NEUTRAL ? GREY : looks[hues.indexOf(hue)]
    const slot = look % PALETTE.length
    return {
      color: PALETTE[slot],
      themed: `var(--euler-color-${slot + 1},${PALETTE[slot]})`,
      dashes: DASHES[Math.floor(look / PALETTE.length)],
      hue,
    }
  })
}
