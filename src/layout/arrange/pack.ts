import type { Box, Point } from '../../geometry/shape.js'

/** The shape of the space that a figure has in a column of text. Wider, its parts would be small on a phone. */
const ASPECT = 1.45
/** One row reads best, and rows better than columns. Of two that need the same box, the one with less air wins. */
const CHARGE = { rows: 1.06, columns: 1.12, air: 0.1, excess: 20 }
/** Lines that are less than this much shorter than the last that were tried make no difference worth a try. */
const SHORTER = 0.98

/** Width, then height. */
type Size = readonly [number, number]

/** Cells in lines that run along x (0) or y (1). */
interface Packing {
  along: 0 | 1
  lines: Line[]
}

interface Line {
  count: number
  length: number
  thickness: number
}

/**
 * The shifts that set boxes side by side in their order: in centred rows, or in columns where small ones stack beside
 * a large one. Each gets a cell at least `least` across, and `gap` lies between cells. They stack rather than
 * be more than `widest` across.
 */
export function packBoxes(boxes: readonly Box[], gap: number, least: number, widest = Infinity): Point[] {
  const sizes = boxes.map(
    ({ x0, y0, x1, y1 }): Size => [Math.max(x1 - x0, least) + gap, Math.max(y1 - y0, least) + gap],
  )
  const { along, lines } = bestPacking(sizes, widest + gap)
  const shifts: Point[] = []
  let depth = 0
  for (const { count, length, thickness } of lines) {
    for (let k = 0, at = -length / 2; k < count; k++) {
      const { x0, y0, x1, y1 } = boxes[shifts.length]
      const cell = sizes[shifts.length][along]
      const a = at + cell / 2
      const b = depth + thickness / 2
      shifts.push([(along ? b : a) - (x0 + x1) / 2, (along ? a : b) - (y0 + y1) / 2])
      at += cell
    }
    depth += thickness
  }
  return shifts
}

/** Tries rows and columns, broken at each length that makes a difference. */
function bestPacking(sizes: readonly Size[], widest: number): Packing {
  let best: Packing | undefined
  let least = Infinity
  for (const along of [0, 1] as const)
    for (let limit = Infinity; limit > 0; ) {
      const packing = { along, lines: breakLines(sizes, along, limit) }
      const cost = costOf(packing, widest)
      if (!best || cost < least) {
        best = packing
        least = cost
      }
      limit = 0
      for (const { count, length } of packing.lines) if (count > 1) limit = Math.max(limit, SHORTER * length)
    }
  return best!
}

function breakLines(sizes: readonly Size[], along: 0 | 1, limit: number): Line[] {
  const lines: Line[] = []
  let line: Line | undefined
  for (const size of sizes) {
    if (!line || line.length + size[along] > limit) {
      line = { count: 0, length: 0, thickness: 0 }
      lines.push(line)
    }
    line.count++
    line.length += size[along]
    line.thickness = Math.max(line.thickness, size[1 - along])
  }
  return lines
}

/** The width of the least box of `ASPECT` that holds a packing, with a charge for reading badly. */
function costOf({ along, lines }: Packing, widest: number): number {
  let longest = 0
  let depth = 0
  for (const { length, thickness } of lines) {
    longest = Math.max(longest, length)
    depth += thickness
  }
  const width = along ? depth : longest
  const height = along ? longest : depth
  const charge = along ? CHARGE.columns : lines.length > 1 ? CHARGE.rows : 1
  return (
    CHARGE.excess * Math.max(0, width - widest) +
    charge * (Math.max(width, ASPECT * height) + CHARGE.air * Math.sqrt(width * height))
  )
}
