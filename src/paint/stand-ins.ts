// An author's colour may need a custom property that no page sets, and that a file cannot have. The palette stands in.
import { srgbOf } from '../color/srgb.js'
import { type Color, ownOf, SLOTS } from './display-list.js'

/** A custom property with no fallback. */
const PROPERTY = /var\( *(--[\w-]+) *\)/gi

/**
 * Gives the slot of the palette that stands in for an author's colour. It is the one that its set would have had, and
 * for a zone's colour, if it can be, one that no set has. Colours made from one property get the same.
 */
export function standInsFor(colors: readonly Color[]): (own: string) => number {
  const keyOf = (own: string): string => own.match(/--[\w-]+/)?.[0] ?? own
  const all = Array.from({ length: SLOTS.colors }, (_, slot) => slot)
  const isFree = (slot: number): boolean => !colors.some((color) => typeof color === 'object' && color.slot === slot)
  const spare = [...all.filter(isFree), ...all]
  const slots = new Map<string, number>()
  let used = 0
  for (const color of colors) {
    const own = ownOf(color)
    if (own && !srgbOf(own) && !slots.has(keyOf(own)))
      slots.set(keyOf(own), typeof color === 'object' ? color.slot : spare[used++ % spare.length])
  }
  return (own) => slots.get(keyOf(own)) ?? spare[0]
}

/**
 * A colour with a fallback for each of its properties. Gives nothing where one of them is not a whole colour, as in
 * `hsl(var(--primary))`.
 */
export function withFallback(own: string, fallback: string): string | undefined {
  const css = own.replace(PROPERTY, (_, name) => `var(${name},${fallback})`)
  return srgbOf(css) && css
}
