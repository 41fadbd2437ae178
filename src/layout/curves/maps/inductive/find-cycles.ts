import { log, power } from '../../../../numerics/elementary.js'
import type { Random } from '../../../../numerics/random.js'
import { cycleCounter, type Penalties } from './constraints.js'
import { Cycles } from './cycles.js'
import type { Addition } from './decompose.js'
import type { Colouring, HybridGraph } from './hybrid-graph.js'

const STEPS_PER_TRIANGLE = 25
const HOT = 1.5
const COLD = 0.2

/** Moves the cycles so that they take in a triangle, or give it up. */
function reroute(cycles: Cycles, { borders, face, vertices, origins }: HybridGraph, h: number, random: Random): void {
  const colour = 1 - cycles.inside[h]
  const border = borders[face[h]]
  const at = border.indexOf(h)
  const kind = random()
  if (kind < 0.15) {
    // Any new way through the face.
    const length = random() * border.length
    for (let i = 0; i < border.length; i++)
      cycles.paint(border[(at + i) % border.length], i <= length ? colour : 1 - colour)
  } else if (kind < 0.5) {
    // One end of a way through the face slides along its border.
    const step = random() < 0.5 ? 1 : border.length - 1
    for (let i = at; cycles.inside[border[i]] !== colour; i = (i + step) % border.length)
      cycles.paint(border[i], colour)
  }
  // Both sides of the edge, or of every edge at its vertex.
  else
    for (const g of kind < 0.8 ? [h] : vertices[origins[h]]) {
      cycles.paint(g, colour)
      cycles.paint(g ^ 1, colour)
    }
}

/** Chooses the cycles for a contour (area-proportional-2011 §9, step 3c), by annealing on the penalties of §10. */
export function findCycles(graph: HybridGraph, addition: Addition, penalties: Penalties, random: Random): Colouring {
  const cycles = new Cycles(graph, addition, penalties, random)
  const { inside, joined, free } = cycles
  const countCycles = cycleCounter(graph, cycles)
  const perCycle = penalties['unique-labels']
  // Unless some flaw is rewarded, one cycle that passes once through each zone to be split is as good as there can be.
  const ideal = Object.values(penalties).some((penalty) => penalty < 0)
    ? -Infinity
    : perCycle + penalties['connected-zones'] * (addition.zones.size - graph.zones.length)

  const best = { inside: inside.slice(), joined: joined.slice() }
  let cost = cycles.penalty + perCycle * countCycles()
  let least = cost
  const steps = STEPS_PER_TRIANGLE * free.length
  for (let step = 0; step < steps && least > ideal + 1e-6; step++) {
    const limit = cost - HOT * power(COLD / HOT, step / steps) * log(1 - random())
    const h = free[Math.floor(random() * free.length)]
    const rejoin = random() < 0.05 ? 1 : 0
    joined[graph.face[h]] ^= rejoin
    reroute(cycles, graph, h, random)
    const isPromising = !cycles.unsplit && cycles.penalty + perCycle <= limit
    const after = isPromising ? cycles.penalty + perCycle * countCycles() : Infinity
    if (after > limit) {
      cycles.undo()
      joined[graph.face[h]] ^= rejoin
      continue
    }
    cycles.keep()
    cost = after
    if (cost > least - 1e-6) continue
    least = cost
    best.inside.set(inside)
    best.joined.set(joined)
  }
  return best
}
