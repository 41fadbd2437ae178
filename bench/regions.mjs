import { Regions } from '../dist/core.js'
import { seededRandom } from '../dist/numerics/random.js'
import { race, rounded } from './timing.mjs'

const COUNTS = [2, 3, 5, 10, 15, 20]
const ROUNDS = 15
/** A round removes an ellipse and adds one this many times. */
const SWAPS = 20

/**
 * The experiment of regions-2016 §6: in a diagram of random ellipses, one is removed and another added, again and
 * again. Each removal and each addition is an operation, and ends with the list of all zones and their areas.
 * Gives a row for each number of ellipses.
 */
export function benchRegions() {
  // The first pass lets the engine compile the code.
  COUNTS.forEach(rowFor)
  return COUNTS.map(rowFor)
}

function rowFor(count) {
  const updated = new Regions()
  const online = edits(count, (label, shape) => {
    if (shape) updated.add(label, shape)
    else updated.remove(label)
    return updated
  })
  const shapes = new Map()
  const recomputed = edits(count, (label, shape) => {
    if (shape) shapes.set(label, shape)
    else shapes.delete(label)
    const fresh = new Regions()
    for (const each of shapes) fresh.add(...each)
    return fresh
  })
  const [onlineMs, recomputedMs] = race(ROUNDS, online.round, recomputed.round)
  if (online.zones() !== recomputed.zones()) throw new Error(`The two ways disagree on ${count} ellipses.`)
  return {
    ellipses: count,
    zones: Math.round(online.zones() / (ROUNDS * SWAPS)),
    'online ops/s': rounded((2000 * SWAPS) / onlineMs),
    'recomputed ops/s': rounded((2000 * SWAPS) / recomputedMs),
    ratio: rounded(recomputedMs / onlineMs),
  }
}

/** The same seeded changes for either way. `change` adds a shape, or removes the label if it is given none. */
function edits(count, change) {
  const random = seededRandom(count)
  const ellipse = () => ({
    kind: 'ellipse',
    x: 400 * random(),
    y: 400 * random(),
    rx: 50 + 200 * random(),
    ry: 50 + 200 * random(),
    angle: 180 * random(),
  })
  for (let i = 0; i < count; i++) change(String(i), ellipse())
  let zones = 0
  const round = () => {
    for (let i = 0; i < SWAPS; i++) {
      const label = String(Math.floor(count * random()))
      change(label).zones
      zones += change(label, ellipse()).zones.length
    }
  }
  return { round, zones: () => zones }
}
