import { expect, test } from 'vitest'
import { render } from '../../src/render.js'

const tipsOf = (lines) =>
  [
    ...render(lines.join('\n')).html.matchAll(/(?:<g><title>([^<]*)<\/title> )?<text data-euler-zone[^>]*>([^<]*)</g),
  ].map(([, tip, text]) => [text, tip])

test.each(['auto', 'upset'])('with four sets and layout: %s, each count names its zone', (layout) => {
  const tips = tipsOf([`layout: ${layout}`, 'A = 9', 'B = 8', 'C = 7', 'D = 6', 'A & B = 3'])
  expect(tips).toContainEqual(['3', 'A and B only'])
  expect(tips).toContainEqual(['7', 'C only'])
})

test('with three sets, none does', () => {
  expect(tipsOf(['A = 9', 'B = 8', 'C = 7']).map(([, tip]) => tip)).toEqual([undefined, undefined, undefined])
})
