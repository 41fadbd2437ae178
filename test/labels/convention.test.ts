import { describe, expect, test } from 'vitest'
import { shortfallOf } from '../../src/labels/shortfall.js'
import { seededRandom } from '../../src/numerics/random.js'
import { compositionOf, groundOf, sayings, wordingFor } from './support.js'

/** For each set, whether its name is inside its curve. */
const insides = (composition) =>
  composition.spec.sets.map((_, set) => Boolean(groundOf(composition, set) & (1n << BigInt(set))))
const said = (...lines) => sayings(compositionOf(lines)).sort()

describe('crossing sets are named outside', () => {
  test('with counts, which then need no "only"', () => {
    const composition = compositionOf(['Physics = 15', 'Chemistry = 8', 'Physics & Chemistry = 10', 'outside: 7'])
    expect([0, 1].map((set) => groundOf(composition, set))).toEqual([0n, 0n])
    expect(sayings(composition).sort()).toEqual(['10', '15', '7', '8', 'Chemistry', 'Physics'])
  })

  test('with short tags', () => {
    const lines = ['H(X) = "H(X|Y)"', 'H(Y) = "H(Y|X)"', 'H(X) & H(Y) = "I(X;Y)"']
    expect(insides(compositionOf(lines))).toEqual([false, false])
  })

  test('all of them, if one does not fit inside', () => {
    const lines = ['show: none', 'Big = 100', 'Considerable = 2', 'Big & Considerable = 10']
    expect(insides(compositionOf(lines))).toEqual([false, false])
  })

  test('all of them, if one has no part of its own and needs a pointer', () => {
    const lines = ['A = circle(-3, 0, 4)', 'B = circle(3, 0, 4)', 'Covered by both = ellipse(0, 0, 2, 0.4, 0)']
    expect(insides(compositionOf(lines))).toEqual([false, false, false])
  })

  test('and so is a set that holds them, so that no count says "only"', () => {
    expect(said('All = 50', 'All & A = 9', 'All & B = 8', 'All & A & B = 3')).toEqual([
      '3',
      '50',
      '8',
      '9',
      'A',
      'All',
      'B',
    ])
  })

  test('but a subset that is one zone heads its count', () => {
    expect(said('A = 9', 'B = 8', 'A & B = 3', 'A & Core = 5')).toContain('Core / 5')
  })

  test('and a lone set beside them follows, unless such sets are as many', () => {
    const pair = ['A = 9', 'B = 8', 'A & B = 3']
    expect(insides(compositionOf([...pair, 'C = 7']))).toEqual([false, false, false])
    expect(insides(compositionOf([...pair, 'C = 7', 'D = 7']))).toEqual([false, false, true, true])
  })
})

describe('they are named inside', () => {
  test('with nothing else in their own parts', () => {
    expect(insides(compositionOf(['venn: A, B, C', 'A & B = "x"']))).toEqual([true, true, true])
  })

  test('above prose, though another has a tag', () => {
    expect(said('Basic = "$5"', 'Plus = "Billed once a year"', 'Basic & Plus')).toEqual([
      'Basic / $5',
      'Plus / Billed once a year',
    ])
  })

  test('above lists, and then every count of an own part says "only"', () => {
    const lines = ['show: counts, members', 'Tea = {Ann, Bob, Flo}', 'Coffee = {Flo, Hal}']
    expect(said(...lines)).toEqual(['1 / Flo', 'Coffee / 1 only / Hal', 'Tea / 2 only / Ann, Bob'])
  })
})

test.each([1, 2, 3, 4, 5, 6])(
  'with random sizes, names are all inside or all outside, and "only" is on all or none (%d)',
  (seed) => {
    const random = seededRandom(seed)
    const names = ['Art', 'Computer science', 'Geography']
    const zones = [1, 2, 3, 4, 5, 6, 7].map((mask) => names.filter((_, i) => mask & (1 << i)).join(' & '))
    const sizes = zones.map((zone) => `${zone} = ${Math.ceil(40 ** random())}`)
    for (const show of ['counts', 'none']) {
      const composition = compositionOf([`show: ${show}`, ...sizes])
      expect(new Set(insides(composition)).size).toBe(1)
      expect(composition.shortfall).toMatchObject({ misread: 0, unnamed: 0 })
      expect(sayings(composition).join()).not.toContain('only')
    }
  },
)

test('with a legend, a key that does not fit inside sends all outside', () => {
  const lines = ['labels: legend', 'show: none', 'Large = 1000', 'Small = 1', 'Large & Small = 30']
  expect(insides(compositionOf(lines))).toEqual([false, false])
})

test('a key that is missing counts against naming all inside, however cheap a legend makes its loss', () => {
  const { wording, layout } = compositionOf(['labels: legend', 'venn: Art, Law'])
  expect(shortfallOf(wording, layout, undefined, [], 0)).toMatchObject({ oddNames: 2, unnamed: 2 })
})

test('a shaded ring gets no heading, and no room for one', () => {
  const { convention, groups } = wordingFor(['Inner < Middle < Outer', 'shade: Middle - Inner'])
  expect(groups.map(({ home }) => convention.headings.has(home))).toEqual([true, false, true])
})
