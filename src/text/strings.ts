import { isRecord } from '../language/options/is-record.js'
import { fillIn } from './template.js'

export const STRINGS = {
  eulerTitle: 'Euler diagram of {sets}',
  vennTitle: 'Venn diagram of {sets}',
  upsetTitle: 'UpSet chart of {sets}',
  panel: 'Panel {number}',
  manySets: '{count} sets',

  separator: ', ',
  and: '{list} and {last}',
  others: '{count} others',
  more: '+{count} more',
  sizeOnly: '{size} only',
  atLeast: '≥ {size}',

  oneSet: '{set} is the only set.',
  venn: '{sets} overlap in every combination.',
  equal: '{sets} are the same set.',
  inside: '{set} lies inside {supersets}.',
  allInside: '{sets} lie inside {supersets}.',
  overlaps: '{set} overlaps {sets}.',
  apart: '{set} overlaps no other set.',
  allApart: '{sets} overlap no other set.',
  moreRelations: 'There are {count} regions in all.',
  totals: 'Totals: {list}.',
  largest: 'Largest regions: {list}.',
  amount: '{name} ({size})',
  texts: 'Labels: {list}.',
  labelled: '{region}: {text}',
  listSeparator: '; ',
  universe: 'Everything lies within {universe}.',
  outsideSize: 'In no set: {size}.',
  highlights: 'Highlighted: {list}.',
  highlightsNamed: 'Highlighted as {name}: {list}.',
  highlightsMany: 'Highlighted: {count} regions, {expression}.',
  highlightsNothing: 'Nothing is highlighted: {expression} is empty.',
  shadedZones: 'Empty: {list}.',

  hatched: 'Hatched regions are empty.',
  inexact: 'Areas are approximate: {error} of the area is misplaced.',
  lost: 'Not drawn: {list}.',
  omittedOne: 'One small region is left out, of size {size} ({share}).',
  omitted: '{count} small regions are left out, of size {size} in all ({share}).',
  unlabelledOne: 'One small region has no label.',
  unlabelled: '{count} small regions have no label.',
  offScale: 'The area outside the sets is not to scale.',
  sqrtScale: 'Sizes are drawn on a square-root scale.',
  logScale: 'Sizes are drawn on a logarithmic scale.',

  only: '{sets} only',
  outside: 'In no set',
  summary: 'Data table',
  regionColumn: 'Region',
  sizeColumn: 'Size',
  shareColumn: 'Share',
  textColumn: 'Text',
  membersColumn: 'Members',
  highlightColumn: 'Highlighted',
  emptyColumn: 'Empty',
  yes: 'Yes',
  no: 'No',
}

/** Every phrase that a figure generates. A `{name}` in one is replaced by its value. */
export type Strings = typeof STRINGS

const placesIn = (template: string): string[] => template.match(/\{\w+\}/g) ?? []

/** Throws a `TypeError` unless a value is fit to be the `strings` option. */
export function checkStrings(strings: unknown): asserts strings is Partial<Strings> | undefined {
  if (strings === undefined) return
  if (!isRecord(strings)) throw new TypeError(`\`strings\` has to be an object of phrases, such as { hatched: '…' }.`)
  for (const [key, template] of Object.entries(strings)) {
    if (!Object.hasOwn(STRINGS, key))
      throw new TypeError(`\`strings.${key}\` is not a phrase. The phrases are ${Object.keys(STRINGS).join(', ')}.`)
    if (template === undefined) continue
    const english = STRINGS[key as keyof Strings]
    if (typeof template !== 'string') throw new TypeError(`\`strings.${key}\` has to be text, such as '${english}'.`)
    const unknown = placesIn(template).find((place) => !english.includes(place))
    if (unknown) throw new TypeError(`\`strings.${key}\` has no ${unknown} to fill in. In English it is '${english}'.`)
  }
}

export const stringsWith = (overrides?: Partial<Strings>): Strings =>
  overrides
    ? { ...STRINGS, ...Object.fromEntries(Object.entries(overrides).filter(([, text]) => text !== undefined)) }
    : STRINGS

/** "A, B and C". A list of more than `most` items ends in a count of the others. */
export function listOf(strings: Strings, items: readonly string[], most = Infinity): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most - 1), fillIn(strings.others, { count: items.length - most + 1 })]
      : items
  if (shown.length < 2) return shown[0] ?? ''
  let list = shown[0]
  for (let i = 1; i < shown.length - 1; i++) list += strings.separator + shown[i]
  return fillIn(strings.and, { list, last: shown[shown.length - 1] })
}
