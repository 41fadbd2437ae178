import type { Spec, ZoneSpec } from '../language/spec.js'
import { has, OUTSIDE } from '../sets/zone.js'
import type { Phrasing } from '../text/phrasing.js'
import { fillIn } from '../text/template.js'

/** A zone's size. Where others have one, a zone that is kept with nothing in it has 0, unless hatching says so. */
function sizeOf({ zones, shaded }: Spec, { zone, size, text }: ZoneSpec): number | undefined {
  if (size !== undefined || text !== undefined || zone === OUTSIDE || shaded?.includes(zone)) return size
  return zones.some((other) => other.size !== undefined) ? 0 : undefined
}

export const drawnSizeOf = ({ zones }: Spec, set: number): number =>
  zones.reduce((total, { zone, size = 0 }) => (has(zone, set) ? total + size : total), 0)

/** Whether `min-size` has left out some of a set. */
function isTrimmed({ sets, zones, omitted }: Spec, set: number): boolean {
  if (!omitted) return false
  const index = omitted.whole.sets.indexOf(sets[set])
  return (
    omitted.whole.zones.filter((zone) => has(zone, index)).length > zones.filter(({ zone }) => has(zone, set)).length
  )
}

/** A set's whole size, as it stands beside the name. Where zones of it are left out, only a bound is known. */
export function totalOf({ spec, numbers, strings }: Phrasing, set: number): string {
  const { show } = spec.settings
  const total = drawnSizeOf(spec, set)
  const isShare = show.includes('percent') && !show.includes('counts') && !spec.percentages && numbers.total > 0
  const size = isShare ? numbers.share(total / numbers.total) : numbers.size(total)
  return isTrimmed(spec, set) ? fillIn(strings.atLeast, { size }) : size
}

/** Whether a set is one zone and no more, so that the size of that zone is the set's. */
export const isSingleZone = (spec: Spec, set: number): boolean =>
  spec.zones.filter(({ zone }) => has(zone, set)).length === 1 && !isTrimmed(spec, set)

/** A zone's count and share, as far as they are shown. A line may break between the two, but not within either. */
export function amountsOf({ spec, numbers }: Phrasing, zone: ZoneSpec): string[] {
  const { show } = spec.settings
  const size = sizeOf(spec, zone)
  if (size === undefined) return []
  const amounts = show.includes('counts') ? [numbers.size(size)] : []
  if (show.includes('percent') && numbers.total > 0 && !(spec.percentages && amounts.length))
    amounts.push(numbers.share(size / numbers.total))
  return amounts
}

export const amountWords = (amounts: readonly string[]): readonly string[] =>
  amounts.length > 1 ? [`${amounts[0]} `, `(${amounts[1]})`] : amounts

/** A zone's count and share on one line. */
export const amountOf = (phrasing: Phrasing, zone: ZoneSpec): string => amountWords(amountsOf(phrasing, zone)).join('')
