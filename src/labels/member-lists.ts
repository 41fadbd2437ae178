import type { Spec } from '../language/spec.js'
import type { List } from '../text/list.js'
import { type Font, textWidth } from '../text/measure.js'
import type { Run } from '../text/runs.js'
import type { Phrase } from '../text/text-block.js'
import { wordOf, wordsOf } from '../text/wrap.js'

/** How a figure sets its members, in every zone alike: run on with commas, one to a line, or after bullets. */
export type Listing = 'commas' | 'lines' | 'bullets'

/** A zone shows this many members unless `max-members` says otherwise. */
export const MOST_MEMBERS = 40
/** Letters, numbers and other words of up to five characters would look lost on lines of their own. */
const TOKEN = /^[^\s,]{1,5}$/u
/** A member wider than this many em may be wrapped, and bullets then have to show where each starts. */
const WIDEST_LINE = 12
const EM = { size: 1, bold: false }
/** A round zone suits a list that is about as tall as it is wide, and a box suits a flat one. */
const LEAST_ROWS = { round: 4, boxed: 2 }

export function listingFor({ zones, outside, settings }: Spec): Listing {
  if (!settings.show.includes('members')) return 'commas'
  const most = (settings.maxMembers ?? MOST_MEMBERS) + 1
  const shown = [...zones, outside].flatMap((content) => content?.members?.slice(0, most) ?? [])
  if (shown.every((member) => TOKEN.test(member))) return 'commas'
  return shown.some((member) => member.includes('\n') || textWidth(member, EM) > WIDEST_LINE) ? 'bullets' : 'lines'
}

type Items = readonly (readonly Run[])[]

export const listOf = (items: Items, font: Font, bullets: boolean, isBoxed: boolean): List => ({
  items: items.map((item) => (bullets ? wordsOf(item, font) : [wordOf(item, font)])),
  font,
  bullets,
  leastRows: isBoxed ? LEAST_ROWS.boxed : LEAST_ROWS.round,
})

/** In a box, columns may be a single row or two, which only bullets keep from reading across. */
export function membersOf(members: Items, font: Font, listing: Listing, isBoxed: boolean, separator: string): Phrase {
  if (listing !== 'commas') return listOf(members, font, isBoxed || listing === 'bullets', isBoxed)
  const words = members.map((runs, i) => wordOf(i < members.length - 1 ? [...runs, { text: separator }] : runs, font))
  return { words, font }
}
