import type { Spec } from '../language/spec.js'
import { type Color, SLOTS } from '../paint/display-list.js'
import type { Border } from '../regions/reading.js'
import { descriptionOf, setsOf } from '../sets/zone.js'
import { hueOwnersOf, NEUTRAL } from './hues.js'

/** A style is a colour of the palette with a kind of dashes. They are numbered with the colour changing fastest. */
const STYLES = SLOTS.colors * SLOTS.dashes
const GREY = SLOTS.colors - 1

/** Flags for how close two sets are, which also weigh how much a likeness would mislead. */
const CLOSE = { nested: 1, meeting: 16 }
/** Each further kind of dashes; a neighbour's style, or only its colour; and any style again, so that all get used. */
const COST = { dashes: 8, sameStyle: 2, sameColor: 0.25, reuse: 0.01 }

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
 * By set, its colour and its hue, which is one number for a nest or else `NEUTRAL`. A nest has one hue, unless colours
 * are keys to a legend or have to match another panel's. Beyond the palette, a hue repeats the colour that its
 * neighbours have least, with dashes if one has it.
 */
export function coloringOf(
  spec: Spec,
  borders: readonly Border[],
  areKeys: boolean,
  plain = 0n,
): { hues: number[]; colors: Color[] } {
  const { sets, settings } = spec
  const owners = hueOwnersOf(
    descriptionOf(spec),
    borders.map(({ left, right }) => left ^ right),
    (set) => areKeys || spec.hues !== undefined || settings.colors[set] !== undefined,
    plain,
  )
  const hues = owners.filter((owner, set) => owner !== NEUTRAL && owners.indexOf(owner) === set)
  const closeness = hues.length > SLOTS.colors ? closenessOf(sets.length, borders) : undefined
  const styles: number[] = []
  for (const set of hues) {
    if (spec.hues || !closeness || styles.length < SLOTS.colors) {
      styles.push((spec.hues?.[set] ?? styles.length) % STYLES)
      continue
    }
    const costs = Array.from({ length: STYLES }, (_, style) => COST.dashes * Math.floor(style / SLOTS.colors))
    for (const [i, taken] of styles.entries()) {
      const near = closeness[set * sets.length + hues[i]]
      costs[taken] += COST.sameStyle * near + COST.reuse
      for (let same = taken % SLOTS.colors; same < costs.length; same += SLOTS.colors)
        costs[same] += COST.sameColor * near
    }
    styles.push(costs.indexOf(Math.min(...costs)))
  }
  const colors = owners.map((hue) => {
    const style = hue === NEUTRAL ? GREY : styles[hues.indexOf(hue)]
    return { slot: style % SLOTS.colors, dashes: Math.floor(style / SLOTS.colors), own: settings.colors[hue] }
  })
  return { hues: owners, colors }
}
