import { connect } from '../../sets/parts.js'
import { setsOf, type Zone, zoneKey } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import { MAX_INCLUSIVE_SIZES, MAX_SETS } from '../limits.js'
import { CITED_ITEMS, cite } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import { withoutNoise } from '../text/numeral.js'
import { isWithin, type Total, type ZoneRules } from './possible-zones.js'
import { nearestSizes, type OpenOverlap, solveTotals } from './solve-totals.js'

/** The zone whose inclusive size is a set's total. A set that parts fill has none, and needs no total. */
type OwnZoneOf = (set: number) => Zone | undefined

export interface InclusiveRules extends ZoneRules {
  ownZoneOf: OwnZoneOf
  /** Whether totals that no diagram fits, or several do, get a warning and a diagram in place of an error. */
  isLenient: boolean
}

type Sized = Claim & Total

/** A total that is less than the zones within it. */
interface Excess {
  claim: Sized
  inner: Total[]
  sum: number
}

const rangeOf = ({ zone, least, most }: OpenOverlap, facts: Facts): string =>
  `${cite(facts.spell(zone))}, which ${least < most ? `can be from ${least} to ${most}` : `has to be ${least}`}`

function reportExcess({ claim, inner, sum }: Excess, open: OpenOverlap | undefined, facts: Facts): void {
  const terms = inner.slice(0, CITED_ITEMS).map(({ zone, size }) => `${size} in ${cite(facts.spell(zone))}`)
  const total = withoutNoise(sum)
  const parts =
    inner.length > 1 ? `${terms.join(' + ')}${inner.length > CITED_ITEMS ? ' + …' : ''} = ${total}` : terms[0]
  const reason = `The total of ${cite(facts.spell(claim.zone))} is ${claim.size}, but its overlaps hold more: ${parts}.`
  const hint = open
    ? `Overlaps may have a part in common, and then several diagrams fit. Give the size of ${rangeOf(open, facts)}.`
    : 'Raise the total, lower an overlap, or give the size that its overlaps have in common.'
  facts.problems.error(claim.place, 'impossible-sizes', reason, hint)
}

function checkTotals(claims: readonly Claim[], ownZoneOf: OwnZoneOf, facts: Facts): void {
  const given = new Set(claims.map(({ zone }) => zoneKey(zone)))
  const named = claims.reduce((all, { zone, size }) => (size ? all | zone : all), 0n)
  for (const set of setsOf(named)) {
    const own = ownZoneOf(set)
    if (own === undefined || given.has(zoneKey(own))) continue
    const { text, place } = facts.sets[set]
    const reason = `${cite(text)} has no total, so it holds nothing but its overlaps.`
    facts.problems.warn(place, 'missing-total', reason, 'With inclusive sizes, give each set its own size.')
  }
}

/** The sizes of the zones, from the deepest outward, if an intersection that is not listed holds only the listed ones. */
function subtractOverlaps(claims: readonly Sized[], setCount: number): { sizes: Total[]; excesses: Excess[] } {
  const sizes: Total[] = []
  const excesses: Excess[] = []
  /** By set, the zones in it that are done and hold anything. */
  const filled = Array.from({ length: setCount }, (): Total[] => [])
  // A zone's number is greater than that of any zone made of some of its sets.
  for (const claim of claims.toSorted((a, b) => (a.zone > b.zone ? -1 : 1))) {
    const sets = setsOf(claim.zone)
    const candidates = sets.map((set) => filled[set]).reduce((a, b) => (a.length < b.length ? a : b))
    const inner = candidates.filter(({ zone }) => isWithin(zone, claim.zone))
    const sum = inner.reduce((all, { size }) => all + size, 0)
    const own = { zone: claim.zone, size: sum ? withoutNoise(claim.size - sum, Math.max(claim.size, sum)) : claim.size }
    if (own.size < 0) excesses.push({ claim, inner: inner.reverse(), sum })
    if (own.size <= 0) continue
    sizes.push(own)
    for (const set of sets) filled[set].push(own)
  }
  return { sizes, excesses }
}

/** The sizes for connected totals whose overlaps must have more in common than is listed. Nothing after an error. */
function solvedSizes(claims: Sized[], excesses: Excess[], rules: InclusiveRules, facts: Facts): Total[] | undefined {
  if (facts.sets.length > MAX_SETS) {
    for (const excess of excesses) reportExcess(excess, undefined, facts)
    return undefined
  }
  const solution = solveTotals(claims, rules)
  if (solution && !solution.open) return solution.sizes
  const { place } = excesses[0].claim
  if (rules.isLenient && solution?.open) {
    const reason = 'Several diagrams fit these sizes, and the one with the least overlap is drawn.'
    facts.problems.warn(place, 'open-overlap', reason, `Give the size of ${rangeOf(solution.open, facts)}.`)
    return solution.sizes
  }
  const nearest = rules.isLenient ? nearestSizes(claims, rules) : undefined
  if (nearest) {
    const { sizes, missed } = nearest
    const claim = claims.find(({ zone }) => zone === missed?.zone)
    const change = claim && ` ${cite(facts.spell(claim.zone))} is drawn as ${missed?.size}, not as ${claim.size}.`
    const hint = 'A size includes the overlaps within it. Raise a total, or lower an overlap.'
    facts.problems.warn(
      claim?.place ?? place,
      'impossible-sizes',
      `These sizes cannot all be true.${change ?? ''}`,
      hint,
    )
    return sizes
  }
  const open = (solution ?? solveTotals(claims, rules, true))?.open
  for (const excess of open ? excesses.slice(0, 1) : excesses) reportExcess(excess, open, facts)
  return undefined
}

/** Turns the totals of intersections into the sizes of zones. Gives the zones that no line names, but the totals imply. */
export function makeExclusive(claims: readonly Claim[], rules: InclusiveRules, facts: Facts): Claim[] {
  const sized = claims.filter((claim): claim is Sized => claim.size !== undefined)
  if (sized.length > MAX_INCLUSIVE_SIZES && sized.filter(({ size }) => size).length > MAX_INCLUSIVE_SIZES) {
    const reason = `There are more than ${MAX_INCLUSIVE_SIZES} inclusive sizes.`
    throw refusal(sized[MAX_INCLUSIVE_SIZES].place, 'too-many-zones', reason, 'Give fewer sets, or exclusive sizes.')
  }
  checkTotals(sized, rules.ownZoneOf, facts)
  const subtracted = subtractOverlaps(sized, facts.sets.length)
  const { excesses } = subtracted
  let { sizes } = subtracted
  const groups = excesses.length > 0 ? connect(sized.filter(({ size }) => size).map(({ zone }) => zone)) : []
  for (const sets of groups) {
    const isInGroup = ({ zone }: Total): boolean => isWithin(sets, zone)
    const own = excesses.filter(({ claim }) => isInGroup(claim))
    const solved = own.length > 0 && solvedSizes(sized.filter(isInGroup), own, rules, facts)
    if (solved) sizes = [...sizes.filter((size) => !isInGroup(size)), ...solved]
  }
  const unclaimed = new Map(sizes.map((size) => [zoneKey(size.zone), size]))
  for (const claim of claims) {
    claim.size = unclaimed.get(zoneKey(claim.zone))?.size ?? (claim.size && 0)
    unclaimed.delete(zoneKey(claim.zone))
  }
  return [...unclaimed.values()].map((size) => ({ ...size, place: WHOLE_BLOCK }))
}
