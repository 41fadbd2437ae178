import { type Random, seededRandom } from '../../../../numerics/random.js'
import { bit } from '../../../../sets/zone.js'
import type { Request } from '../../../request.js'
import type { PlaneMap } from '../../plane-map.js'
import { byComponents, loop } from '../components.js'
import { bestByMeasures, flaws, violations } from '../ranking.js'
import { penaltiesFor } from './constraints.js'
import { decompose } from './decompose.js'
import { findCycles } from './find-cycles.js'
import { addContour, hybridGraph } from './hybrid-graph.js'

/** A contour is never moved once it is drawn, so several orders are tried: about this many zones in all. */
const ZONES_DRAWN = 160
const MOST_ATTEMPTS = 16
/** How many times more attempts are made while a required condition is not met. */
const INSISTENCE = 6

/**
 * Steps 2 and 3 of area-proportional-2011 §9, but for the areas, which relaxation sets for all contours at once.
 * `daring`, from 0 to 1, is how far it strays from the order and the cycles that look best.
 */
function draw(request: Request, daring: number, random: Random): PlaneMap {
  const penalties = penaltiesFor(request.require, daring, random)
  const [first, ...others] = decompose(request, 6 * daring, random)
  return others.reduce(
    (map, addition) => {
      const graph = hybridGraph(map)
      return addContour(graph, findCycles(graph, addition, penalties, random), addition.set)
    },
    loop(bit(first.set)),
  )
}

function searchAtomic(request: Request, count: number): PlaneMap[] {
  const random = seededRandom(request.seed)
  const attempts = Math.min(MOST_ATTEMPTS, Math.ceil(ZONES_DRAWN / request.zones.length))
  const maps: PlaneMap[] = []
  let met = false
  while (maps.length < attempts * (met ? 1 : INSISTENCE)) {
    const map = draw(request, Math.min(1, maps.length / 4), random)
    if (!flaws(map)) return [map]
    maps.push(map)
    met ||= !violations(map, request.require)
  }
  return bestByMeasures(maps, request.require, count)
}

/** Maps by the inductive method (area-proportional-2011): up to `count` distinct ones, best first, and at least one. */
export const inductiveMaps = (request: Request, count: number): PlaneMap[] => byComponents(request, count, searchAtomic)
