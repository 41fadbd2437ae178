import { expect, test } from 'vitest'
import { Barrier } from '../../../../src/layout/circles/relax/barrier.js'
import { gather, openCrossings, shrink } from '../../../../src/layout/circles/relax/energies.js'
import { MovingDisc } from '../../../../src/layout/circles/relax/moving-disc.js'
import { matchRadii } from '../../../../src/layout/circles/relax/peers.js'
import { matchImages } from '../../../../src/layout/circles/relax/symmetry.js'
import { topologyOf } from '../../../../src/layout/circles/relax/topology.js'
import { Residuals } from '../../../../src/numerics/least-squares.js'

/** Three crossing curves, one nested in them, and two rooms, one of them near the centre of its curve. */
const DISCS = [
  [0, 0, 1.5],
  [1, 0.1, 1.4],
  [0.4, 0.9, 1.1],
  [-0.95, -0.4, 0.3],
  [0.45, 0.4, 1],
  [-0.94, -0.41, 1],
]
const START = DISCS.flatMap((disc) => [...disc, 0])

function costs() {
  const discs = DISCS.map(([x, y, r], i) => new MovingDisc({ x, y, r }, i))
  const curves = discs.slice(0, 4)
  const topology = topologyOf(curves, discs.slice(4))
  return (variables) => {
    const sum = new Residuals()
    sum.reset(variables.length)
    for (const disc of discs) disc.load(variables)
    new Barrier(curves, topology, 30).addTo(sum)
    shrink(sum, curves)
    openCrossings(sum, topology.crossings)
    gather(sum, curves, 1, 2)
    matchRadii(sum, curves, [[0, 1, 2]], 3)
    matchImages(sum, curves, { cos: 0.6, sin: 0.8, flip: -1, image: [1, 0, 2, 3] }, 3)
    return sum
  }
}

test('the forces are those of the cost', () => {
  const at = costs()
  for (const [i, value] of START.entries()) {
    const isRoomRadius = i >= 16 && i % 4 === 2
    const slope = (at(START.with(i, value + 1e-6)).cost - at(START.with(i, value - 1e-6)).cost) / 2e-6
    expect(at(START).forces[i]).toBeCloseTo(isRoomRadius ? 0 : -slope / 2, 3)
  }
})

test.each([
  ['a nested curve meets the one round it', 14, 0.5],
  ['a room leaves its zone', 16, -0.6],
  ['a curve passes over the crossing of two others', 10, 0.4],
])('the cost is infinite once %s', (_, variable, value) => {
  const at = costs()
  expect(at(START).cost).toBeLessThan(Infinity)
  expect(at(START.with(variable, value)).cost).not.toBeLessThan(Infinity)
})
