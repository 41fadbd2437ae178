import { expect, test, vi } from 'vitest'
import { choosePart } from '../../../src/layout/choose/choose-part.js'
import { drawCurves } from '../../../src/layout/curves/index.js'
import { fitUnsized } from '../../../src/layout/fit/index.js'
import { METHODS } from '../../../src/layout/methods.js'
import { randomPierced, requestFor } from '../circles/support.js'

vi.mock('../../../src/layout/curves/index.js', { spy: true })
vi.mock('../../../src/layout/fit/index.js', { spy: true })

test('a large pierced description is drawn with circles, and no dearer method is tried', () => {
  const { drawing, verdict } = choosePart(requestFor(randomPierced(52, 3)), {
    methods: METHODS.auto.unsized,
    topology: 'auto',
  })
  expect(drawing.map((shapes) => shapes.map(({ kind }) => kind))).toEqual(new Array(52).fill(['circle']))
  expect(verdict).toMatchObject({ truthful: true, hatched: [] })
  expect(fitUnsized).not.toHaveBeenCalled()
  expect(drawCurves).not.toHaveBeenCalled()
})
