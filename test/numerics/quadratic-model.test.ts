import { expect, test } from 'vitest'
import { QuadraticModel } from '../../src/numerics/quadratic-model.js'
import { seededRandom } from '../../src/numerics/random.js'

test('the step leads to the lowest point of springs on three nodes each, which may repeat', () => {
  const random = seededRandom(1)
  const nodes = 12
  const wanted = Array.from({ length: 2 * nodes }, () => random() - 0.5)
  const model = new QuadraticModel()
  model.clear(nodes)
  for (let term = 0; term < 90; term++) {
    let stretch = 0
    for (const node of [term % nodes, Math.floor(random() * nodes), (term * 5) % nodes]) {
      const [x, y] = [random() - 0.5, random() - 0.5]
      model.nodeSlope(node, x, y)
      stretch -= x * wanted[2 * node] + y * wanted[2 * node + 1]
    }
    model.term(2 * stretch, 2)
  }
  model.factor()
  model.solve(model.forces)
  expect([...model.forces.subarray(0, 2 * nodes)]).toEqual(wanted.map((value) => expect.closeTo(value, 8)))
})
