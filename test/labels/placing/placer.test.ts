import { expect, test } from 'vitest'
import { place } from '../../../src/labels/placing/placer.js'
import { Curves } from '../../../src/labels/scene/curves.js'
import { lanesOf } from '../../../src/labels/scene/lanes.js'
import { Scene } from '../../../src/labels/scene/scene.js'
import { readBack } from '../../../src/regions/read-back.js'
import { blockOf } from '../../../src/text/text-block.js'
import { wordsOf } from '../../../src/text/wrap.js'
import { circle } from '../../regions/support.js'

const font = { size: 14, bold: false }
const block = blockOf([{ words: wordsOf('word', font), font }], 99)

/** Places items inside one large circle, and gives where each stands and how many found no place. */
function placed(...items) {
  const drawing = [[circle(0, 0, 400)]]
  const reading = readBack(drawing)
  const scene = new Scene(new Curves(drawing, reading.borders, lanesOf(reading)), { width: 999 })
  const left = place(scene, items).length
  return [...scene.placed.map(({ label: { x, y } }) => [x, y]), left]
}

const candidate = (x, y, bias = 0) => ({
  label: { block, x, y, align: 'middle', zone: 1n },
  ground: 1n,
  margin: 2,
  bias,
})
const anyOf = (...candidates) => ({ offer: (search) => candidates.map((one) => search.consider(one)) })

/** An item that would stand at `y`, and pays `stiffness` for each px that it is moved from there. */
const peer = (x, y, stiffness, kin = 'row') => ({
  row: { kin, height: 0, within: 1, anchorOf: () => 0 },
  offer(search) {
    const at = search.heightFor?.(block) ?? y
    search.consider(candidate(x, at, stiffness * Math.abs(at - y)))
  },
})

test('the cheapest candidate wins', () => {
  expect(placed(anyOf(candidate(0, 0, 9), candidate(50, 0, 3), candidate(99, 0, 6)))).toEqual([[50, 0], 0])
})

test.each([
  ['in another zone', candidate(500, 0)],
  ['on a curve', candidate(390, 0)],
  ['on an earlier label', candidate(10, 5)],
])('a candidate %s is no place', (_, bad) => {
  expect(placed(anyOf(candidate(0, 0)), anyOf(bad))).toEqual([[0, 0], 1])
})

test('an item is left out from its limit up', () => {
  expect(placed({ ...anyOf(candidate(0, 0, 50)), limit: 50 })).toEqual([1])
})

test('a name may not stand right by a text in the same zone', () => {
  const name = (y) => ({ ...candidate(0, y), label: { block, x: 0, y, align: 'middle' } })
  expect(placed(anyOf(candidate(0, 0)), anyOf(name(-22)), anyOf(name(22)))).toEqual([[0, 0], 2])
})

test('peers stand at the height of the one that is hardest to move', () => {
  expect(placed(peer(-200, 0, 0.1), peer(0, 20, 1), peer(200, -10, 0.1))).toEqual([[-200, 20], [0, 20], [200, 20], 0])
})

test('one that would pay too much keeps out of the row, and the others stay level', () => {
  expect(placed(peer(-200, 0, 0.5), peer(0, 200, 1), peer(200, 6, 1))).toEqual([[-200, 6], [0, 200], [200, 6], 0])
})

test('items of another kin are no peers', () => {
  expect(placed(peer(-200, 0, 0.1), peer(200, 9, 1, 'other'))).toEqual([[-200, 0], [200, 9], 0])
})
