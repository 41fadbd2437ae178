import { expect, test } from 'vitest'
import { parseBlock } from '../../../src/language/parse.js'
import { errors, file, range, said } from '../support.js'

function specsOf(panels: string[], context = {}, options = {}) {
  const {
    panels: found,
    warnings,
    naming,
  } = parseBlock(panels.join('\n---\n'), options, { zonesOf: () => [], ...context })
  expect(warnings).toEqual([])
  return Object.assign(
    found.map(({ spec }) => spec),
    { naming },
  )
}

test('a panel without sets takes those before, and options carry on but for its own', () => {
  const [first, second, third] = specsOf([
    'venn: A, B\ncaption: x\nhighlight: A\nshade: B\nseed: 3',
    'highlight: B\nseed: 4',
    'C',
  ])
  expect(second.zones).toEqual(first.zones)
  expect([second.highlight.expression, second.shaded, second.settings.caption]).toEqual(['B', undefined, undefined])
  expect([third.sets, third.highlight, third.settings.seed]).toEqual([['C'], undefined, 4])
})

test('the fence, the program and a preamble name the whole figure', () => {
  const specs = specsOf(['heading: H\nlang: de', 'A', 'B'], { meta: 'caption=C seed=2' }, { title: 'T' })
  expect(specs.naming).toMatchObject({ heading: 'H', caption: 'C', title: 'T', lang: 'de' })
  expect(specs.map(({ settings: { heading, caption, title, seed } }) => heading ?? caption ?? title ?? seed)).toEqual([
    2, 2,
  ])
})

test('rules at the ends, and within a member list, start no panel', () => {
  expect(specsOf(['', 'A = {\nx\n---\n}', '', '']).map(({ zones }) => zones[0].members)).toEqual([['x', '---']])
})

test('a set keeps its number and its colour', () => {
  const [first, second] = specsOf(['A\nB\ncolors: C = red', 'C\nB\nA & C'])
  expect([second.sets, second.zones.map(({ zone }) => zone)]).toEqual([
    ['A', 'B', 'C'],
    [4n, 2n, 5n],
  ])
  expect([first.hues, second.hues, second.settings.colors]).toEqual([
    [0, 1],
    [0, 1, 2],
    [undefined, undefined, 'red'],
  ])
  expect(specsOf(['A\nB\ncolors: red, blue', 'B\nA'])[1].settings.colors).toEqual(['red', 'blue'])
  expect(specsOf(['A', 'colors: A = red', 'colors: A = blue']).map(({ settings }) => settings.colors[0])).toEqual([
    'red',
    'red',
    'blue',
  ])
})

test('what carries on passes in silence where it has no use', () => {
  const specs = specsOf(
    ['data: a.json\nmin-size: 1\nshow: counts', 'caption: again', 'X = {y}', 'venn-beta\nset M'],
    file('{"A": ["x"]}'),
  )
  expect(specs.map(({ sets }) => sets.join())).toEqual(['A', 'A', 'X', 'M'])
})

test('problems are reported once, at their panel', () => {
  expect(errors('A = 1\nB\n---\ncaption: x\n---\ncaption: y')).toHaveLength(1)
  expect(said(errors('A\nid: a\n---\nid: a'))).toMatch(/^4:1 .*already has the id/)
  expect(said(errors('A\n---\n\nB = 0'))).toMatch(/^4:1 empty-block/)
})

test('the limits count the block as a whole', () => {
  const panels = (count, make) => range(count, make).join('\n---\n')
  expect(said(errors(panels(65, () => 'A')))).toMatch(/^129:1 too-many-panels/)
  expect(said(errors(panels(43, (i) => `A${i}\nB${i}\nC${i}`)))).toMatch(/too-many-sets/)
  expect(said(errors(panels(17, () => 'venn: A, B, C, D, E')))).toMatch(/too-many-zones/)
  const large = file(new Uint8Array(32 * 2 ** 20).fill(32))
  expect(said(errors(range(5, (i) => `S${i} = ./a.txt`).join('\n'), {}, large))).toMatch(/^5:6 .*more than 128 MB/)
})
