import type { ZoneSpec } from '../language/spec.js'
import { ownerOf } from '../sets/equal.js'
import type { Font } from '../text/measure.js'
import { fillIn } from '../text/template.js'
import { type Block, blocksOf, type Phrase, type Prose } from '../text/text-block.js'
import { wordOf, wordsOf } from '../text/wrap.js'
import { amountsOf, amountWords, isSingleZone } from './amounts.js'
import { listOf, MOST_MEMBERS, membersOf } from './member-lists.js'
import { namesOf, showsTotals, type Wording } from './wording.js'

/** How a zone's content is set. */
export interface Setting {
  /** In px. */
  size?: number
  /** The most members, unless the author has settled that. */
  most?: number
  /** Whether it stands under the name of the set whose own part it is. */
  isHeaded?: boolean
  /** Whether it is in a box that is sized to it. */
  isBoxed?: boolean
}

export const highlightNameOf = ({ spec, markup }: Wording, size: number): Prose => {
  const font = { size, bold: true }
  return { words: wordsOf(markup?.highlight ?? spec.highlight!.name!, font), font, isHighlight: true }
}

function textOf({ markup }: Wording, { zone, text }: ZoneSpec, font: Font, isBoxed: boolean): Phrase[] {
  if (!text?.trim()) return []
  return (markup?.contents.get(zone)?.text ?? [{ runs: [{ text }] }]).map((section) =>
    'runs' in section ? { words: wordsOf(section.runs, font), font } : listOf(section.items, font, true, isBoxed),
  )
}

function listedIn(wording: Wording, { zone, members }: ZoneSpec, font: Font, setting: Setting): Phrase[] {
  const { spec, markup, strings, numbers, listing } = wording
  const { show, maxMembers } = spec.settings
  if (!members?.length || !show.includes('members')) return []
  const most = setting.most ?? MOST_MEMBERS
  // "+1 more" would take the room of the member that it hides.
  const count = Math.min(members.length, maxMembers ?? (members.length > most + 1 ? most : Infinity))
  const shown =
    markup?.contents.get(zone)?.members?.slice(0, count) ?? members.slice(0, count).map((text) => [{ text }])
  const phrases = count ? [membersOf(shown, font, listing, setting.isBoxed ?? false, strings.separator)] : []
  if (count === members.length) return phrases
  const more = fillIn(strings.more, { count: numbers.count(members.length - count) })
  return [...phrases, { words: [wordOf([{ text: more }], font)], font, isRest: true }]
}

/**
 * A count under a set's name would be taken for the set's total. So where names head counts, that of every set's own
 * part says "only", and one that is the total is not said twice.
 */
function amountsIn(wording: Wording, zone: ZoneSpec, isHeaded: boolean): readonly string[] {
  const { spec, groups, convention, strings, legend } = wording
  const amounts = amountsOf(wording, zone)
  const owner = amounts.length ? ownerOf(groups, zone.zone) : undefined
  if (!owner) return amounts
  if (isSingleZone(spec, owner.sets[0])) return amounts.slice(Number(isHeaded && showsTotals(wording) && !legend))
  return convention.saysOnly ? amounts.with(0, fillIn(strings.sizeOnly, { size: amounts[0] })) : amounts
}

/** What is written in a zone: the name of a highlight that is just this zone, its text, its amount and its members. */
export function contentOf(wording: Wording, zone: ZoneSpec, setting: Setting = {}): Phrase[] {
  const { size = wording.size, isHeaded = false, isBoxed = false } = setting
  const font = { size, bold: false }
  const phrases = textOf(wording, zone, font, isBoxed)
  if (zone.zone === wording.namedZone) phrases.unshift(highlightNameOf(wording, size))
  const amount = amountWords(amountsIn(wording, zone, isHeaded))
  if (amount.length) phrases.push({ words: amount.map((text) => wordOf([{ text }], font)), font })
  phrases.push(...listedIn(wording, zone, { size: Math.max(wording.smallSize, size - 1), bold: false }, setting))
  return phrases
}

/** A zone's content, under the name of the set whose own part it is if it `isHeaded`. */
export function phrasesOf(wording: Wording, zone: ZoneSpec, setting: Setting): Phrase[] {
  const owner = setting.isHeaded ? ownerOf(wording.groups, zone.zone) : undefined
  return [...(owner ? namesOf(wording, owner) : []), ...contentOf(wording, zone, setting)]
}

/** The ways to wrap all that the figure's convention puts in a zone: none if that is nothing. */
export function fullLabelOf(wording: Wording, zone: ZoneSpec): readonly Block[] {
  let blocks = wording.fullLabels.get(zone.zone)
  if (!blocks) {
    const phrases = phrasesOf(wording, zone, { isHeaded: wording.convention.headings.has(zone.zone) })
    blocks = phrases.length ? blocksOf(phrases) : []
    wording.fullLabels.set(zone.zone, blocks)
  }
  return blocks
}
