import { sum } from '../../../numerics/sum.js'
import { MUCH_HATCHED } from '../../verdict.js'
import type { Cluster } from '../clusters.js'
import type { Arrangement } from '../orders/beam-search.js'
import { Cells } from '../orders/cells.js'
import type { Naming } from '../slots/name-places.js'
import type { Pose } from '../slots/poses.js'
import { posesOf } from '../slots/poses.js'
import type { Compacted } from './compacted.js'
import { type Limits, shapeCost, widthFor } from './shape.js'

/** One arrangement of a cluster in one pose, with tall or flat slots, at the width that it would take. */
interface Variant {
  item: Compacted
  width: number
  arrangement: Arrangement
  pose: Pose
  hatchedShare: number
  cost: number
}

/** What hatching costs, in hatched zones. */
const COST = {
  /** If all of it were hatched, and once it is much hatched. */
  hatchedArea: 7,
  muchHatched: 2.5,
  /** What is taken off for each hatched zone, which is mostly a margin and now counts by its area. */
  margin: 0.55,
}
/** Poses that cost this much more than the best before they are measured will not win, or less if there is little text. */
const HOPELESS = 1
/** Flat slots are for what takes more than this share of the free width when it stands side by side, and for tiles. */
const FLAT_FROM = 0.7
/** A name whose place costs more than this may be taken for another set's. */
const DOUBTFUL_NAME = 1.4

/** The variant of a cluster that reads best within some limits. */
export function bestVariant(
  cluster: Cluster,
  naming: Naming,
  limits: Limits,
  build: (pose: Pose, tall: boolean) => Compacted,
): Variant {
  const { free } = limits
  let best: Variant | undefined
  function consider(item: Compacted, arrangement: Arrangement, pose: Pose, known: number): void {
    const width = widthFor(item, limits)
    const floor = known + shapeCost(item, width, limits)
    if (best && floor >= best.cost) return
    const hatchedShare = arrangement.hatched && pose.cells.boxes.length > 1 ? hatchedShareIn(item, width, cluster) : 0
    const cost = floor + COST.hatchedArea * hatchedShare + (hatchedShare > MUCH_HATCHED ? COST.muchHatched : 0)
    if (!best || cost < best.cost) best = { item, arrangement, pose, width, hatchedShare, cost }
  }
  function weigh(arrangements: readonly Arrangement[]): Variant {
    const posed = arrangements.flatMap((arrangement) =>
      posesOf(arrangement, naming).map((pose) => ({
        arrangement,
        pose,
        known: arrangement.cost - COST.margin * arrangement.hatched + pose.cost,
      })),
    )
    posed.sort((a, b) => a.known - b.known)
    for (const { arrangement, pose, known } of posed) {
      const willDo = best && best.width <= free && best.hatchedShare <= MUCH_HATCHED
      if (willDo && known > posed[0].known + HOPELESS * Math.min(1, best!.item.easy / free) ** 2) break
      const tall = build(pose, true)
      const isNarrow = pose.cells.boxes.length === 1 || (tall.easy <= FLAT_FROM * free && !naming.partitions.length)
      if (!isNarrow) consider(build(pose, false), arrangement, pose, known)
      consider(tall, arrangement, pose, known)
    }
    return best!
  }

  const first = weigh(cluster.arrangements)
  if (first.hatchedShare > MUCH_HATCHED) return weigh(cluster.rearranged('flush', first.arrangement))
  const isDoubtful = first.arrangement.flushCost && first.pose.names.some(({ cost }) => cost > DOUBTFUL_NAME)
  return isDoubtful ? weigh(cluster.rearranged('hatch', first.arrangement).slice(0, 1)) : first
}

function hatchedShareIn(item: Compacted, width: number, { host, zones }: Cluster): number {
  const cells = new Cells(item.boxesAt(width), host)
  const areas = cells.areas().slice(1)
  return sum(areas.filter((_, i) => !zones.includes(cells.patches[i + 1].zone))) / sum(areas)
}
