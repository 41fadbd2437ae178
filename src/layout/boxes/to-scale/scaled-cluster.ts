import { areaOfBox, heightOf, widthOf } from '../../../geometry/box.js'
import type { Box } from '../../../geometry/shape.js'
import { log2 } from '../../../numerics/elementary.js'
import { sum } from '../../../numerics/sum.js'
import type { Table } from '../../../sets/tables.js'
import type { Zone } from '../../../sets/zone.js'
import type { Needs } from '../../room.js'
import type { Cluster } from '../clusters.js'
import type { Arrangement } from '../orders/beam-search.js'
import { type Cells, type SetBox, setBox } from '../orders/cells.js'
import { FIGURE } from '../orders/tilings.js'
import { longestRun } from '../slots/longest-run.js'
import type { Naming } from '../slots/name-places.js'
import { type Pose, posesOf } from '../slots/poses.js'
import { fitLengths, type Lengths } from './fit-lengths.js'
import { mosaicOf } from './mosaic.js'

/** A cluster fitted to its sizes, in the unit square. It can be stretched to any box, which keeps the ratios of areas. */
export interface Scaled {
  boxes: SetBox[]
  /** Its size with all that it holds, and the area of the box round it. */
  size: number
  footprint: number
  /** The clusters in each zone that has any, and the largest rectangle there. */
  holdings: Holding[]
}

interface Holding {
  box: Box
  children: Scaled[]
  /** Whether something of the zone has to be left round them. */
  isWanted: boolean
}

export interface Sizes extends Pick<Naming, 'homes' | 'partitions'>, Pick<Needs, 'nameOf'> {
  sizeOf(zone: Zone): number
}

/** What a fit costs, in hatched zones: if all its area were misplaced, and for each doubling of a zone's slenderness. */
const COST = { misplaced: 300, slender: 0.6 }
/** Against a column or row that a zone needs, the length that the others start at. */
const MARGIN = 0.12

/** A fit that misplaces less than this is exact, and then ends the search if its zones are no more slender than this. */
const GOOD = { misplaced: 1e-3, slenderness: 1.8 }

interface Fit extends Scaled {
  misplaced: number
  slenderness: number
}

const UNIT: Box = { x0: 0, y0: 0, x1: 1, y1: 1 }

/** One box needs no fit. `own` is the size of its zone. */
function loneBox(set: number, own: number, children: Scaled[]): Scaled {
  const size = own + sum(children.map((child) => child.size))
  const holdings = children.length ? [{ box: UNIT, children, isWanted: own > 0 }] : []
  return { boxes: [setBox(UNIT, set)], size, footprint: size, holdings }
}

/** A table needs no fit either. */
function scaledTable(table: Table, host: Zone, sizes: Sizes, heldIn: (zone: Zone) => Scaled[]): Scaled {
  const sizeOf = (own: Zone): number => sizes.sizeOf(host | own) + sum(heldIn(host | own).map(({ size }) => size))
  const { boxes, cells } = mosaicOf(table, sizeOf, sizes)
  const size = sum(cells.map(({ zone }) => sizeOf(zone)))
  const holdings = cells
    .map(({ zone, box }) => ({ box, children: heldIn(host | zone), isWanted: true }))
    .filter(({ children }) => children.length)
  return { boxes, size, footprint: size / sum(cells.map(({ box }) => areaOfBox(box))), holdings }
}

/** The best fit of any of a cluster's arrangements, in any pose. */
export function scaledOf(cluster: Cluster, sizes: Sizes): Scaled {
  const children = cluster.children.map((child) => scaledOf(child, sizes))
  const heldIn = (zone: Zone): Scaled[] => children.filter((_, i) => cluster.children[i].host === zone)
  if (cluster.table) return scaledTable(cluster.table, cluster.host, sizes, heldIn)
  const { boxes, patches } = cluster.arrangements[0].cells
  if (boxes.length === 1) return loneBox(boxes[0].set, sizes.sizeOf(patches[1].zone), children)
  const naming = {
    homes: sizes.homes,
    partitions: sizes.partitions,
    wanted: new Set(cluster.zones),
    hasText: () => true,
  }
  let best: Fit | undefined
  let least = Infinity
  function weigh(arrangements: readonly Arrangement[]): Fit {
    for (const arrangement of arrangements)
      for (const pose of posesOf(arrangement, naming).sort((a, b) => a.cost - b.cost))
        for (const start of startsFor(pose, cluster.zones)) {
          const fit = fitOf(pose.cells, start, sizes, heldIn)
          const cost = arrangement.cost + pose.cost + COST.misplaced * fit.misplaced + COST.slender * fit.slenderness
          if (!best || cost < least) [best, least] = [fit, cost]
          if (best.misplaced < GOOD.misplaced && best.slenderness < GOOD.slenderness) return best
        }
    return best!
  }
  const first = weigh(cluster.arrangements)
  return first.misplaced < GOOD.misplaced ? first : weigh(cluster.rearranged('flush', cluster.arrangements[0]))
}

function fitOf(orders: Cells, start: Lengths, { sizeOf }: Sizes, heldIn: (zone: Zone) => Scaled[]): Fit {
  const { patches } = orders
  const held = patches.map(({ zone }, id) => (id ? heldIn(zone) : []))
  const wanted = patches.map(({ zone }, id) => (id ? sizeOf(zone) + sum(held[id].map(({ size }) => size)) : 0))
  const size = sum(wanted)
  const shares = wanted.map((each) => each / size)
  const { widths, heights } = fitLengths(orders, shares, start)
  const xs = linesAt(widths)
  const ys = linesAt(heights)
  const areas = orders.areas(xs, ys)
  const footprint = size / sum(areas.slice(1))
  const holdings: Holding[] = []
  let [misplaced, slenderness] = [0, 0]
  for (let id = 1; id < patches.length; id++) {
    const box = largestRectangle(orders, xs, ys, id)
    const overflow = sum(held[id].map((child) => child.footprint)) - areaOfBox(box) * footprint
    misplaced += (Math.abs(wanted[id] - areas[id] * footprint) / 2 + Math.max(0, overflow)) / size
    if (wanted[id]) slenderness += slendernessOf(box, areas[id]) / (patches.length - 1)
    if (held[id].length) holdings.push({ box, children: held[id], isWanted: sizeOf(patches[id].zone) > 0 })
  }
  const boxes = orders.boxes.map((box) => setBox(inLines(box, xs, ys), box.set))
  return { boxes, size, footprint, holdings, misplaced, slenderness }
}

/** The logarithm of how far a zone's largest rectangle is, in a figure, from a square with all of the zone's area. */
const slendernessOf = (room: Box, area: number): number =>
  log2((area * widthOf(FIGURE)) / Math.min(widthOf(room) * widthOf(FIGURE), heightOf(room)) ** 2)

/** The lengths that the boxes came with, which a tiling has right, or else a wide cell for each zone. */
function startsFor(pose: Pose, zones: readonly Zone[]): Lengths[] {
  const { xs, ys, patches } = pose.cells
  const gaps = (lines: readonly number[]): number[] => lines.slice(1).map((line, i) => line - lines[i])
  if (patches.every(({ count, extent }, id) => !id || count === areaOfBox(extent)))
    return [{ widths: gaps(xs), heights: gaps(ys) }]
  return [true, false].map((tall) => {
    const runs = patches
      .filter(({ zone }) => zones.includes(zone))
      .map((patch) => longestRun(pose.cells, patch, tall).run)
    // A run is content with any one wide column or row, so the shortest runs choose first.
    const widened = (lines: readonly number[], from: 'x0' | 'y0', to: 'x1' | 'y1'): number[] => {
      const lengths = gaps(lines).fill(MARGIN)
      for (const run of runs.toSorted((a, b) => a[to] - a[from] - b[to] + b[from]))
        if (!lengths.slice(run[from] - 1, run[to] - 1).includes(1)) lengths.fill(1, run[from] - 1, run[to] - 1)
      return lengths
    }
    return { widths: widened(xs, 'x0', 'x1'), heights: widened(ys, 'y0', 'y1') }
  })
}

/** Where lines lie from 0 to 1, with these lengths between them. */
function linesAt(lengths: readonly number[]): number[] {
  const total = sum(lengths)
  const lines = [0]
  for (let i = 0, reached = 0; i < lengths.length; i++) {
    reached += lengths[i]
    lines.push(reached / total)
  }
  return lines
}

const inLines = ({ x0, y0, x1, y1 }: Box, xs: readonly number[], ys: readonly number[]): Box => ({
  x0: xs[x0 - 1],
  y0: ys[y0 - 1],
  x1: xs[x1 - 1],
  y1: ys[y1 - 1],
})

function largestRectangle(
  { ids, columns, patches }: Cells,
  xs: readonly number[],
  ys: readonly number[],
  id: number,
): Box {
  const { extent } = patches[id]
  let best: Box = { x0: 0, y0: 0, x1: 0, y1: 0 }
  for (let y0 = extent.y0; y0 < extent.y1; y0++)
    for (let x0 = extent.x0; x0 < extent.x1; x0++)
      for (let y1 = y0 + 1, limit = extent.x1; y1 <= extent.y1 && limit > x0; y1++) {
        let x1 = x0
        while (x1 < limit && ids[(y1 - 1) * columns + x1] === id) x1++
        limit = x1
        const box = inLines({ x0, y0, x1, y1 }, xs, ys)
        if (areaOfBox(box) > areaOfBox(best)) best = box
      }
  return best
}
