import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Drawer, PATIENCE_MS } from '../../playground/drawer.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function setUp() {
  const workers = []
  const drawer = new Drawer(() => {
    const texts: string[] = []
    workers.push({ texts, postMessage: ({ text }) => texts.push(text), terminate: vi.fn() })
    return workers.at(-1)
  })
  return { workers, draw: (text: string) => drawer.draw({ text, tables: new Map() }) }
}

test('a worker that answers in time is kept, and draws only the latest job next', async () => {
  const { workers, draw } = setUp()
  const outcomes = ['a', 'b', 'c'].map(draw)
  workers[0].onmessage({ data: 'A' })
  vi.advanceTimersByTime(10 * PATIENCE_MS)
  workers[0].onmessage({ data: 'C' })
  expect(await Promise.all(outcomes)).toEqual([undefined, undefined, 'C'])
  expect(workers.map(({ texts }) => texts)).toEqual([['a', 'c']])
})

test('an overtaken worker is ended, and its late answer is passed over', async () => {
  const { workers, draw } = setUp()
  const outcomes = ['heavy', 'light'].map(draw)
  vi.advanceTimersByTime(PATIENCE_MS)
  expect(workers[0].terminate).toHaveBeenCalledOnce()
  workers[0].onmessage({ data: 'HEAVY' })
  workers[1].onmessage({ data: 'LIGHT' })
  expect(await Promise.all(outcomes)).toEqual([undefined, 'LIGHT'])
})

test('a worker that fails gives an error, and is replaced', async () => {
  const { workers, draw } = setUp()
  const outcome = draw('a')
  workers[0].onerror({ message: 'Out of memory.' })
  expect((await outcome)!.messages).toMatchObject([{ severity: 'error', reason: 'Drawing failed. Out of memory.' }])
  draw('b')
  expect(workers[1].texts).toEqual(['b'])
})
