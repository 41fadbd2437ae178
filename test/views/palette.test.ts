import { expect, test } from 'vitest'
import { figureOf } from '../figure/support.js'

const looksOf = (lines) =>
  figureOf(lines)
    .marked('dataEulerSet')
    .map(({ properties }) => `${properties.stroke} ${properties.strokeDashArray ?? ''}`)

test('beyond eight sets, neighbours still differ in colour', () => {
  const looks = looksOf(Array.from({ length: 32 }, (_, i) => `S${i} = circle(${i % 8}, ${i >> 3}, 0.6)`))
  for (const [i, look] of looks.entries()) expect([looks[i + 1], looks[i + 8]]).not.toContain(look)
})

test('when more than eight sets all meet, dashes tell them apart', () => {
  expect(new Set(looksOf(Array.from({ length: 11 }, (_, i) => `S${i} = circle(${i}, 0, 8)`))).size).toBe(11)
})

test("an author's colour is used as it is", () => {
  const [a, b] = figureOf(['A', 'B', 'colors: B = teal']).marked('dataEulerSet')
  expect(a.properties.style).toContain('var(--euler-color-1,')
  expect([b.properties.stroke, b.properties.style]).toEqual(['teal', undefined])
})
