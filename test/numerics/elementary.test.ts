import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { acos, atan2, cosine, exp, log, log2, power, sine } from '../../src/numerics/elementary.js'
import { seededRandom } from '../../src/numerics/random.js'

const random = seededRandom(1)
const between = (low, high) => low + (high - low) * random()
const anySize = () => 10 ** between(-200, 200)

test.each([
  ['sine', sine, Math.sin, () => [between(-50, 50)]],
  ['sine of a small angle', sine, Math.sin, () => [10 ** between(-30, 0)]],
  ['cosine', cosine, Math.cos, () => [between(-50, 50)]],
  ['atan2', atan2, Math.atan2, () => [between(-1, 1), between(-1, 1) * 10 ** between(-8, 8)]],
  ['acos', acos, Math.acos, () => [between(-1, 1)]],
  ['exp', exp, Math.exp, () => [between(-600, 600)]],
  ['log', log, Math.log, () => [anySize()]],
  ['log near 1', log, Math.log, () => [between(0.5, 2)]],
  ['log2', log2, Math.log2, () => [anySize()]],
  ['power', power, Math.pow, () => [between(0.5, 2), between(-1, 1)]],
])("%s is the engine's own to a few bits", (_, ours, theirs, inputs) => {
  const errors = Array.from({ length: 20000 }, inputs).map((input) => Math.abs(ours(...input) / theirs(...input) - 1))
  expect(Math.max(...errors)).toBeLessThan(1e-15)
})

test('exact values, and the edges', () => {
  expect([sine(0), cosine(0), sine(Math.PI / 2), cosine(Math.PI), exp(0), log(1), log2(1024)]).toEqual([
    0, 1, 1, -1, 1, 0, 10,
  ])
  expect([atan2(0, 0), atan2(0, -1), atan2(-0, -1), atan2(1, 0), acos(-1), acos(1)]).toEqual([
    0,
    Math.PI,
    -Math.PI,
    Math.PI / 2,
    Math.PI,
    0,
  ])
  expect([log(0), log(Infinity), log2(0), exp(-Infinity), exp(1e9)]).toEqual([
    -Infinity,
    Infinity,
    -Infinity,
    0,
    Infinity,
  ])
  for (const value of [sine(Infinity), log(-1), acos(2), exp(Number.NaN), atan2(Number.NaN, 1)]) expect(value).toBeNaN()
})

test('the source calls none of the functions in which engines differ', () => {
  const root = new URL('../../src/', import.meta.url)
  const files = readdirSync(root, { recursive: true }).filter(
    (file) => file.endsWith('.ts') && !file.endsWith('elementary.ts'),
  )
  const differs = /Math\.(a?(sin|cos|tan)h?|atan2|exp(m1)?|log(2|10|1p)?|pow|hypot|cbrt)\b/
  expect(files.filter((file) => differs.test(readFileSync(new URL(file, root), 'utf8')))).toEqual([])
})
