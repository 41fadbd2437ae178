import type { Content, Spec } from '../language/spec.js'
import { OUTSIDE, type Zone } from '../sets/zone.js'
import { plainTextOf, runsOf, type Section, sectionsOf } from './rich-text.js'
import { type Run, textIn } from './runs.js'

type Runs = readonly Run[]

/** A block's words in their styles, for its labels. Everything else reads the plain text. */
export interface Markup {
  names: readonly Runs[]
  /** By zone, with `OUTSIDE` among them. */
  contents: ReadonlyMap<Zone, { text?: readonly Section[]; members?: readonly Runs[] }>
  universe?: Runs
  highlight?: Runs
}

/** Reads a block's Markdown, and gives its spec in plain text. `separator` parts the items of a list there. */
export function readMarkup(spec: Spec, separator: string): { spec: Spec; markup: Markup } {
  const { sets, zones, outside, highlight, omitted, settings, literal } = spec
  const read = (text: string): Runs => (literal?.has(text) ? [{ text }] : runsOf(text))
  const allSets = omitted?.whole.sets ?? sets
  const plainNames = allSets.map((name) => textIn(read(name)))
  /** Sets that differ only in their markup keep it, so that each still has a name of its own. */
  const readName = (name: string): Runs => {
    const plain = plainNames[allSets.indexOf(name)]
    return plainNames.indexOf(plain) === plainNames.lastIndexOf(plain) ? read(name) : [{ text: name }]
  }
  const contents = new Map<Zone, { text?: Section[]; members?: Runs[] }>()
  function plainOf<Said extends Content>(content: Said, zone: Zone): Said {
    const source = content.text
    const text = !source ? undefined : literal?.has(source) ? [{ runs: read(source) }] : sectionsOf(source)
    const members = content.members?.map(read)
    contents.set(zone, { text, members })
    return {
      ...content,
      ...(text && { text: plainTextOf(text, separator) }),
      ...(members && { members: members.map(textIn) }),
    }
  }
  const markup = {
    names: sets.map(readName),
    contents,
    universe: settings.universe ? read(settings.universe) : undefined,
    highlight: highlight?.name ? read(highlight.name) : undefined,
  }
  const plain: Spec = {
    ...spec,
    sets: markup.names.map(textIn),
    zones: zones.map((zone) => plainOf(zone, zone.zone)),
    outside: outside && plainOf(outside, OUTSIDE),
    highlight: highlight && { ...highlight, name: markup.highlight && textIn(markup.highlight) },
    omitted: omitted && {
      ...omitted,
      whole: { ...omitted.whole, sets: allSets.map((name) => textIn(readName(name))) },
    },
    settings: { ...settings, universe: markup.universe ? textIn(markup.universe) : settings.universe },
  }
  return { spec: plain, markup }
}
