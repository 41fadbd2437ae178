import type { Claim, Facts } from '../facts/facts.js'
import type { Chosen } from '../options/choose-options.js'
import { refusal } from '../problems/problems.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import { type Convention, sizeOf, withoutNoise } from '../text/numeral.js'
import type { Omitted } from './omitted.js'
import type { Zones } from './resolve-zones.js'

export interface Trimmed {
  kept: Claim[]
  omitted?: Omitted
}

const amountOf = ({ size, count }: Claim): number => size ?? count ?? 0

const sumOf = (claims: readonly Claim[]): number =>
  withoutNoise(claims.reduce((all, claim) => all + amountOf(claim), 0))

/** The zones that `min-size` keeps, and how much it leaves out. */
export function applyMinSize(
  { zones, outside, drawing, sized, counted, percentages }: Zones,
  { values: { minSize }, places }: Chosen,
  convention: Convention,
  { problems, sets }: Facts,
): Trimmed {
  if (!minSize) return { kept: zones }
  const place = places.minSize ?? WHOLE_BLOCK
  if (drawing || !(sized || counted)) {
    const reason = `\`min-size\` does nothing ${drawing ? 'to placed shapes' : 'without sizes or members'}.`
    if (places.minSize) problems.warn(place, 'unused-option', reason, 'Remove it.')
    return { kept: zones }
  }
  const written = sizeOf(minSize, place, convention, problems)
  const share = (sumOf(outside ? [...zones, outside] : zones) * written) / 100
  const least = minSize.percent && !percentages ? withoutNoise(share) : written
  const kept = zones.filter((claim) => amountOf(claim) >= least)
  if (kept.length === 0 && zones.length > 0) {
    const largest = zones.reduce((most, claim) => Math.max(most, amountOf(claim)), 0)
    throw refusal(place, 'empty-block', '`min-size` leaves out every zone.', `Lower it: the largest is ${largest}.`)
  }
  const small = zones.filter((claim) => amountOf(claim) < least)
  if (small.length === 0) return { kept }
  const whole = { sets: sets.map(({ text }) => text), zones: zones.map(({ zone }) => zone) }
  return { kept, omitted: { zones: small.length, size: sumOf(small), whole } }
}
