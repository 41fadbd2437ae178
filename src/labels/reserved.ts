import { middleOf, widthOf } from '../geometry/box.js'
import type { Flow, Needs, Reservation } from '../layout/room.js'
import { type Block, blockOf, type Phrase } from '../text/text-block.js'
import { contentOf } from './content.js'
import { phoneWidthFor } from './phone.js'
import type { Label } from './scene/scene.js'
import { hasFrame } from './surround/universe.js'
import { roomFor } from './text-room.js'
import { namesOf, type Wording } from './wording.js'

/** Text wraps rather than be wider than this many px, and a text with several words does not shrink below `NARROW`. */
const LONGEST_LINE = 270
const NARROW = 84
/** A list of more lines than this would like this many px, for further columns. */
const LONG_LIST = { lines: 7, width: 360 }
/** A drawing that is sized to its text keeps within this many px, which a phone shows at over four fifths. */
const TEXT_WIDTH = 420
/** The px that strokes and margin add to a drawing's width, and that a frame adds. */
const RIM = 10
const FRAME = 40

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
  nameOf(set: number): Wrapping
  textOf(index: number): Wrapping | undefined
}

export function textsFor(wording: Wording): Texts {
  const { spec, groups, zoom } = wording
  const width = Math.min(Math.max(1, zoom) * TEXT_WIDTH, phoneWidthFor(wording.smallSize) - RIM)
  const names: Wrapping[] = []
  const texts = new Map<number, Wrapping | undefined>()
  return {
    width: (spec.settings.width ? spec.settings.width - RIM : width) - (hasFrame(spec) ? FRAME : 0),
    namesOutside: spec.settings.labels === 'outside',
    isShaded: (index) => spec.shaded?.includes(spec.zones[index].zone) === true,
    rooms: () => roomFor(wording),
    nameOf: (set) => (names[set] ??= wrappingOf(namesOf(wording, groups.find(({ sets }) => sets[0] === set)!), zoom)),
    textOf(index) {
      if (!texts.has(index)) {
        const zone = spec.zones[index]
        const under = groups.find(({ home }) => home === zone.zone)
        const phrases = contentOf(wording, zone, { under, isBoxed: true })
        texts.set(index, phrases.length ? wrappingOf(phrases, zoom) : undefined)
      }
      return texts.get(index)
    },
  }
}

/** The label for a place that a layout has kept. */
export function labelIn(reservation: Reservation, texts: Texts, { spec }: Wording): Label {
  const { box, of, bracket } = reservation
  const block = ('set' in of ? texts.nameOf(of.set) : texts.textOf(of.zoneIndex)!).blockAt(widthOf(box))
  const align = hasList(block) ? 'start' : reservation.align
  const [middle, y] = middleOf(box)
  const x = align === 'middle' ? middle : align === 'start' ? box.x0 + block.width / 2 : box.x1 - block.width / 2
  const zone = 'set' in of ? undefined : spec.zones[of.zoneIndex].zone
  return { block, x, y, align: block.paragraphs.some(({ role }) => role === 'sign') ? 'middle' : align, zone, bracket }
}
