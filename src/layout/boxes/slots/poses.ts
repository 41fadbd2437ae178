import { transposed } from '../../../geometry/box.js'
import type { Box } from '../../../geometry/shape.js'
import { sum } from '../../../numerics/sum.js'
import { has } from '../../../sets/zone.js'
import type { Arrangement } from '../orders/beam-search.js'
import { Cells, type SetBox, setBox } from '../orders/cells.js'
import { type Naming, namePlacesOf } from './name-places.js'
import type { NamePlace } from './slot.js'
import { tablePosesOf } from './table-poses.js'

/** An arrangement turned or mirrored, with its names placed. */
export interface Pose {
  cells: Cells
  names: NamePlace[]
  cost: number
  /** The sets that should be equally wide. */
  columns?: readonly number[]
}

/** What it costs, in hatched zones, if all peers stand against their written order, and if any tiles of one whole do. */
const DISORDER = { peers: 0.8, anyTiles: 2 }
/** Costs that differ by less than this are the same. */
const TIE = 1e-9

/** The best of the four mirror images of an arrangement, and of its transpose if that differs. */
export function posesOf({ cells, table }: Arrangement, naming: Naming): Pose[] {
  if (table) return tablePosesOf(cells, table, naming)
  const poseOf = (posed: Cells): Pose => {
    const names = namePlacesOf(posed, naming)
    return { cells: posed, names, cost: sum(names.map(({ cost }) => cost)) + disorderOf(posed.boxes, naming) }
  }
  const given = poseOf(cells)
  if (cells.boxes.length === 1) return [given]
  const host = cells.patches[0].zone
  const flipped = cells.boxes.map((box) => setBox(transposed(box), box.set))
  const bestMirror = (boxes: readonly SetBox[], first: Pose): Pose => {
    let best = first
    for (const mirror of MIRRORS) {
      const mirrored = boxes.map(mirror)
      // Names can only add to what the order costs.
      if (disorderOf(mirrored, naming) >= best.cost - TIE) continue
      const pose = poseOf(new Cells(mirrored, host))
      if (pose.cost < best.cost - TIE) best = pose
    }
    return best
  }
  const upright = bestMirror(cells.boxes, given)
  const turned = bestMirror(flipped, poseOf(new Cells(flipped, host)))
  return haveSameCells(upright.cells, turned.cells) ? [upright] : [upright, turned]
}

const haveSameCells = (a: Cells, b: Cells): boolean =>
  a.columns === b.columns && a.rows === b.rows && a.ids.every((id, cell) => id === b.ids[cell])

const acrossMirror = ({ set, x0, y0, x1, y1 }: SetBox): SetBox => ({ x0: -x1, y0, x1: -x0, y1, set })
const downMirror = ({ set, x0, y0, x1, y1 }: SetBox): SetBox => ({ x0, y0: -y1, x1, y1: -y0, set })
const MIRRORS = [acrossMirror, downMirror, (box: SetBox): SetBox => downMirror(acrossMirror(box))]

/** Whether a box is read after another: below it, or beside it and further right and down. */
const follows = (b: Box, a: Box): boolean =>
  b.y0 >= a.y1 || (b.y1 > a.y0 && b.x0 + b.x1 + b.y0 + b.y1 > a.x0 + a.x1 + a.y0 + a.y1)

/** What it costs that peers are read in another order than they were written in. */
function disorderOf(boxes: readonly SetBox[], { homes, partitions }: Naming): number {
  // A set is written where its first subset is.
  const rankOf = (set: number): number => homes.findIndex((home) => has(home, set))
  let [pairs, wrong, forTiles] = [0, 0, 0]
  for (const a of boxes)
    for (const b of boxes) {
      if (a.set >= b.set || has(homes[a.set], b.set) || has(homes[b.set], a.set)) continue
      const areTiles = partitions.some(({ tiles }) => tiles.includes(a.set) && tiles.includes(b.set))
      pairs++
      if (!areTiles && rankOf(b.set) < rankOf(a.set) ? follows(a, b) : follows(b, a)) continue
      wrong++
      if (areTiles) forTiles = DISORDER.anyTiles
    }
  return wrong && (DISORDER.peers * wrong) / pairs + forTiles
}
