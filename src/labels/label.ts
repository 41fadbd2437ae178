import { boxAround, moved, union } from '../geometry/box.js'
import type { Box, Point } from '../geometry/shape.js'
import type { Zone } from '../sets/zone.js'
import { type Block, type PlacedBlock, paragraphHeight, SIDE } from '../text/text-block.js'

export type Leader = readonly [from: Point, to: Point]

export interface Label extends PlacedBlock {
  /** The zone that its content belongs to. */
  zone?: Zone
  /** From that zone, or without one from the curve of the set that it names. */
  leader?: Leader
  /** Beside a name that stands outside its box, a line along the side that it names. */
  bracket?: Leader
}

export const boxOfLabel = ({ block, x, y }: Label): Box => boxAround(x, y, block.width, block.height)

/** Round each paragraph. */
export const textBoxesOf = (label: Label): Box[] =>
  label.align === 'middle' && label.block.paragraphs.length > 1
    ? label.block.paragraphs.map((one) =>
        boxAround(label.x + one.x, label.y + one.top + paragraphHeight(one) / 2, one.width, paragraphHeight(one)),
      )
    : [boxOfLabel(label)]

/** Round the ink of each line. The columns of a list keep to an edge together. */
export function inkOf(label: Label): Box[] {
  const { block, x, y, align } = label
  const side = SIDE[align]
  if (side && block.paragraphs.some(({ flush }) => flush)) return [boxOfLabel(label)]
  return block.ink.map((line) => moved(line, x + side * (block.width / 2 - line.x1), y))
}

/** Round the ink of each name, as a reader takes it in. Equal sets have several in one label. */
export const nameBoxesOf = (label: Label): Box[] =>
  label.block.paragraphs.length === 1
    ? [inkOf(label).reduce(union)]
    : textBoxesOf(label).filter((_, i) => label.block.paragraphs[i].role === 'name')

/** The set that a label names, or the first of equal ones. */
export const setNamedBy = ({ block }: Label): number | undefined => block.paragraphs[0].set

/** Whether it is a name with nothing under it. */
export const isBareName = ({ paragraphs }: Block): boolean => paragraphs.at(-1)!.role === 'name'

/** Names of equal sets stand in rows round their signs, which have to be centred. */
export const isAlwaysCentred = ({ paragraphs }: Block): boolean => paragraphs.some(({ role }) => role === 'sign')

export const lengthOf = ([from, to]: Leader): number => Math.sqrt((from[0] - to[0]) ** 2 + (from[1] - to[1]) ** 2)
