import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { render } from '../../../src/render.js'

const DENSE = readFileSync('fixtures/gallery/dense/input.md', 'utf8').replace(/^```.*\n?/gm, '')

test.each([0, 2, 3, 4])('a rounder map wins over a fit that splits zones, with seed %i', (seed) => {
  expect(render(`${DENSE}\nseed: ${seed}`).report.wellFormedness.disconnectedZones).toBe(0)
})
