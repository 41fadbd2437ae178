import type { OptionName } from '../options/option-names.js'
import { cite, citeSome } from '../problems/cite.js'
import type { Problems } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { didYouMean } from '../problems/suggest.js'
import type { Block, OptionLine } from '../syntax/read-block.js'
import type { Statement, ZoneStatement } from '../syntax/statement.js'
import { nameKey, tidyName } from '../text/normalize.js'
import { plainNumeral } from '../text/numeral.js'
import type { Name } from '../text/scanner.js'
import type { Diagram, Subset } from './read-mermaid.js'
import { colorsOf } from './styles.js'

const textsOf = (ids: readonly Name[]): string[] => ids.map(({ text }) => text)
const keyOf = (ids: readonly Name[]): string => textsOf(ids).sort().join('\n')

/** One subset for each that is declared, however often. */
function merged(subsets: readonly Subset[]): Subset[] {
  const byKey = new Map<string, Subset>()
  for (const { ids, label, size } of subsets) {
    const earlier = byKey.get(keyOf(ids))
    byKey.set(keyOf(ids), { ids: earlier?.ids ?? ids, label: label ?? earlier?.label, size: size ?? earlier?.size })
  }
  return [...byKey.values()]
}

/** By identifier, each set's name: its label, and its identifier too if another set has that label. */
function namesOf(sets: readonly Subset[], problems: Problems): Map<string, string> {
  const names = new Map<string, string>()
  const taken = new Set<string>()
  for (const { ids, label } of sets) {
    const [{ text: id, place }] = ids
    const wanted = tidyName(label ?? id) || id
    let name = wanted
    while (taken.has(nameKey(name))) name = `${name} (${id})`
    if (name !== wanted) {
      const reason = `Two sets are labelled ${cite(wanted)}, so this one is named ${cite(name)}.`
      problems.warn(place, 'repeated-set', reason, 'Give each set a label of its own.')
    }
    taken.add(nameKey(name))
    names.set(id, name)
  }
  return names
}

/** Whether areas can follow the sizes. Mermaid makes up those that are missing, which a true figure cannot. */
function hasSizes(subsets: readonly Subset[], problems: Problems): boolean {
  const missing = subsets.filter(({ size }) => !size)
  if (missing.length > 0 && missing.length < subsets.length) {
    const reason = `No size is given for ${citeSome(missing.map(({ ids }) => textsOf(ids).join()))}, so the figure is drawn without sizes.`
    problems.warn(missing[0].ids[0].place, 'missing-size', reason, 'Give each set and union a size, such as `:10`.')
  }
  return missing.length === 0
}

function sizeOf({ value, place }: NonNullable<Subset['size']>, problems: Problems): ZoneStatement['size'] {
  if (value < 0) problems.warn(place, 'negative-size', 'A size cannot be negative, and 0 is drawn.', 'Correct it.')
  return { numeral: plainNumeral(Math.max(0, value)), place }
}

function optionsOf(
  { title, texts, styles }: Diagram,
  names: ReadonlyMap<string, string>,
  problems: Problems,
): OptionLine[] {
  const line = (name: OptionName, typed: unknown, place: Place): OptionLine => ({
    name,
    key: name,
    value: '',
    typed,
    place,
    valuePlace: place,
  })
  const colors = colorsOf(styles, names, new Set(texts.map(({ id }) => id.text)), problems)
  return [
    // A title is plain text, and a heading is Markdown.
    ...(title ? [line('heading', title.text.replace(/[*_`[\\]|<(?=\S)|&(?=#?\w+;)/g, '\\$&'), title.place)] : []),
    ...(Object.keys(colors).length > 0 ? [line('colors', colors, styles[0].ids[0].place)] : []),
  ]
}

/** Adds to a block the statements and options that say what a Mermaid diagram does. */
export function translate(diagram: Diagram, block: Block, problems: Problems): void {
  const subsets = merged(diagram.subsets)
  const sets = subsets.filter(({ ids }) => ids.length === 1)
  const unions = subsets.filter(({ ids }) => ids.length > 1)
  const names = namesOf(sets, problems)
  const unknown = unions.flatMap(({ ids }) => ids).filter(({ text }) => !names.has(text))
  for (const { text, place } of block.complete ? unknown : []) {
    const hint = didYouMean(text, names.keys(), 'Declare it with `set`.')
    problems.error(place, 'unknown-set', `There is no set ${cite(text)}.`, hint)
  }
  if (unknown.length > 0) {
    block.complete = false
    return
  }

  const sized = hasSizes(subsets, problems)
  const named = (ids: readonly Name[]): Name[] => ids.map((id) => ({ ...id, text: names.get(id.text)! }))
  const zoneOf = ({ ids, label, size }: Subset): ZoneStatement => ({
    kind: 'zone',
    names: named(ids),
    text: ids.length > 1 ? label : undefined,
    size: size && (sized || size.value === 0) ? sizeOf(size, problems) : undefined,
  })
  const zones = new Map([...sets, ...unions].map((subset) => [keyOf(subset.ids), zoneOf(subset)]))
  // Without sizes, a union implies the overlaps within it.
  const implying = sized ? [] : unions.filter(({ size }) => size?.value !== 0)
  const groups = implying.map(({ ids }) => new Set(textsOf(ids)))
  for (const { ids, id, label = id.text } of diagram.texts) {
    const isImplied = (): boolean => groups.some((group) => ids.every(({ text }) => group.has(text)))
    const zone = zones.get(keyOf(ids)) ?? (isImplied() ? zoneOf({ ids }) : undefined)
    const hint = 'Add the `set` or `union`, or put a text of several words in double quotes.'
    if (zone) zones.set(keyOf(ids), { ...zone, text: zone.text ? `${zone.text}\n${label}` : label })
    else
      problems.warn(
        id.place,
        'lost-text',
        `${cite(label)} is in ${cite(textsOf(ids).join())}, which is not drawn.`,
        hint,
      )
  }
  const venns = implying.map(({ ids }): Statement => ({ kind: 'venn', names: named(ids) }))
  block.statements = [...zones.values(), ...venns]
  block.options.unshift(...optionsOf(diagram, names, problems))
}
