import { expect, test } from 'vitest'
import { render } from '../../../src/core.js'
import { clean, errors, read, said } from '../support.js'

const mermaid = (...lines) => ['venn-beta', ...lines].join('\n  ')

test('labels name the sets, and a union implies the overlaps within it', () => {
  const spec = clean(
    mermaid('title "A *good* one"', 'set U["Useful"]', 'SET C[Cheap] %% why', 'set "Q q"', 'union U, C,"Q q"["Rare"]'),
  )
  expect(spec.sets).toEqual(['Useful', 'Cheap', 'Q q'])
  expect([spec.zones.length, spec.texts]).toEqual([7, { 'Cheap&Q q&Useful': 'Rare' }])
  expect(spec.settings.heading).toBe('A \\*good\\* one')
})

test('sizes are inclusive', () => {
  expect(clean(mermaid('set A["Alpha"]:20', 'set B: 1.200', 'union A,B:1')).sizes).toEqual({
    Alpha: 19,
    B: 0.2,
    'Alpha&B': 1,
  })
})

test('a set or a union that is declared again takes its last size and label', () => {
  const first = ['set A["Old"]:10', 'set B:12', 'union A,B["Then"]:2']
  const { sizes, texts } = clean(mermaid(...first, 'set A["New"]:20', 'union B,A["Now"]:5'))
  expect([sizes, texts]).toEqual([{ New: 15, B: 7, 'B&New': 5 }, { 'B&New': 'Now' }])
})

test('a set that is declared again without a size or a label keeps its own', () => {
  expect(clean(mermaid('set A["Alpha"]:10', 'set A')).sizes).toEqual({ Alpha: 10 })
})

test('texts stay in their zones, a line each', () => {
  const lines = [
    'set A',
    '  text API',
    '  text A2["Design Systems"]',
    'set B',
    '  text "API"',
    'union A,B["Both"]',
    '  text 3.5',
  ]
  expect(clean(`${mermaid(...lines)}\ntext B,A x["Late"]`).texts).toEqual({
    A: 'API\nDesign Systems',
    B: 'API',
    'A&B': 'Both\n3.5\nLate',
  })
})

test('fills become colours, and other styles get a warning', () => {
  const sets = ['set A["R & D"]', 'set B', '  text B1', 'union A,B']
  const spec = clean(
    mermaid(...sets, 'style A,B fill:rgb(1, 2, 3)', 'style A fill:#f66, stroke:#f66', 'style B stroke:teal'),
  )
  expect([spec.settings.colors, spec.zoneColors]).toEqual([['#f66', 'teal'], [{ zones: [3n], color: 'rgb(1, 2, 3)' }]])
  for (const style of [
    'A stroke-width:4px',
    'A fill:none',
    'A,B color:#333',
    'B1 color:red',
    'A fill:nice',
    'Z fill:red',
  ]) {
    const { warnings, settings } = read(mermaid(...sets, `style ${style}`))
    expect([warnings.map(({ line }) => line), settings.colors]).toEqual([[6], [undefined, undefined]])
  }
})

/** The fill that shows in each bar of the chart, which has one for every zone, by the zone's sets. */
function fillsOf(...styles: string[]) {
  const { html } = render(mermaid('set A', 'set B', 'set C', 'union A,B,C', ...styles), { layout: 'upset' })
  const bars = [...html.matchAll(/<rect data-euler-bar="([^"]*)"[^>]* fill="(\w+)"/g)]
  return Object.fromEntries(bars.map(([, zone, fill]) => [zone.match(/[ABC]/g)!.join('&'), fill]))
}

test.each([
  ['style A,B,C fill:gold', 'style A,B fill:teal'],
  ['style A,B fill:teal', 'style A,B,C fill:gold'],
])('a deeper overlap is painted over a shallower one: %s, then %s', (...styles) => {
  expect(fillsOf(...styles)).toEqual({ 'A&B': 'teal', 'A&B&C': 'gold' })
})

test('of two overlaps that are equally deep, the later is painted over the earlier', () => {
  expect(fillsOf('style A,B fill:teal', 'style B,C fill:gold')).toEqual({
    'A&B': 'teal',
    'B&C': 'gold',
    'A&B&C': 'gold',
  })
})

test('a set that is styled again takes its last fill', () => {
  expect(clean(mermaid('set A', 'style A fill:teal', 'style A fill:gold')).settings.colors).toEqual(['gold'])
})

test('an overlap that is styled again takes its last fill, in whichever order its sets are named', () => {
  expect(fillsOf('style A,B fill:red', 'style B,A fill:teal', 'style A,B fill:gold')).toEqual({
    'A&B': 'gold',
    'A&B&C': 'gold',
  })
})

test.each([
  [
    ['set A:5', 'set B:9', 'union A,B:8'],
    /^4:9 impossible-sizes .*“A & B” is drawn as 5, not as 8/,
    { B: 4, 'A&B': 5 },
  ],
  [['set A:5', 'set B:9', 'union A,B'], /^4:9 missing-size .*“A,B”/, {}],
  [['set A:5', 'set B:9', 'union A,B:-1'], /negative-size/, { A: 5, B: 9 }],
  [
    ['set A:4', 'set B:9', 'set C:9', 'union A,B:3', 'union A,C:3', 'union B,C:3'],
    /open-overlap .*from 2 to 3/,
    { B: 5, C: 5, 'A&B': 1, 'A&C': 1, 'B&C': 1, 'A&B&C': 2 },
  ],
  [['set A["X"]', 'set B["X"]'], /named “X \(B\)”/, {}],
  [['set A', 'text Hello world'], /lost-text .*double quotes/, {}],
  [['set A', 'set B', 'text A,B x'], /lost-text/, {}],
])('%j is drawn, with a warning', (lines, warning, sizes) => {
  const spec = read(mermaid(...lines))
  expect([said(spec.warnings), spec.sizes]).toEqual([expect.stringMatching(warning), sizes])
})

test('front matter, directives and options of our own', () => {
  const spec = read(
    '---\ntitle: Teams\nconfig:\n  theme: dark\n---\n%%{init: {\n}}%%\n%% note\nvenn-beta\nset A\ncaption: Who\naccTitle: Name',
  )
  expect(spec.settings).toMatchObject({ heading: 'Teams', caption: 'Who', title: 'Name' })
  expect(spec.warnings.map(({ ruleId, line }) => `${line} ${ruleId}`)).toEqual(['3 mermaid-config', '6 mermaid-config'])
})

test.each([
  [['set A', 'union A,B'], /^3:11 unknown-set/],
  [['set A', 'union A'], /^3:10 bad-mermaid A second set/],
  [['sets A'], /^2:3 bad-mermaid .*Did you mean `set`/],
  [['set A:many'], /^2:9 bad-mermaid A size/],
  [['set A', 'style A red'], /^3:11 bad-mermaid/],
  [['set A', '%%{init:'], /^3:3 .*not closed/],
  [['text x'], /in no set/],
  [[], /empty-block .*`set A`/],
])('%j is refused', (lines, message) => expect(said(errors(mermaid(...lines)))).toMatch(message))

test('a set may still be called venn-beta', () => expect(clean('venn-beta = 4').sets).toEqual(['venn-beta']))
