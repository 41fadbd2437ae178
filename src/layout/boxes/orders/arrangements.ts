import { type Random, seededRandom } from '../../../numerics/random.js'
import { sum } from '../../../numerics/sum.js'
import type { Partition } from '../../../sets/partitions.js'
import { partitionsOf, tilesIn } from '../../../sets/partitions.js'
import type { Part } from '../../../sets/parts.js'
import { describe, type Table } from '../../../sets/tables.js'
import { bit, has, type Zone, zoneOf } from '../../../sets/zone.js'
import type { Request } from '../../request.js'
import { type Arrangement, beamSearch, type Search } from './beam-search.js'
import { Cells, type SetBox } from './cells.js'
import type { Leaning } from './prices.js'
import { pricesFor } from './prices.js'
import { boxesOfTable } from './table-boxes.js'
import { tilingsOf } from './tilings.js'

/** The rectangles that one part's searches may look at, and the share of them within which a search is tried again. */
const BUDGET = 2e7
const RETRYING = 0.1
/** A part of more zones than this, tiles apart, would spend its budget for nothing. */
const MOST_ZONES = 64
/** The beam is one wider than there are sets, up to this. */
const BREADTH = 8
const THOROUGH_BREADTH = 14
/** Further orders of the sets that are tried for each set beyond three, while faults are left. */
const RETRIES_A_SET = 1
/** How many of a search's arrangements go on to be measured, if they cost no more than this above the best. */
const FINALISTS = 4
const NEARLY_AS_GOOD = 0.4

export interface Wishes {
  /** With sizes, that of a zone with all that lies in it. */
  sizeOf?: (zone: Zone) => number
  table?: Table
  leaning?: Leaning
}

export const mayTile = ({ require }: Request): boolean => !require.includes('no-concurrency')

/** The arrangements of a part that are worth measuring: none if it is too tangled. */
export function arrangementsOf(part: Part, request: Request, { sizeOf, table, leaning }: Wishes = {}): Arrangement[] {
  const { host, zones, sets } = part
  // One set is a box, and two that cross overlap at a corner. Most parts are one or the other.
  if (sets.length === 1 || (sets.length === 2 && zones.length === 3)) {
    const hatched = zones.length ? 0 : 1
    return [{ cells: new Cells(staggered(sets), host), cost: hatched, hatched, flushCost: 0 }]
  }

  if (table) {
    const cells = new Cells(boxesOfTable(table, describe(part).zones), host)
    const hatched = cells.patches.filter(({ zone }, id) => id && !zones.includes(zone)).length
    return [{ cells, cost: hatched, hatched, flushCost: 0, table }]
  }

  const prices = pricesFor(request.require, leaning)
  // Which orders can meet the sizes is only known by fitting, so a second search for them offers all that it finds.
  const isThorough = sizeOf && leaning
  const breadth = isThorough ? THOROUGH_BREADTH : Math.min(BREADTH, sets.length + 1)
  const partitions = mayTile(request) ? partitionsOf(describe(part)) : []
  const tiles = tilesIn(partitions)
  const search: Search = {
    host,
    zones,
    prices,
    tiles,
    breadth,
    budget: { left: BUDGET },
  }
  const tiled = partitions.length ? tiledArrangements(part, partitions, search, sizeOf) : []
  const exact = tiled.filter(({ hatched, cells }) => !hatched && cells.boxes.length === sets.length)
  if (exact.length) return exact
  if (zones.length > MOST_ZONES) return tiled

  const random = seededRandom(request.seed)
  const run = (jitter?: Random): Arrangement[] => {
    const [first, ...rest] = insertionOrder(sets, zones, 0n, jitter)
    return beamSearch(search, staggered([first]), rest)
  }
  let best = run(request.seed ? random : undefined)
  for (let i = 0; i < RETRIES_A_SET * (sets.length - 3) && best[0]?.cost >= 1; i++) {
    if (search.budget.left < (1 - RETRYING) * BUDGET) break
    const other = run(random)
    if (other[0]?.cost < best[0].cost) best = other
  }
  return [...tiled, ...(isThorough ? best : finalistsOf(best))]
}

const staggered = (sets: readonly number[]): SetBox[] =>
  sets.map((set, i) => ({ x0: i, y0: i, x1: i + 2, y1: i + 2, set }))

const finalistsOf = (found: readonly Arrangement[]): Arrangement[] =>
  found.filter(({ cost }) => cost <= found[0].cost + NEARLY_AS_GOOD).slice(0, FINALISTS)

/** The part's largest partition, tiled in each way, and then its other sets. */
function tiledArrangements(
  part: Part,
  partitions: readonly Partition[],
  search: Search,
  sizeOf?: (zone: Zone) => number,
): Arrangement[] {
  const { sets, zones } = part
  const zonesIn = (set?: number): Zone[] => zones.filter((zone) => set === undefined || has(zone, set))
  const root = partitions.reduce((a, b) => (zonesIn(b.whole).length > zonesIn(a.whole).length ? b : a))
  const found = tilingsOf(root, partitions, sizeOf && ((set) => sum(zonesIn(set).map(sizeOf)))).flatMap((boxes) => {
    const placed = zoneOf(boxes.map(({ set }) => set))
    const rest = sets.filter((set) => !has(placed, set))
    return finalistsOf(beamSearch(search, boxes, insertionOrder(rest, zones, placed))).slice(0, 2)
  })
  const least = Math.min(...found.map(({ cost }) => cost))
  return found.filter(({ cost }) => cost < least + 1)
}

/** The sets with the most zones first, each meeting one before it if it can, so that the hardest have the most choice. */
function insertionOrder(sets: readonly number[], zones: readonly Zone[], first: Zone, jitter?: Random): number[] {
  const open = sets.map((set) => {
    const own = zones.filter((zone) => has(zone, set))
    return { set, meets: own.reduce((all, zone) => all | zone), rank: own.length * (jitter ? 0.2 + jitter() : 1) }
  })
  open.sort((a, b) => b.rank - a.rank)
  let placed = first
  return sets.map(() => {
    const [{ set }] = open.splice(
      Math.max(
        0,
        open.findIndex(({ meets }) => meets & placed),
      ),
      1,
    )
    placed |= bit(set)
    return set
  })
}
