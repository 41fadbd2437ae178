import type { Drawing } from '../../geometry/shape.js'
import type { Request } from '../request.js'
import { searchMaps } from './maps/search.js'
import { embed } from './relax/embed.js'
import { finish } from './relax/finish.js'
import { Relaxation } from './relax/relaxation.js'
import { skeletonOf } from './relax/skeleton.js'
import { separateDiscs } from './separate-discs.js'
import { targetsOf } from './targets.js'

const MOST_STEPS = 60

/** Drawings of a request in smooth curves, the best first. The last is plain, and right by construction. */
export function* drawCurves(
  request: Request,
  method: 'auto' | 'dual' | 'inductive',
  _near?: Drawing,
): Iterable<Drawing> {
  const scale = Math.sqrt(request.weights.reduce((sum, weight) => sum + weight))
  const maps = searchMaps(request, method, 3)
  for (const map of maps) {
    const targets = targetsOf(request, map)
    const relaxation = new Relaxation(embed(skeletonOf(map, request.setCount), targets), targets)
    relaxation.settle(MOST_STEPS)
    const drawing = finish(relaxation, request.setCount, scale)
    if (drawing) yield drawing
  }
  yield separateDiscs(request)
}
