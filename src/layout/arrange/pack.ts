import type { Box, Point } from '../../geometry/shape.js'
import { sum } from '../../geometry/sum.js'

/** The shape of the space that a figure has in a column of text. */
const ASPECT = 1.7

/** Width, then height. */
type Size = readonly [number, number]

interface Packing {
  centres: Point[]
  /** The width of the least box of `ASPECT` that holds it, with a charge for reading badly. */
  cost: number
}

/**
 * The shifts that set boxes side by side in their order: in centred rows, or in columns where small ones stack beside
 * a large one. Each gets a cell at least `least` across, and `gap` lies between cells.
 */
export function packBoxes(boxes: readonly Box[], gap: number, least: number): Point[] {
  const sizes = boxes.map(
    ({ x0, y0, x1, y1 }): Size => [Math.max(x1 - x0, least) + gap, Math.max(y1 - y0, least) + gap],
  )
  const { centres } = [...packings(sizes, 0), ...packings(sizes, 1)].reduce((a, b) => (b.cost < a.cost ? b : a))
  return boxes.map(({ x0, y0, x1, y1 }, i) => [centres[i][0] - (x0 + x1) / 2, centres[i][1] - (y0 + y1) / 2])
}

/** Lines along x (0) or y (1), broken at each length that makes a difference. */
function packings(sizes: readonly Size[], along: 0 | 1): Packing[] {
  const found: Packing[] = []
  for (let limit = Infinity; ; ) {
    const lines = breakLines(sizes, along, limit)
    const lengths = lines.map((line) => sum(line.map((size) => size[along])))
    found.push(packLines(lines, lengths, along))
    const longest = Math.max(0, ...lengths.filter((_, i) => lines[i].length > 1))
    if (!longest) return found
    limit = 0.98 * longest
  }
}

function breakLines(sizes: readonly Size[], along: 0 | 1, limit: number): Size[][] {
  const lines: Size[][] = []
  let length = Infinity
  for (const size of sizes) {
    length += size[along]
    if (length > limit || !lines.length) {
      lines.push([])
      length = size[along]
    }
    lines.at(-1)!.push(size)
  }
  return lines
}

function packLines(lines: readonly Size[][], lengths: readonly number[], along: 0 | 1): Packing {
  const centres: Point[] = []
  let depth = 0
  lines.forEach((line, i) => {
    const thickness = Math.max(...line.map((size) => size[1 - along]))
    let at = -lengths[i] / 2
    for (const size of line) {
      const [a, b] = [at + size[along] / 2, depth + thickness / 2]
      centres.push(along ? [b, a] : [a, b])
      at += size[along]
    }
    depth += thickness
  })
  const [width, height] = along ? [depth, Math.max(...lengths)] : [Math.max(...lengths), depth]
  // One row reads best, and rows better than columns. Of two that need the same box, the one with less air wins.
  const charge = lines.length === 1 && !along ? 1 : along ? 1.12 : 1.06
  return { centres, cost: charge * (Math.max(width, ASPECT * height) + 0.1 * Math.sqrt(width * height)) }
}
