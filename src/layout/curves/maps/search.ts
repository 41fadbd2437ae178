import type { Request } from '../../request.js'
import type { PlaneMap } from '../plane-map.js'
import { dualMaps } from './dual/search.js'

/** Up to `count` distinct maps with just the request's zones, best first, and at least one. */
export function searchMaps(request: Request, _method: 'auto' | 'dual' | 'inductive', count: number): PlaneMap[] {
  return dualMaps(request, count)
}
