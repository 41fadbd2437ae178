import { OUTSIDE, setsOf, type Zone } from '../sets/zone.js'
import type { Phrasing } from '../text/phrasing.js'
import { zoneName } from '../text/phrasing.js'
import { listOf } from '../text/strings.js'
import { fillIn } from '../text/template.js'
import { isVenn, MOST, relationsOf } from './relation-sentences.js'

/** How many of the largest zones a description names. */
const LARGEST = 3

export function titleOf({ spec, strings }: Phrasing): string {
  const sets =
    spec.sets.length > MOST ? fillIn(strings.manySets, { count: spec.sets.length }) : listOf(strings, spec.sets)
  return fillIn(isVenn(spec) ? strings.vennTitle : strings.eulerTitle, { sets })
}

function sizesOf(phrasing: Phrasing): string[] {
  const { spec, numbers, strings } = phrasing
  if (spec.zones.some(({ size }) => size === undefined)) return []
  const amount = (name: string, size: number): string => fillIn(strings.amount, { name, size: numbers.size(size) })
  const totals = spec.sets.map((name) => ({ name, size: 0 }))
  for (const { zone, size } of spec.zones) for (const set of setsOf(zone)) totals[set].size += size!
  if (totals.length > MOST) totals.sort((a, b) => b.size - a.size)
  const sentences: string[] = []
  // With zones left out, the sums of the others are not the sets' totals.
  if (!spec.omitted) {
    const amounts = totals.map(({ name, size }) => amount(name, size))
    sentences.push(fillIn(strings.totals, { list: listOf(strings, amounts, MOST) }))
  }
  if (spec.omitted || spec.zones.length > spec.sets.length) {
    const largest = spec.zones.toSorted((a, b) => b.size! - a.size!).slice(0, LARGEST)
    const amounts = largest.map(({ zone, size }) => amount(zoneName(phrasing, zone), size!))
    sentences.push(fillIn(strings.largest, { list: amounts.join(strings.listSeparator) }))
  }
  return sentences
}

function highlightOf(
  phrasing: Phrasing,
  { expression, zones }: { expression: string; zones: readonly Zone[] },
): string {
  const { strings } = phrasing
  if (!zones.length) return fillIn(strings.highlightsNothing, { expression })
  if (zones.length > MOST) return fillIn(strings.highlightsMany, { expression, count: zones.length })
  return fillIn(strings.highlights, {
    list: zones.map((zone) => zoneName(phrasing, zone)).join(strings.listSeparator),
  })
}

/** What a figure shows, in a few plain sentences. The table has the rest. */
export function describe(phrasing: Phrasing): string {
  const { spec, numbers, strings } = phrasing
  const { universe, table } = spec.settings
  const sentences = [...relationsOf(phrasing), ...sizesOf(phrasing)]
  if (universe) sentences.push(fillIn(strings.universe, { universe }))
  if (spec.outside?.size !== undefined)
    sentences.push(fillIn(strings.outsideSize, { size: numbers.size(spec.outside.size) }))
  if (spec.highlight) sentences.push(highlightOf(phrasing, spec.highlight))
  // A screen reader does not enter an image, so without the table nothing else would give the zones' text.
  const texts = table === 'none' ? [...spec.zones, { ...spec.outside, zone: OUTSIDE }].filter(({ text }) => text) : []
  const labelled = texts.map(({ zone, text }) =>
    fillIn(strings.labelled, { region: zoneName(phrasing, zone), text: text! }),
  )
  if (labelled.length) sentences.push(fillIn(strings.texts, { list: labelled.join(strings.listSeparator) }))
  return sentences.join(' ')
}
