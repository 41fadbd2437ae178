import { areaOfBox, grown, heightOf, widthOf } from '../../../geometry/box.js'
import type { Box } from '../../../geometry/shape.js'
import { sum } from '../../../numerics/sum.js'
import type { Cluster } from '../clusters.js'
import { type SetBox, setBox } from '../orders/cells.js'
import { FIGURE } from '../orders/tilings.js'
import { treemap } from '../orders/treemap.js'
import { type Scaled, type Sizes, scaledOf } from './scaled-cluster.js'

/** The gap between boxes, and the band at the top of a zone for its text, as shares of the figure's height. */
const GAP = 0.035
const HEADING = 0.17
/** Gaps take at most this share of what a zone has to spare. */
const FOR_GAPS = 0.6
/** Clusters that are too large for their zone shrink to this share of it, so that the zone is not lost. */
const FULLEST = 0.94
/** The share of the figure that separate clusters leave between them. */
const BETWEEN = 0.1

/** Boxes whose zones have areas in the ratio of their sizes, as nearly as the fit found, within `FIGURE`. */
export function sizeToScale(clusters: readonly Cluster[], sizes: Sizes): SetBox[] {
  const roots = clusters.map((cluster) => scaledOf(cluster, sizes))
  const unit = (areaOfBox(FIGURE) * (roots.length > 1 ? 1 - BETWEEN : 1)) / sum(roots.map(({ footprint }) => footprint))
  return tile(roots, FIGURE, unit)
}

/** A cluster stretched over a box, and then all that it holds. `unit` is the area of one size. */
function place({ boxes, holdings }: Scaled, to: Box, unit: number): SetBox[] {
  // At 0 and 1 this gives the box's own edges to the last bit, so that flush edges stay flush.
  const between = (from: number, end: number, share: number): number => (1 - share) * from + share * end
  const map = ({ x0, y0, x1, y1 }: Box): Box => ({
    x0: between(to.x0, to.x1, x0),
    y0: between(to.y0, to.y1, y0),
    x1: between(to.x0, to.x1, x1),
    y1: between(to.y0, to.y1, y1),
  })
  const own = boxes.map((box) => setBox(map(box), box.set))
  return own.concat(
    holdings.flatMap(({ box, children, isWanted }) => (isWanted ? nestIn : tile)(children, map(box), unit)),
  )
}

/** Clusters in the bottom right of a zone's rectangle, with gaps and a band for its text as far as its size allows. */
function nestIn(children: readonly Scaled[], room: Box, unit: number): SetBox[] {
  const needs = children.map(({ footprint }) => footprint * unit)
  const spare = areaOfBox(room) - sum(needs)
  if (spare <= 0) return nestIn(children, room, (FULLEST * unit * areaOfBox(room)) / sum(needs))
  // Half a gap runs round the room, and half round each cluster.
  const rims = 2 * sum(needs.map(Math.sqrt))
  const gap = Math.min(
    GAP,
    (FOR_GAPS * spare) / (widthOf(room) + heightOf(room) + rims),
    Math.min(widthOf(room), heightOf(room)) / 4,
  )
  const inner = grown(room, -gap / 2)
  const share = Math.min(1, (sum(needs) + gap * rims + children.length * gap ** 2) / areaOfBox(inner))
  const down = Math.min(Math.sqrt(share), Math.max(share, 1 - HEADING / heightOf(inner)))
  const block = { ...inner, x0: inner.x1 - (widthOf(inner) * share) / down, y0: inner.y1 - heightOf(inner) * down }
  return tile(children, block, unit)
}

/** Clusters in a treemap of a box, each inset in its tile to its own area. */
function tile(clusters: readonly Scaled[], box: Box, unit: number): SetBox[] {
  const needs = clusters.map(({ footprint }) => footprint * unit)
  const spare = Math.max(0, areaOfBox(box) - sum(needs))
  // What is spare goes by the length of each one's rim, which makes the gaps even.
  const rims = sum(needs.map(Math.sqrt))
  const tiles = treemap(
    box,
    needs.map((need) => need + (spare * Math.sqrt(need)) / rims),
  )
  return clusters.flatMap((cluster, i) => {
    const [width, height] = [widthOf(tiles[i]), heightOf(tiles[i])]
    const inset = (width + height - Math.sqrt((width - height) ** 2 + 4 * needs[i])) / 4
    return place(cluster, inset > 1e-9 * Math.min(width, height) ? grown(tiles[i], -inset) : tiles[i], unit)
  })
}
