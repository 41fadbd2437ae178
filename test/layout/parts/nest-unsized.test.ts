import { expect, test, vi } from 'vitest'
import { swell } from '../../../src/layout/arrange/swell.js'
import { METHODS } from '../../../src/layout/methods.js'
import { nestUnsized } from '../../../src/layout/parts/nest-unsized.js'
import { splitIntoParts } from '../../../src/sets/parts.js'
import { request } from '../../support.js'

vi.mock('../../../src/layout/arrange/swell.js', { spy: true })

const nested = request('A AB')
const room = { radius: 20, width: 0, height: 0 }
const nest = () =>
  nestUnsized(splitIntoParts(nested)[0], nested, { methods: METHODS.auto.unsized, topology: 'auto' }, [room, room])

test('a child lies in its parent, with room for the text beside it', () => {
  const { outer, children } = nest()
  const [[parent], [child]] = [outer, children[0].outer]
  expect(Math.hypot(child.x - parent.x, child.y - parent.y) + child.r).toBeLessThan(parent.r)
  expect(child.r).toBeGreaterThan(0.99 * room.radius)
  expect(parent.r).toBeGreaterThan(2 * room.radius)
})

test('children that find no place give no drawing, rather than one turned inside out', () => {
  vi.mocked(swell).mockReturnValue({
    places: [
      [0, 0],
      [0, 0],
    ],
    level: -1,
  })
  expect(nest()).toBeUndefined()
})
