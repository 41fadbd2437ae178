import { describe, expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { compositionOf, sayings } from './support.js'

const TEAMS = ['Front = 40', 'Back = 35', 'Front & Back = 25', 'Sales = 30']
const said = (...lines) => sayings(compositionOf(lines)).sort()

const NEST = ['Staff = 40', 'Staff & Leads = 25', 'Guests = 30']

test('a count under a name says "only" unless it is the whole set', () => {
  expect(said(...NEST)).toEqual(['Guests / 30', 'Leads / 25', 'Staff / 40 only'])
})

test('so does a share', () => {
  expect(said('show: percent', 'A = 75', 'A & B = 25')).toEqual(['A / 75% only', 'B / 25%'])
})

test('and the count of a set whose other zones hold nothing', () => {
  const lines = ['venn: A, B', 'show: counts, members', 'A = {x, y}', 'B = {z}']
  expect(said(...lines)).toEqual(['0', 'A / 2 only / x, y', 'B / 1 only / z'])
})

test('and a count in a box that is sized to its text', () => {
  expect(said('layout: boxes', 'proportional: false', ...TEAMS)).toEqual(expect.arrayContaining(['40 only', '30']))
})

test('the word can be translated', () => {
  expect(render(NEST.join('\n'), { strings: { sizeOnly: 'nur {size}' } }).html).toContain('>nur 40<')
})

describe('totals', () => {
  test('stand beside the names, and are not said twice', () => {
    expect(said('show: counts, totals', ...NEST)).toEqual(['Guests (30)', 'Leads (25)', 'Staff (65) / 40 only'])
    expect(said('show: counts, totals', ...TEAMS.slice(0, 3))).toEqual(['25', '35', '40', 'Back (60)', 'Front (65)'])
  })

  test('are shares where only shares are shown', () => {
    expect(said('show: percent, totals', 'A = 50', 'B = 25', 'A & C = 25')).toContain('A (75%) / 50% only')
  })

  test('go to the legend with the names', () => {
    const { legend } = compositionOf(['show: totals', 'labels: legend', ...TEAMS])
    expect(legend.map(({ name }) => name.paragraphs[0].lines[0].text)).toEqual([
      'Front (65)',
      'Back (60)',
      'Sales (30)',
    ])
  })

  test('do not pass off what `min-size` has kept as the whole set', () => {
    const lines = ['show: counts, totals', 'min-size: 5', 'A = 40', 'B = 30', 'C = 20', 'A & B = 1']
    expect(said(...lines)).toEqual(['A (≥\u00a040) / 40 only', 'B (≥\u00a030) / 30 only', 'C (20)'])
  })
})

test('a zone that is kept with nothing in it counts 0', () => {
  expect(said('venn: A, B', 'show: counts', 'A = {x, y}', 'B = {z}')).toEqual(['0', '1', '2', 'A', 'B'])
})

test('but not where only the outside has a size', () => {
  expect(said('venn: A, B', 'outside: 7')).toEqual(['7', 'A', 'B'])
})
