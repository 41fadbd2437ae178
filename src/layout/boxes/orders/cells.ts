import type { Box } from '../../../geometry/shape.js'
import { Groups } from '../../../sets/groups.js'
import { bit, type Zone } from '../../../sets/zone.js'

export interface SetBox extends Box {
  set: number
}

export const setBox = ({ x0, y0, x1, y1 }: Box, set: number): SetBox => ({ x0, y0, x1, y1, set })

/** The cells of one zone. */
export interface Patch {
  zone: Zone
  count: number
  /** Round its cells, in lines. */
  extent: Box
}

/** The distinct places of some edges, in order. They are few, so each is put in its place as it comes. */
function linesOf(boxes: readonly Box[], isAcross: boolean): number[] {
  const lines: number[] = []
  const add = (place: number): void => {
    if (lines.includes(place)) return
    let at = lines.length
    for (; at && lines[at - 1] > place; at--) lines[at] = lines[at - 1]
    lines[at] = place
  }
  for (const box of boxes) {
    add(isAcross ? box.x0 : box.y0)
    add(isAcross ? box.x1 : box.y1)
  }
  return lines
}

/**
 * Some boxes as two orders of their edges, and the grid of cells that those cut the plane into. Lines are counted from
 * 1, and column `i` lies between lines `i` and `i + 1`, so the first and last columns and rows lie round all boxes.
 */
export class Cells {
  /** The boxes, in lines. */
  readonly boxes: SetBox[]
  /** Where the lines were. */
  readonly xs: number[]
  readonly ys: number[]
  readonly columns: number
  readonly rows: number
  /** The first is that of the host, in which all the boxes lie. */
  readonly patches: Patch[] = []
  /** Each cell's place in `patches`, row by row. */
  readonly ids: number[]

  constructor(boxes: readonly SetBox[], host: Zone) {
    const xs = linesOf(boxes, true)
    const ys = linesOf(boxes, false)
    this.xs = xs
    this.ys = ys
    this.columns = xs.length + 1
    this.rows = ys.length + 1
    this.boxes = boxes.map(({ set, x0, y0, x1, y1 }) => ({
      x0: xs.indexOf(x0) + 1,
      y0: ys.indexOf(y0) + 1,
      x1: xs.indexOf(x1) + 1,
      y1: ys.indexOf(y1) + 1,
      set,
    }))
    this.ids = new Array<number>(this.columns * this.rows).fill(0)
    this.gather(this.paint(host))
  }

  zoneAt(column: number, row: number): Zone {
    return this.patches[this.ids[row * this.columns + column]].zone
  }

  /** The area of each patch, with the lines at some places. The host's is only what lies between the first and last lines. */
  areas(xs = this.xs, ys = this.ys): number[] {
    const { ids, columns } = this
    const areas = this.patches.map(() => 0)
    for (let row = 1; row < ys.length; row++)
      for (let column = 1; column < xs.length; column++)
        areas[ids[row * columns + column]] += (xs[column] - xs[column - 1]) * (ys[row] - ys[row - 1])
    return areas
  }

  /** The pieces of zones beyond one each. */
  splits(): number {
    const { ids, columns } = this
    const pieces = new Groups(ids.length)
    for (let cell = 1; cell < ids.length; cell++) {
      if (cell % columns && ids[cell] === ids[cell - 1]) pieces.join(cell, cell - 1)
      if (cell >= columns && ids[cell] === ids[cell - columns]) pieces.join(cell, cell - columns)
    }
    return pieces.count - this.patches.length
  }

  /** Numbers the cells by zone, and gives the zones, some of which later boxes have covered. */
  private paint(host: Zone): Zone[] {
    const { ids, columns } = this
    const zones = [host]
    for (const { set, x0, y0, x1, y1 } of this.boxes) {
      const inside: number[] = []
      for (let row = y0; row < y1; row++)
        for (let cell = row * columns + x0; cell < row * columns + x1; cell++) {
          if (inside[ids[cell]] === undefined) {
            const zone = zones[ids[cell]] ^ bit(set)
            inside[ids[cell]] = zones.includes(zone) ? zones.indexOf(zone) : zones.push(zone) - 1
          }
          ids[cell] = inside[ids[cell]]
        }
    }
    return zones
  }

  private gather(zones: readonly Zone[]): void {
    const { ids, columns, patches } = this
    const places = zones.map(() => -1)
    for (let row = 0, cell = 0; row < this.rows; row++)
      for (let column = 0; column < columns; column++, cell++) {
        const id = ids[cell]
        if (places[id] < 0)
          places[id] = patches.push({ zone: zones[id], count: 0, extent: { x0: column, y0: row, x1: 0, y1: 0 } }) - 1
        ids[cell] = places[id]
        const patch = patches[places[id]]
        patch.count++
        patch.extent.x0 = Math.min(patch.extent.x0, column)
        patch.extent.x1 = Math.max(patch.extent.x1, column + 1)
        patch.extent.y1 = row + 1
      }
  }
}
