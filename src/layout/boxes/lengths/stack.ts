import { heightOf, widthOf } from '../../../geometry/box.js'
import type { Box } from '../../../geometry/shape.js'
import type { Flow, Reservation } from '../../room.js'
import type { NamePlace } from '../slots/slot.js'
import { GAP } from './edge-compaction.js'
import type { Item } from './item.js'

/** What one slot holds, from the top down. */
export interface Contents {
  name?: { place: NamePlace; flow: Flow }
  text?: { zoneIndex: number; flow: Flow }
  peers?: Item
  /** Whether the name is all that its box holds. */
  isAlone: boolean
}

/** A line of text has this many px of air above and below it, which count toward the gap. */
const LEADING = 3
/** Text keeps this many px further from the sides than boxes do, which clears a round corner. */
const INDENT = 2
/** The px between a name and its text. */
const UNDER_NAME = 2
/** A lone name is in the middle of its box, unless that has been stretched by more px than this. */
const CENTRED = 22
/** The px across a zone that has nothing to say, within its gaps. */
const SILENT = 14

/** A slot's contents as one item. */
export function stackOf({ name, text, peers, isAlone }: Contents): Item {
  const texts = [name, text].flatMap((each) => each?.flow ?? [])
  const textHeight = (width: number): number =>
    texts.reduce((height, flow) => height + flow.heightAt(width - 2 * INDENT) + UNDER_NAME, -UNDER_NAME - 2 * LEADING)
  const heightAt = (width: number): number => {
    if (!peers) return texts.length ? textHeight(width) : SILENT
    return peers.heightAt(width) + (texts.length ? textHeight(width) + GAP : 0)
  }
  const widest = (key: 'least' | 'easy'): number =>
    Math.max(SILENT, peers?.[key] ?? 0, ...texts.map((flow) => flow[key] + 2 * INDENT))
  const headAt = (width: number): number => (name ? name.flow.heightAt(width - 2 * INDENT) + UNDER_NAME : 0)

  return {
    least: widest('least'),
    easy: widest('easy'),
    heightAt,
    textTopAt: (width) => text && headAt(width),
    place(box, sheet, textTop) {
      const width = widthOf(box)
      const spare = heightOf(box) - heightAt(width)
      const place = name?.place
      // A name above its box keeps to that box, and a name in a low corner stands under the boxes that it holds.
      const isLow = place?.isLow && !text
      const isFree = textTop === undefined
      const isCentred = place ? place.side === 'left' || (isFree && isAlone && spare <= CENTRED) : isFree && !peers
      let top = box.y0 + (isLow ? spare : isCentred ? spare / 2 : 0)
      const addPeers = (): void => {
        if (!peers) return
        const height = peers.heightAt(width)
        peers.place({ ...box, y0: top, y1: top + height }, sheet)
        top += height + GAP
      }
      const addText = (flow: Flow, of: Reservation['of'], align: Reservation['align']): void => {
        const y0 = top - LEADING
        const line: Box = { x0: box.x0 + INDENT, y0, x1: box.x1 - INDENT, y1: y0 + flow.heightAt(width - 2 * INDENT) }
        sheet.reservations.push({ box: line, of, align })
        top += heightOf(line) + UNDER_NAME
      }
      if (isLow) addPeers()
      if (name) addText(name.flow, { set: name.place.of.set }, alignOf(name.place, isCentred, !text))
      if (text && !isFree) top += Math.max(0, Math.min(spare, textTop - headAt(width)))
      if (text) addText(text.flow, { zoneIndex: text.zoneIndex }, name ? 'start' : 'middle')
      if (texts.length) top += GAP - UNDER_NAME - 2 * LEADING
      if (!isLow) addPeers()
    },
  }
}

function alignOf({ side, isRight, isCentred }: NamePlace, isInMiddle: boolean, mayEnd: boolean): Reservation['align'] {
  if (side === 'left') return 'end'
  return isCentred || isInMiddle ? 'middle' : isRight && mayEnd ? 'end' : 'start'
}
