import { expect, test, vi } from 'vitest'
import { dualMaps } from '../../../src/layout/curves/maps/dual/search.js'
import { inductiveMaps } from '../../../src/layout/curves/maps/inductive/search.js'
import { render } from '../../../src/render.js'

vi.mock('../../../src/layout/curves/maps/dual/search.js', { spy: true })
vi.mock('../../../src/layout/curves/maps/inductive/search.js', { spy: true })

const UNSIZED = 'A\nB\nC\nA & B & C'
const SIZED = 'A: 5\nB: 4\nC: 3\nA & B & C: 1'

function searchesFor(...lines) {
  vi.clearAllMocks()
  render(['layout: curves', ...lines].join('\n'))
  const searches = Object.entries({ dual: dualMaps, inductive: inductiveMaps })
  return searches.filter(([, search]) => vi.mocked(search).mock.calls.length).map(([name]) => name)
}

test.each(['dual', 'inductive'])('method: %s runs that search and no other', (method) => {
  expect(searchesFor(`method: ${method}`, UNSIZED)).toEqual([method])
  expect(searchesFor(`method: ${method}`, SIZED)).toEqual([method])
  expect(searchesFor(`method: ${method}`, 'require: no-concurrency', UNSIZED)).toEqual([method])
})

test('method: auto adds the inductive search only where the dual one breaks a required condition', () => {
  expect(searchesFor(UNSIZED)).toEqual(['dual'])
  expect(searchesFor('require: no-concurrency', UNSIZED)).toEqual(['dual', 'inductive'])
})
