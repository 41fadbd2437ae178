import { fillIn } from '../labels/template.js'
import type { Wording } from '../labels/wording.js'
import type { Spec } from '../language/spec.js'
import { OUTSIDE, setsOf, type Zone } from '../sets/zone.js'
import { isVenn, MOST, relationsOf } from './relations.js'
import { listOf, type Strings } from './strings.js'
import { zoneName } from './table.js'

export function titleOf(spec: Spec, strings: Strings): string {
  const sets =
    spec.sets.length > MOST ? fillIn(strings.manySets, { count: spec.sets.length }) : listOf(strings, spec.sets)
  return fillIn(isVenn(spec) ? strings.vennTitle : strings.eulerTitle, { sets })
}

function sizesOf({ spec, numbers }: Wording, strings: Strings): string[] {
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
    const largest = spec.zones.toSorted((a, b) => b.size! - a.size!).slice(0, 3)
    const amounts = largest.map(({ zone, size }) => amount(zoneName(spec, strings, zone), size!))
    sentences.push(fillIn(strings.largest, { list: amounts.join(strings.listSeparator) }))
  }
  return sentences
}

function highlightOf(
  spec: Spec,
  strings: Strings,
  { expression, zones }: { expression: string; zones: readonly Zone[] },
): string {
  if (!zones.length) return fillIn(strings.highlightsNothing, { expression })
  if (zones.length > MOST) return fillIn(strings.highlightsMany, { expression, count: zones.length })
  return fillIn(strings.highlights, {
    list: zones.map((zone) => zoneName(spec, strings, zone)).join(strings.listSeparator),
  })
}

/** What a figure shows, in a few plain sentences. The table has the rest. */
export function describe(wording: Wording, strings: Strings): string {
  const { spec, numbers } = wording
  const { universe, table } = spec.settings
  const sentences = [...relationsOf(wording, strings), ...sizesOf(wording, strings)]
  if (universe) sentences.push(fillIn(strings.universe, { universe }))
  if (spec.outside?.size !== undefined)
    sentences.push(fillIn(strings.outsideSize, { size: numbers.size(spec.outside.size) }))
  if (spec.highlight) sentences.push(highlightOf(spec, strings, spec.highlight))
  // A screen reader does not enter an image, so without the table nothing else would give the zones' text.
  const texts = table === 'none' ? [...spec.zones, { ...spec.outside, zone: OUTSIDE }].filter(({ text }) => text) : []
  const labelled = texts.map(({ zone, text }) =>
    fillIn(strings.labelled, { region: zoneName(spec, strings, zone), text: text! }),
  )
  if (labelled.length) sentences.push(fillIn(strings.texts, { list: labelled.join(strings.listSeparator) }))
  return sentences.join(' ')
}
