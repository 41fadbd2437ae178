import { boxAround, heightOf, middleOf, union, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import type { Block } from '../../text/text-block.js'
import type { Label, Scene } from '../scene/scene.js'
import type { Trace } from '../scene/trace.js'

/** The px of leader that one line fewer is worth. */
export const LINE_COST = 5
/** The px of leader that a px more of figure is worth, and one that makes it shrink in its column. */
const GROWTH_COST = 0.1
const EXCESS_COST = 2.5

/** A point on a curve, and the unit normal toward the side on which a label might stand. */
export interface Normal {
  x: number
  y: number
  nx: number
  ny: number
  trace: Trace
}

/** Normals at every `stride`th point of a trace, on its left if `side` is 1 and on its right if it is -1. */
export function normalsOn(trace: Trace, side: number, stride: number): Normal[] {
  const { points } = trace
  const normals: Normal[] = []
  for (let i = Math.min(stride, (points.length - 1) >> 1) || 1; i < points.length - 1; i += stride) {
    const dx = points[i + 1][0] - points[i - 1][0]
    const dy = points[i + 1][1] - points[i - 1][1]
    const scale = side / (Math.sqrt(dx * dx + dy * dy) || 1)
    normals.push({ x: points[i][0], y: points[i][1], nx: -dy * scale, ny: dx * scale, trace })
  }
  return normals
}

/** Toward a corner a block touches with that corner, and only near an axis with the middle of a side. */
const slide = (component: number): number => Math.max(-1, Math.min(1, 3 * component))

/** The box of a block that stands `gap` px off a normal's stroke. */
export function boxAt(
  { x, y, nx, ny, trace }: Normal,
  { width, height }: Pick<Block, 'width' | 'height'>,
  gap: number,
): Box {
  const off = gap + trace.half
  return boxAround(x + nx * off + (slide(nx) * width) / 2, y + ny * off + (slide(ny) * height) / 2, width, height)
}

export function labelAt(box: Box, block: Block, side: number): Label {
  const [x, y] = middleOf(box)
  const inRows = block.paragraphs.some(({ role }) => role === 'sign')
  return { block, x, y, align: inRows || Math.abs(side) < 1 / 3 ? 'middle' : side > 0 ? 'start' : 'end' }
}

/** What it costs to enlarge the figure so that it holds a box. Width is dear once the figure would have to shrink. */
export function growthCost({ bounds, widest }: Scene, box: Box): number {
  const larger = union(bounds, box)
  const width = widthOf(larger)
  const excess = Math.max(0, width - Math.max(widest, widthOf(bounds)))
  return (
    GROWTH_COST * (width - widthOf(bounds)) + EXCESS_COST * excess + GROWTH_COST * (heightOf(larger) - heightOf(bounds))
  )
}
