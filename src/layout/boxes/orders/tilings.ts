import type { Box } from '../../../geometry/shape.js'
import type { Partition } from '../../../sets/partitions.js'
import { type SetBox, setBox } from './cells.js'
import { strips, treemap } from './treemap.js'

/** Cuts a box into tiles for some sets, `depth` partitions down. */
type Cutter = (box: Box, tiles: readonly number[], depth: number) => Box[]

/** The shape of a figure that is to scale. */
export const FIGURE: Box = { x0: 0, y0: 0, x1: 1.5, y1: 1 }
/** From this many tiles on, a grid is tried, with up to this many columns. */
const GRID = { tiles: 4, columns: 6 }

/** Rows of equal tiles. Those of a short last row are wider. */
const grid =
  (columns: number): Cutter =>
  (box, tiles) =>
    strips(box, new Array(Math.ceil(tiles.length / columns)).fill(1), false).flatMap((row, i) =>
      strips(row, new Array(Math.min(columns, tiles.length - i * columns)).fill(1), true),
    )

/**
 * Ways to draw a whole with its tiles, and theirs, in written order: these need no search. With `sizeOf` they are to
 * scale.
 */
export function tilingsOf(root: Partition, all: readonly Partition[], sizeOf?: (set: number) => number): SetBox[][] {
  const weights = (tiles: readonly number[]): number[] => tiles.map(sizeOf ?? (() => 1))
  const tilesOf = (set: number): number[] => all.find(({ whole }) => whole === set)?.tiles ?? []
  const cutters: Cutter[] = [(box, tiles) => strips(box, weights(tiles), true)]
  const isNested = root.tiles.some((tile) => tilesOf(tile).length)
  if (isNested) cutters.push((box, tiles, depth) => strips(box, weights(tiles), !depth))
  if (sizeOf) cutters.push((box, tiles) => treemap(box, weights(tiles)))
  else if (!isNested && root.tiles.length >= GRID.tiles)
    for (let columns = 2; columns <= Math.min(GRID.columns, root.tiles.length - 2); columns++)
      cutters.push(grid(columns))

  const tilings = cutters.map((cutter) => {
    const tile = (set: number | undefined, box: Box, depth: number): SetBox[] => {
      const tiles = depth ? tilesOf(set!) : root.tiles
      const boxes = tiles.length ? cutter(box, tiles, depth) : []
      const own = set === undefined ? [] : [setBox(box, set)]
      return [...own, ...tiles.flatMap((each, i) => tile(each, boxes[i], depth + 1))]
    }
    return tile(root.whole, FIGURE, 0)
  })
  // A second partition of the whole makes a table with the first.
  const second = all.find((other) => other !== root && other.whole === root.whole)?.tiles
  if (!second || tilings[0].some(({ set }) => second.includes(set))) return tilings
  return [[...tilings[0], ...strips(FIGURE, weights(second), false).map((box, i) => setBox(box, second[i]))]]
}
