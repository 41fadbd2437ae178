import { cornersOf } from '../../geometry/box.js'
import type { Point } from '../../geometry/shape.js'
import { Cells, type SetBox } from './orders/cells.js'

/** A closed line of level and upright sides, by its corners in clockwise order. */
export interface Outline {
  set: number
  corners: readonly Point[]
}

/** Right, down, left and up: a step from a point of the grid, and from there to the cell on the step's right. */
const HEADINGS = [
  { dx: 1, dy: 0, cell: [0, 0] },
  { dx: 0, dy: 1, cell: [-1, 0] },
  { dx: -1, dy: 0, cell: [-1, -1] },
  { dx: 0, dy: -1, cell: [0, -1] },
]

/** The outlines of some boxes, with those of one set joined where they share a stretch of a side. */
export const joined = (boxes: readonly SetBox[]): Outline[] =>
  [...new Set(boxes.map(({ set }) => set))].flatMap((set) => {
    const own = boxes.filter((box) => box.set === set)
    return (own.length === 1 ? [cornersOf(own[0])] : ringsOf(new Cells(own, 0n))).map((corners) => ({ set, corners }))
  })

/** Walks round the filled cells with them on the right. A turn to the right comes first, which parts cells that only meet at a point. */
function ringsOf({ xs, ys, ids, columns }: Cells): Point[][] {
  const isFilled = (x: number, y: number, heading: number): boolean => {
    const [dx, dy] = HEADINGS[heading % 4].cell
    return ids[(y + dy) * columns + x + dx] > 0
  }
  const isEdge = (x: number, y: number, heading: number): boolean =>
    isFilled(x, y, heading) && !isFilled(x, y, heading + 3)
  const walked = new Set<number>()
  const rings: Point[][] = []
  for (let top = 1; top <= ys.length; top++)
    for (let left = 1; left <= xs.length; left++) {
      if (!isEdge(left, top, 0) || walked.has(top * columns + left)) continue
      const corners: Point[] = []
      let [x, y, heading] = [left, top, 0]
      do {
        if (!heading) walked.add(y * columns + x)
        x += HEADINGS[heading].dx
        y += HEADINGS[heading].dy
        const next = [1, 0, 3].map((turn) => (heading + turn) % 4).find((each) => isEdge(x, y, each))!
        if (next !== heading) corners.push([xs[x - 1], ys[y - 1]])
        heading = next
      } while (x !== left || y !== top || heading)
      rings.push(corners)
    }
  return rings
}
