import { MAX_SETS, MAX_ZONES } from '../limits.js'
import { tooManySets, tooManyZones } from '../problems/limit-errors.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import type { Spec } from '../spec.js'
import { nameKey } from '../text/normalize.js'
import { sizeRangeOf } from '../zones/size-range.js'

/** The sets of all of a figure's panels, numbered in the order that they are first drawn. */
export class FigureSets {
  private readonly numbers = new Map<string, number>()
  private zones = 0

  numberOf(name: string): number {
    const key = nameKey(name)
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size)
    return this.numbers.get(key)!
  }

  /** The limits count a block as a whole. */
  checkLimits({ zones }: Spec): void {
    this.zones += zones.length
    if (this.numbers.size > MAX_SETS) throw tooManySets(WHOLE_BLOCK, String(this.numbers.size))
    if (this.zones > MAX_ZONES) throw tooManyZones(`at least ${this.zones}`)
  }
}

const outlineOf = ({ sets, zones }: Spec): string =>
  JSON.stringify([sets, zones.map(({ zone }) => String(zone)).sort()])

/** Gives one key to the panels of heat that count the same thing. Shares are of each panel's own total, and so do not. */
function shareHeat(specs: readonly Spec[]): void {
  const kindOf = ({ unit, percentages }: Spec): string => `${unit?.prefix ?? ''} ${unit?.suffix ?? ''} ${percentages}`
  const heated = specs.filter(
    ({ settings: { look, show }, percentages }) =>
      look === 'heat' && (percentages || show.includes('counts') || !show.includes('percent')),
  )
  for (const spec of heated) spec.sizeRange = sizeRangeOf(heated.filter((other) => kindOf(other) === kindOf(spec)))
}

/** Gives each set one colour throughout, until a panel's own `colors` gives it another, and each size one heat. */
export function shareColors(specs: readonly Spec[], sets: FigureSets): void {
  const colors = new Map<number, string>()
  for (const spec of specs.toReversed())
    for (const [set, color] of spec.settings.colors.entries())
      if (color) colors.set(sets.numberOf(spec.sets[set]), color)
  // Panels of the same zones come to the same colours by themselves, and their nests keep one hue.
  const differ = new Set(specs.map(outlineOf)).size > 1
  for (const spec of specs) {
    const numbers = spec.sets.map((name) => sets.numberOf(name))
    if (spec.places.colors)
      for (const [set, color] of spec.settings.colors.entries()) if (color) colors.set(numbers[set], color)
    spec.settings.colors = numbers.map((number) => colors.get(number))
    if (differ) spec.hues = numbers
  }
  shareHeat(specs)
}

/** By panel, what its sizes count, as only like compares with like. Bare numbers are in the first currency. */
export function unitsOf(specs: readonly Spec[]): string[] {
  const currencies = specs.map(({ unit }) => `${unit?.prefix ?? ''}${unit?.suffix ?? ''}`.trim())
  const bare = currencies.find(Boolean) ?? ''
  return specs.map(({ percentages }, i) => (percentages ? '%' : currencies[i] || bare))
}

/** A logarithm counts in the smallest size, so panels that are to be compared need the same one. */
export function shareLeastSize(specs: readonly Spec[]): void {
  const kinds = unitsOf(specs).map((unit, i) => `${specs[i].settings.scale} of ${unit}`)
  for (const [i, spec] of specs.entries())
    spec.leastSize = Math.min(...specs.filter((_, j) => kinds[j] === kinds[i]).map(({ leastSize }) => leastSize))
}
