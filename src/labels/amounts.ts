import type { Spec, ZoneSpec } from '../language/spec.js'
import type { Group } from '../sets/equal.js'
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

/** A set's name as it heads a zone's label. */
export interface Heading {
  group: Group
  hasTotal: boolean
}

/**
 * A zone's count and share, as far as they are shown. Under a set's name they would be taken for that set's, so they say
 * "only" unless they are, and do not repeat its total. A line may break between the two, but not within either.
 */
export function amountWordsOf({ spec, numbers, strings }: Phrasing, zone: ZoneSpec, heading?: Heading): string[] {
  const { show } = spec.settings
  const size = sizeOf(spec, zone)
  if (size === undefined) return []
  const amounts: string[] = []
  if (show.includes('counts')) amounts.push(numbers.size(size))
  if (show.includes('percent') && numbers.total > 0 && !(spec.percentages && amounts.length))
    amounts.push(numbers.share(size / numbers.total))
  if (heading && amounts.length) {
    const [set] = heading.group.sets
    if (size !== drawnSizeOf(spec, set) || isTrimmed(spec, set))
      amounts[0] = fillIn(strings.sizeOnly, { size: amounts[0] })
    else if (heading.hasTotal) amounts.shift()
  }
  return amounts.length > 1 ? [`${amounts[0]} `, `(${amounts[1]})`] : amounts
}

/** A zone's count and share on one line, where no name heads them. */
export const amountOf = (phrasing: Phrasing, zone: ZoneSpec): string => amountWordsOf(phrasing, zone).join('')
