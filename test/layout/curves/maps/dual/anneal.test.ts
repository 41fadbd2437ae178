import { expect, test } from 'vitest'
import { Annealing } from '../../../../../src/layout/curves/maps/dual/anneal.js'
import { generate, SHRINKINGS } from '../../../../../src/layout/curves/maps/dual/generate.js'
import { grow } from '../../../../../src/layout/curves/maps/dual/grow.js'
import { LabelledGraph } from '../../../../../src/layout/curves/maps/dual/labelled-graph.js'
import { pricesFor } from '../../../../../src/layout/curves/maps/dual/prices.js'
import { ZoneTable } from '../../../../../src/layout/curves/maps/dual/zone-table.js'
import { measureMap } from '../../../../../src/layout/curves/maps/well-formedness.js'
import { seededRandom } from '../../../../../src/numerics/random.js'
import { randomRequest } from '../samples.js'
import { validate } from '../validate.js'

const steady = (temperature) => ({ share: 1, from: temperature, to: temperature })

test.each([
  [4, 3],
  [4, 12],
  [8, 20],
  [40, 10],
])('keeps the graph sound and its cost right through any moves, with %i sets in %i zones', (sets, zones) => {
  for (let seed = 0; seed < 5; seed++) {
    const request = randomRequest(seed, sets, zones, 0.3)
    const table = new ZoneTable(request)
    const prices = { ...pricesFor(table), piece: 1 }
    const random = seededRandom(seed)
    const graph = grow(table, prices, random)
    const annealing = new Annealing(graph, random)
    for (let round = 0; round < 8; round++) {
      // So hot that loops, pieces and extra curves all come up.
      annealing.run(steady(30), 300)
      const now = graph.snapshot()
      expect(annealing.run(steady(1), 0).cost).toBeCloseTo(
        new Annealing(new LabelledGraph(table, prices, now), random).run(steady(1), 0).cost,
      )
      for (const shrinking of SHRINKINGS) validate(generate(now, table, shrinking), request)
      expect(measureMap(generate(now, table, 'multiple-crossings'))).toMatchObject({ nonSimple: 0, brushingPoints: 0 })
    }
  }
})
