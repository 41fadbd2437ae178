import { type Spec, unshadedIn } from '../language/spec.js'
import { OUTSIDE, setsOf, type Zone } from '../sets/zone.js'
import type { Phrasing } from '../text/phrasing.js'
import { zoneName } from '../text/phrasing.js'
import { listOf } from '../text/strings.js'
import { fillIn } from '../text/template.js'
import { isVenn, MOST, relationsOf } from './relation-sentences.js'

/** How many of the largest zones a description names. */
const LARGEST = 3

/** A figure's name, in its picture's own `phrase` if that has one. */
export function titleOf({ spec, strings }: Phrasing, phrase?: string): string {
  const sets =
    spec.sets.length > MOST ? fillIn(strings.manySets, { count: spec.sets.length }) : listOf(strings, spec.sets)
  return fillIn(phrase ?? (isVenn(spec) ? strings.vennTitle : strings.eulerTitle), { sets })
}

function sizesOf(phrasing: Phrasing): string[] {
  const { spec, numbers, strings } = phrasing
  const zones = unshadedIn(spec)
  if (zones.length === 0 || zones.some(({ size }) => size === undefined)) return []
  const amount = (name: string, size: number): string => fillIn(strings.amount, { name, size: numbers.size(size) })
  const totals = spec.sets.map((name) => ({ name, size: 0 }))
  for (const { zone, size } of zones) for (const set of setsOf(zone)) totals[set].size += size!
  if (totals.length > MOST) totals.sort((a, b) => b.size - a.size)
  const sentences: string[] = []
  // With zones left out, the sums of the others are not the sets' totals.
  if (!spec.omitted) {
    const amounts = totals.map(({ name, size }) => amount(name, size))
    sentences.push(fillIn(strings.totals, { list: listOf(strings, amounts, MOST) }))
  }
  if (spec.omitted || zones.length > spec.sets.length) {
    const largest = zones.toSorted((a, b) => b.size! - a.size!).slice(0, LARGEST)
    const amounts = largest.map(({ zone, size }) => amount(zoneName(phrasing, zone), size!))
    sentences.push(fillIn(strings.largest, { list: amounts.join(strings.listSeparator) }))
  }
  return sentences
}

function zoneList(phrasing: Phrasing, zones: readonly Zone[]): string {
  const { strings } = phrasing
  const shown = zones.length > MOST ? zones.slice(0, MOST - 1) : zones
  const more = shown === zones ? [] : [fillIn(strings.others, { count: zones.length - shown.length })]
  return [...shown.map((zone) => zoneName(phrasing, zone)), ...more].join(strings.listSeparator)
}

function highlightOf(phrasing: Phrasing, { expression, zones, name }: NonNullable<Spec['highlight']>): string[] {
  const { spec, strings } = phrasing
  // It may select zones that `min-size` left out.
  if (!zones.length) return spec.omitted ? [] : [fillIn(strings.highlightsNothing, { expression })]
  if (name) return [fillIn(strings.highlightsNamed, { name, list: zoneList(phrasing, zones) })]
  if (zones.length > MOST) return [fillIn(strings.highlightsMany, { expression, count: zones.length })]
  return [fillIn(strings.highlights, { list: zoneList(phrasing, zones) })]
}

/** What a figure shows, in a few plain sentences. The table has the rest. */
export function describe(phrasing: Phrasing): string {
  const { spec, numbers, strings } = phrasing
  const { universe, table } = spec.settings
  const sentences = relationsOf(phrasing).concat(sizesOf(phrasing))
  if (universe) sentences.push(fillIn(strings.universe, { universe }))
  if (spec.outside?.size !== undefined)
    sentences.push(fillIn(strings.outsideSize, { size: numbers.size(spec.outside.size) }))
  if (spec.shaded) sentences.push(fillIn(strings.shadedZones, { list: zoneList(phrasing, spec.shaded) }))
  if (spec.highlight) sentences.push(...highlightOf(phrasing, spec.highlight))
  // A screen reader does not enter an image, so without the table nothing else would give the zones' text.
  if (table !== 'none') return sentences.join(' ')
  const texts = [...spec.zones, { ...spec.outside, zone: OUTSIDE }].filter(({ text }) => text)
  const labelled = texts.map(({ zone, text }) =>
    fillIn(strings.labelled, { region: zoneName(phrasing, zone), text: text! }),
  )
  if (labelled.length) sentences.push(fillIn(strings.texts, { list: labelled.join(strings.listSeparator) }))
  return sentences.join(' ')
}
