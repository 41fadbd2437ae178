import { middleOf, widthOf } from '../geometry/box.js'
import type { Flow, Needs, Reservation } from '../layout/room.js'
import { type Block, blockOf, type Phrase } from '../text/text-block.js'
import { contentOf } from './content.js'
import { NO_HEADINGS, ownPartsOf } from './convention.js'
import { isAlwaysCentred, type Label } from './label.js'
import type { Job } from './placing/job.js'
import type { Placer } from './placing/place-labels.js'
import { misreadAmong } from './read-back.js'
import { hasFrame, PADDING } from './surround/frame.js'
import { roomFor } from './text-room.js'
import { type Column, RIM } from './widths.js'
import { namesOf, type Wording, withConvention } from './wording.js'

/** Text wraps rather than be wider than this many px, and a text with several words does not shrink below `NARROW`. */
const LONGEST_LINE = 270
const NARROW = 84
/** A list of more lines than this would like this many px, for further columns. */
const LONG_LIST = { lines: 7, width: 360 }

/** Phrases that are wrapped to any width, each width once. */
interface Wrapping extends Flow {
  blockAt(width: number): Block
}

const hasList = ({ paragraphs }: Block): boolean => paragraphs.some(({ flush }) => flush === 'start')

function wrappingOf(phrases: readonly Phrase[], zoom: number): Wrapping {
  const usual = blockOf(phrases, zoom * LONGEST_LINE)
  const widest = hasList(usual) && usual.lineCount > LONG_LIST.lines ? blockOf(phrases, zoom * LONG_LIST.width) : usual
  const blocks = new Map<number, Block>()
  const blockAt = (width: number): Block => {
    // Widths come from sums of lengths, and may fall a hair short of the one that was asked for.
    const limit = Math.floor(width + 0.01)
    if (limit >= widest.width && widest.lineCount === phrases.length) return widest
    if (!blocks.has(limit)) blocks.set(limit, blockOf(phrases, limit))
    return blocks.get(limit)!
  }
  return {
    least: Math.ceil((widest.width > zoom * NARROW ? blockAt(zoom * NARROW) : widest).width),
    easy: Math.ceil(widest.width),
    heightAt: (width) => blockAt(width).height,
    blockAt,
  }
}

/** A block's texts, for a layout to make room for. */
export interface Texts extends Needs {
  /** For places that a layout keeps, where a name heads the text in its box's corner. */
  wording: Wording
  nameOf(set: number): Wrapping
  textOf(index: number): Wrapping | undefined
}

/** Round shapes get the room for the texts of `preferred`. */
export function textsFor(preferred: Wording, column: Column): Texts {
  const { spec, groups, zoom } = preferred
  const namesOutside = spec.settings.labels === 'outside'
  const wording = namesOutside
    ? preferred
    : withConvention(preferred, { ...NO_HEADINGS, saysOnly: true, headings: ownPartsOf(preferred) })
  const names: Wrapping[] = []
  const texts = new Map<number, Wrapping | undefined>()
  return {
    wording,
    width: column(wording.smallSize) - RIM - (hasFrame(spec) ? 2 * PADDING.usual : 0),
    isWidthGiven: Boolean(spec.settings.width),
    namesOutside,
    isShaded: (index) => spec.shaded?.includes(spec.zones[index].zone) === true,
    rooms: () => roomFor(preferred),
    nameOf: (set) => (names[set] ??= wrappingOf(namesOf(wording, groups.find(({ sets }) => sets[0] === set)!), zoom)),
    textOf(index) {
      if (!texts.has(index)) {
        const phrases = contentOf(wording, spec.zones[index], { isHeaded: true, isBoxed: true })
        texts.set(index, phrases.length ? wrappingOf(phrases, zoom) : undefined)
      }
      return texts.get(index)
    },
  }
}

function labelIn(reservation: Reservation, texts: Texts): Label | undefined {
  const { box, of, bracket } = reservation
  const block = ('set' in of ? texts.nameOf(of.set) : texts.textOf(of.zoneIndex))?.blockAt(widthOf(box))
  if (!block) return undefined
  const align = hasList(block) ? 'start' : reservation.align
  const [middle, y] = middleOf(box)
  const x = align === 'middle' ? middle : align === 'start' ? box.x0 + block.width / 2 : box.x1 - block.width / 2
  const zone = 'set' in of ? undefined : texts.wording.spec.zones[of.zoneIndex].zone
  return { block, x, y, align: isAlwaysCentred(block) ? 'middle' : align, zone, bracket }
}

/** Adds those of some labels that read true where they stand, and tells whether all do. */
export function keepTrue({ scene, wording }: Job, labels: readonly Label[]): boolean {
  const misread = misreadAmong(wording, scene.curves, labels)
  for (const label of labels) if (!misread.includes(label)) scene.add(label, scene.curves.zoneAt(label.x, label.y))
  return !misread.length
}

/** Puts each label in the place that a layout has kept for it, and leaves any that would be misread there to `placer`. */
export const placeReserved =
  (texts: Texts, placer: Placer): Placer =>
  (job) => {
    const labels = job.layout.reservations!.flatMap((reservation) => labelIn(reservation, texts) ?? [])
    if (!keepTrue(job, labels)) placer(job)
  }
