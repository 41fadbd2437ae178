import { expect, test } from 'vitest'
import { figureOf, textIn } from '../figure/support.js'

const tipsOf = (lines) =>
  figureOf(lines)
    .marked('dataEulerZone')
    .map((text) => [textIn(text), text.children.find(({ tagName }) => tagName === 'title')?.children[0].value])

test.each(['auto', 'upset'])('with four sets and layout: %s, each count names its zone', (layout) => {
  const tips = tipsOf([`layout: ${layout}`, 'A = 9', 'B = 8', 'C = 7', 'D = 6', 'A & B = 3'])
  expect(tips).toContainEqual(['3', 'A and B only'])
  expect(tips).toContainEqual(['7', 'C only'])
})

test('with three sets, none does', () => {
  expect(tipsOf(['A = 9', 'B = 8', 'C = 7']).map(([, tip]) => tip)).toEqual([undefined, undefined, undefined])
})
