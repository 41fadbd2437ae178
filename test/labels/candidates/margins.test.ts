import { expect, test } from 'vitest'
import { alongSide, spread } from '../../../src/labels/candidates/margins.js'

const BOX = { x0: 0, y0: 0, x1: 300, y1: 200 }
const block = (width, height = 18) => ({ width, height, paragraphs: [] })
const entry = (from, to, ...blocks) => ({ from, to, blocks })

test('lengths that fit stay where they are wanted, and others part evenly', () => {
  expect(spread([10, 50], [10, 10])).toEqual([10, 50])
  expect(spread([0, 48, 52], [10, 10, 10])).toEqual([0, 45, 55])
})

test('a run that grows pushes those before it too', () => {
  expect(spread([0, 10, 11], [10, 10, 10])).toEqual([-3, 7, 17])
})

test('a name above is centred on its stretch, which a bracket marks', () => {
  const [label] = alongSide(BOX, 'y0', [entry(100, 200, block(40))])
  expect(label).toMatchObject({ x: 150, align: 'middle' })
  expect(label.bracket.flat()).toEqual([103, -5.5, 197, -5.5])
  expect(label.y + 9).toBeLessThan(-5.5)
})

test('names beside a box line up toward it', () => {
  const entries = [entry(0, 100, block(40)), entry(100, 200, block(70))]
  const edges = (side, sign) =>
    alongSide(BOX, side, entries).map(({ x, block, align }) => [x + (sign * block.width) / 2, align])
  expect(edges('x0', 1)).toEqual(new Array(2).fill([-10, 'end']))
  expect(edges('x1', -1)).toEqual(new Array(2).fill([310, 'start']))
})

test.each([
  ['y0', 200, 150],
  ['y0', 100, 80],
  ['y0', 20, 50],
  ['x0', 100, 80],
  ['x0', 20, 150],
])('on side %s, a stretch of %d px takes the wrapping of %d px', (side, length, width) => {
  const [label] = alongSide(BOX, side, [entry(0, length, block(150), block(80, 36), block(50, 54))])
  expect(label.block.width).toBe(width)
})

test('a stretch too short for a bracket gets a pointer, and all the names stand back', () => {
  const [short, long] = alongSide(BOX, 'x0', [entry(0, 4, block(40)), entry(4, 200, block(40))])
  expect(short.leader[0]).toEqual([0, 2])
  expect([short.bracket, long.leader]).toEqual([undefined, undefined])
  expect([short.x, long.x]).toEqual([-40, -40])
})

test('so does a name that its neighbours push off its stretch', () => {
  const labels = alongSide(
    BOX,
    'y0',
    [0, 20, 40].map((from) => entry(from, from + 20, block(60))),
  )
  expect(labels.map(({ leader }) => leader?.[0])).toEqual([[10, 0], undefined, [50, 0]])
})
