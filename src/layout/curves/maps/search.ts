import type { Hints } from '../../method.js'
import type { Request } from '../../request.js'
import type { PlaneMap } from '../plane-map.js'
import { dualMaps } from './dual/search.js'
import { inductiveMaps } from './inductive/search.js'
import { bestByMeasures, violations } from './ranking.js'

/**
 * Up to `count` distinct maps with just the request's zones, best first, and at least one. When none is found that
 * meets `require`, they are the nearest. `auto` is the dual-graph method, and the inductive one where that falls short.
 */
export function searchMaps(request: Request, method: Hints['topology'], count: number): PlaneMap[] {
  if (method === 'inductive') return inductiveMaps(request, count)
  const maps = dualMaps(request, count)
  if (method === 'dual' || !violations(maps[0], request.require)) return maps
  return bestByMeasures([...maps, ...inductiveMaps(request, count)], request.require, count)
}
