import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { drawCurves } from '../../../src/layout/curves/index.js'
import { readBack } from '../../../src/regions/read-back.js'
import { render } from '../../../src/render.js'
import { request } from '../../support.js'

const DENSE = readFileSync('fixtures/gallery/dense/input.md', 'utf8').replace(/^```.*\n?/gm, '')

test.each([0, 2, 3, 4])('a rounder map wins over a fit that splits zones, with seed %i', (seed) => {
  expect(render(`${DENSE}\nseed: ${seed}`).report.wellFormedness.disconnectedZones).toBe(0)
})

test('a fit that breaks a required condition is no start', () => {
  const cross = [0, 90].map((angle) => [{ kind: 'ellipse', x: 0, y: 0, rx: 2, ry: 1, angle }])
  const isEverSplit = (require) =>
    [...drawCurves(request({ A: 2.6, B: 2.6, AB: 3.7 }, { require }), 'auto', cross)].some(
      (drawing) => readBack(drawing).wellFormedness.disconnectedZones > 0,
    )
  expect(isEverSplit([])).toBe(true)
  expect(isEverSplit(['connected-zones'])).toBe(false)
})
