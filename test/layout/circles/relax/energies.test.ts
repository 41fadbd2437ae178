import { expect, test } from 'vitest'
import { Barrier } from '../../../../src/layout/circles/relax/barrier.js'
import { gather, openCrossings } from '../../../../src/layout/circles/relax/energies.js'
import { Model } from '../../../../src/layout/circles/relax/model.js'
import { topologyOf } from '../../../../src/layout/circles/relax/topology.js'
import { seededRandom } from '../../../../src/numerics/random.js'

test('the step solves the sparse system', () => {
  const random = seededRandom(1)
  const discs = 12
  const wanted = Array.from({ length: 3 * discs }, () => random() - 0.5)
  const model = new Model()
  model.reset(discs)
  for (let term = 0; term < 90; term++) {
    let stretch = 0
    for (const disc of [term % discs, Math.floor(random() * discs), (term * 5) % discs]) {
      const slopes = [random() - 0.5, random() - 0.5, random() - 0.5]
      model.slope(disc, ...slopes)
      stretch += slopes.reduce((sum, slope, k) => sum + slope * wanted[3 * disc + k], 0)
    }
    model.term(2 * stretch, 2)
  }
  expect(model.solve()).toEqual(wanted.map((value) => expect.closeTo(value, 8)))
})

test('the gradient is that of the energy', () => {
  // Three crossing curves, one nested in them, and two seats, one of them near the centre of its curve.
  const state = [0, 0, 1.5, 1, 0.1, 1.4, 0.4, 0.9, 1.1, -0.95, -0.4, 0.3, 0.45, 0.4, 1, -0.94, -0.41, 1]
  const topology = topologyOf(state, 4)
  const barrier = new Barrier(topology, 30)
  const energy = (at, model?) =>
    barrier.evaluate(at, model) + openCrossings(at, topology.crossings, model) + gather(at, 4, 1, 2, model)
  const model = new Model()
  model.reset(6)
  energy(state, model)
  for (const [i, value] of state.entries()) {
    const isSeatRadius = i >= 12 && i % 3 === 2
    const slope = (energy(state.with(i, value + 1e-6)) - energy(state.with(i, value - 1e-6))) / 2e-6
    expect(model.gradient[i]).toBeCloseTo(isSeatRadius ? 0 : slope, 3)
  }
})
