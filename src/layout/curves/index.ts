import type { Drawing } from '../../geometry/shape.js'
import { sum } from '../../numerics/sum.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'
import type { Hints } from '../method.js'
import type { Request } from '../request.js'
import { type Attempt, attemptMap, attemptMesh, complete } from './attempt.js'
import { targetsOf } from './face-areas.js'
import { violations } from './maps/ranking.js'
import { searchMaps } from './maps/search.js'
import { measureMap } from './maps/well-formedness.js'
import { meshOfFit } from './mesh-of-fit.js'
import type { PlaneMap } from './plane-map.js'
import { separateDiscs } from './separate-discs.js'
import { mapsWithSpecks } from './specks.js'
import { drawTree } from './tree/index.js'
import { type ZoneTree, zoneTreeOf } from './tree/zone-tree.js'

/** With more sets than this, a chain or a hub is built directly. With fewer, a fit or a map is quick and rounder. */
const MANY_SETS = 16
/** With more than these, the budget would not bring a map to its areas, so buds come first however many pieces they take. */
const HUGE = { sets: 100, zones: 200 }
const MAPS = 3
/** A map is good enough if it costs less than this, and the next for each zone: more are dear, and seldom better. */
const GOOD_ENOUGH = 1.1
const FOR_EACH_ZONE = 0.02
/** A map of many zones with more extra curves than this is no easier to read than buds, and would use up the budget. */
const MANY_ZONES = 100
const MOST_EXTRA = 16

/**
 * Zones that were hairlines in one round are specks in the next, and so are those below its `speckShare`. With `beads` a
 * speck may sit on an edge. An island costs more curves, but can never be a hairline.
 */
const ROUNDS = [
  // The first ones only learn, from one to the next, which zones come out too thin. A deep nest shows a few at a time.
  ...Array.from({ length: 6 }, () => ({ speckShare: 0, beads: true })),
  // In a figure 600 px wide, these are dots about 6 px across, and then about 25.
  { speckShare: 1e-4, beads: false },
  { speckShare: 2e-3, beads: false },
]
const FIRST_WITHOUT_BEADS = ROUNDS.findIndex(({ beads }) => !beads)

/**
 * Drawings of a request in smooth curves, the best first. The last is plain, and right by construction. `near` is a fit
 * of circles or ellipses to start from.
 */
export function* drawCurves(request: Request, method: Hints['topology'], near?: Drawing): Iterable<Drawing> {
  const { zones, setCount, budget, require } = request
  budget?.open(zones.length)
  let tree: ZoneTree | undefined
  let isTried = zones.length === 1
  /** The buds along a tree, just once, if they have no more than so many extra curves. */
  function* buds(mostExtra: number): Iterable<Drawing> {
    tree ??= zoneTreeOf(request)
    if (isTried || tree.extraPieces > mostExtra) return
    isTried = true
    yield* drawTree(tree, request)
  }

  const isFree = method === 'auto' && !require.length
  if (isFree && request.proportional && setCount > HUGE.sets && zones.length > HUGE.zones) yield* buds(Infinity)
  // Denser zones may have a tree too, but its buds would share their outlines among many sets.
  const suitsBuds = isFree && zones.length <= 2 * setCount
  if (suitsBuds && setCount > MANY_SETS) yield* buds(0)
  for (const drawing of drawMaps(request, method, near)) {
    if (suitsBuds && drawing.flat().length > setCount) yield* buds(0)
    yield drawing
  }
  yield* buds(Infinity)
  yield separateDiscs(request)
}

/** Drawings of the maps that a search finds, until the budget is spent. */
function* drawMaps(request: Request, method: Hints['topology'], near?: Drawing): Iterable<Drawing> {
  const total = sum(request.weights)
  const specks = new Set<Zone>()
  let maps: PlaneMap[] | undefined

  function* attempts(round: number): Iterable<Attempt> {
    const fitted = near && method === 'auto' && !round ? meshOfFit(near, request) : undefined
    if (fitted && !violations(fitted.skeleton, request.require)) {
      const attempt = attemptMesh(fitted, targetsOf(request, fitted.skeleton, fitted.areas), request)
      if (!attempt.relaxation.areas.hairlines().length) yield { ...attempt, needsRival: splitsAZone(fitted.skeleton) }
    }
    if (specks.size || !maps)
      maps = mapsWithSpecks(request, specks, ROUNDS[round].beads, (rest) => searchMaps(rest, method, MAPS))
    for (const map of maps)
      if (!request.budget?.isSpent && !isTatters(map, request))
        yield attemptMap(map, request, !round || specks.size > 0)
  }

  let tried = -1
  for (const [round, { speckShare }] of ROUNDS.entries()) {
    if (request.budget?.isSpent) return
    for (const [i, zone] of request.zones.entries()) if (request.weights[i] < speckShare * total) specks.add(zone)
    // With no new specks, a round is worth it only to try another start for the same maps, or islands for beads.
    if (specks.size === tried && round !== (tried ? FIRST_WITHOUT_BEADS : 1)) continue
    tried = specks.size
    let hairlines: Zone[] | undefined
    for (const attempt of bestFirst(attempts(round), GOOD_ENOUGH + FOR_EACH_ZONE * request.zones.length)) {
      const { areas, mesh } = attempt.relaxation
      if (attempt.cost === Infinity) return
      yield* complete(attempt, request)
      hairlines ??= areas.hairlines().map((face) => mesh.skeleton.zones[face])
    }
    if (maps?.every((map) => isTatters(map, request))) return
    for (const zone of hairlines ?? []) if (zone !== OUTSIDE) specks.add(zone)
    if (specks.size === request.zones.length) break
  }
}

const isTatters = (map: PlaneMap, { zones }: Request): boolean =>
  zones.length > MANY_ZONES && measureMap(map).duplicateLabels > MOST_EXTRA

const splitsAZone = ({ zones }: PlaneMap): boolean =>
  zones.some((zone, face) => zone !== OUTSIDE && zones.indexOf(zone) < face)

/** Passes on at once any attempt that is good enough, after any better, so that later ones need not be made. */
function* bestFirst(attempts: Iterable<Attempt>, enough: number): Iterable<Attempt> {
  const waiting: Attempt[] = []
  for (const attempt of attempts) {
    waiting.push(attempt)
    waiting.sort((a, b) => a.cost - b.cost)
    if (attempt.cost < enough && !attempt.needsRival) yield* waiting.splice(0, waiting.indexOf(attempt) + 1)
  }
  yield* waiting
}
