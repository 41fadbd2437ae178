import { describe, expect, test } from 'vitest'
import { checkOptions } from '../../../src/language/options/options.js'
import { clean, errors, read, said } from '../support.js'

const sized = 'A = 10\nB = 88\nA & B = 2'

test('the defaults', () => {
  expect(clean(sized).settings).toEqual({
    proportional: true,
    layout: 'auto',
    method: 'auto',
    require: [],
    tolerance: 0.005,
    markdown: false,
    rotate: 0,
    tableMembers: false,
    seed: 0,
    scale: 'linear',
    look: 'color',
    narrow: true,
    show: ['counts'],
    labels: 'auto',
    colors: [undefined, undefined],
    table: 'hidden',
  })
})

test.each([
  ['title', 'A # b: c', 'A # b: c'],
  ['alt', 'Two sets', 'Two sets'],
  ['caption', 'From **2026**', 'From **2026**'],
  ['proportional', 'No', false],
  ['layout', 'Curves', 'curves'],
  ['method', 'dual', 'dual'],
  ['scale', 'Log', 'log'],
  ['look', 'print', 'print'],
  ['narrow', 'no', false],
  ['require', 'crossings, Simple', ['simple', 'crossings']],
  ['tolerance', '2%', 0.02],
  ['tolerance', '0.01', 0.01],
  ['seed', '-7', -7],
  ['show', 'percent counts', ['counts', 'percent']],
  ['show', 'none', []],
  ['universe', 'Everyone', 'Everyone'],
  ['labels', 'legend', 'legend'],
  ['table', 'details', 'details'],
  ['width', '1,200px', 1200],
  ['id', 'fig-1', 'fig-1'],
  ['lang', 'pt_br', 'pt-BR'],
])('%s: %s, in each of the three places', (name, text, value) => {
  expect(clean(`${name}: ${text}\n${sized}`).settings[name]).toEqual(value)
  expect(clean(`${name.toUpperCase()}: "${text}"\n${sized}`).settings[name]).toEqual(value)
  expect(clean(sized, {}, { meta: `${name}="${text}"` }).settings[name]).toEqual(value)
  expect(clean(sized, { [name]: text }).settings[name]).toEqual(value)
  expect(clean(sized, { [name]: value }).settings[name]).toEqual(value)
})

test('the later place wins, and is remembered', () => {
  const { settings, places } = clean(
    `${sized}\n  seed: 3`,
    { seed: 1, title: 'a', alt: 'a' },
    { meta: 'seed=2 title=b' },
  )
  expect(settings).toMatchObject({ seed: 3, title: 'b', alt: 'a' })
  expect(places).toEqual({ seed: { line: 4, column: 3 }, title: { line: 0, column: 8 } })
})

test('a block can clear a default text', () => {
  expect(clean('caption: ""\nA', { caption: 'x' }).settings.caption).toBeUndefined()
})

test('a program’s defaults pass in silence where they do not apply', () => {
  const options = { proportional: true, sizes: 'inclusive', minSize: 5, show: ['counts'], colors: { Z: 'red' } }
  expect(clean('A & B', options).settings).toMatchObject({ proportional: false, show: [] })
})

test.each(['show: counts', 'min-size: 2', 'seed: 1\nseed: 2'])('%j does nothing, and says so', (line) =>
  expect(read(`${line}\nA`).warnings).toHaveLength(1),
)

describe('meta', () => {
  test.each([
    '{1,3} title="A b" showLineNumbers',
    `foo="title=no" title='A b' /title=x/ [title=y]`,
    'mark={"a b"} title=“A b”, titel=x',
    'title={"A b"} x="open',
    'x= title = "A b"',
  ])('%s', (meta) => expect(clean('A', {}, { meta }).settings.title).toBe('A b'))

  test('a flag, braces and a name in either spelling', () => {
    const spec = clean('A = {x, y}\nB = {z}', {}, { meta: 'proportional width={400} minSize=2 outside={p, q}' })
    expect(spec).toMatchObject({
      sets: ['A'],
      outside: { members: ['p', 'q'] },
      settings: { proportional: true, width: 400 },
    })
  })

  test.each([
    ['a=1 layout=round', /^0:12 bad-option/],
    ['layout= width=300', /`layout` has no value/],
    ['title="open', /^0:7 unclosed-quote/],
    ['title="a "b" c"', /goes on after/],
  ])('%s is refused', (meta, message) => expect(said(errors('A', {}, { meta }))).toMatch(message))
})

test.each([
  ['12', { size: 12 }],
  ['1,200 "Neither"', { size: 1200, text: 'Neither' }],
  ['Neither one', { text: 'Neither one' }],
  ['"12 people"', { text: '12 people' }],
  ['{a,\n b}', { size: 2, members: ['a', 'b'] }],
])('outside: %j', (text, outside) => expect(clean(`outside: ${text}\n${sized}`).outside).toEqual(outside))

test('outside, from a program', () => {
  expect(clean(sized, { outside: 1.234, lang: 'de' }).outside).toEqual({ size: 1.234 })
  expect(clean(sized, { outside: ['a'] }).outside.members).toEqual(['a'])
})

test('min-size leaves out what is below it, and says how much', () => {
  expect(clean(`min-size: 10\n${sized}`)).toMatchObject({ names: ['A', 'B'], omitted: { zones: 1, size: 2 } })
  expect(clean(`Min Size: 11%\n${sized}`)).toMatchObject({
    sets: ['B'],
    zones: [{ zone: 1n }],
    omitted: { zones: 2, size: 12 },
  })
  expect(clean(`min-size: 2%\n${sized}`).omitted).toBeUndefined()
  expect(clean('min-size: 5%\nA = 4%\nB = 6%').sets).toEqual(['B'])
})

test.each([
  ['B = #c00', [undefined, '#c00']],
  ['"B": Teal, A = rgb(0, 128, 128)', ['rgb(0, 128, 128)', 'Teal']],
  ['lightgrey var(--brand, oklch(70% 0.1 200 / 0.5)), red', ['lightgrey', 'var(--brand, oklch(70% 0.1 200 / 0.5))']],
  ['red # warm', ['red', undefined]],
])('colors: %s', (text, colors) => expect(clean(`colors: ${text}\n${sized}`).settings.colors).toEqual(colors))

test.each([
  ['layuot: circles', /^1:1 unknown-option .* Did you mean `layout`/],
  ['layuot:circles', /Did you mean `layout`/],
  ['colours: A = red', /Did you mean `colors`/],
  ['captoin: "Hello"', /Did you mean `caption`/],
  ['widht: 400', /Did you mean `width`/],
  ['height: 400', /Did you mean `width`/],
  ['Tolerence: 1%', /Did you mean `tolerance`/],
  ['onError: inline', /plugin-option/],
  ['layout: circle', /^1:9 bad-option .* Did you mean `circles`/],
  ['layout:', /has no value/],
  ['show: none, counts', /alone/],
  ['tolerance: 5', /0\.5%/],
  ['tolerance: 0.5', /0\.5%/],
  ['seed: x', /number/],
  ['width: 100%', /px/],
  ['lang: german', /language tag/],
  ['min-size: -1', /Give a size/],
  ['min-size: 100', /leaves out every zone/],
  ['outside: -1', /negative-size/],
  ['outside: 5%', /mixed-sizes/],
  ['outside: 12 people', /bad-size/],
  ['colors: teel', /Did you mean `teal`/],
  ['colors: A = c00', /Did you mean `#c00`/],
  ['colors: a = red', /unknown-set/],
  ['colors: A = red, blue', /bad-color/],
  ['sets: A, B', /has none/],
])('%s is refused', (line, message) => expect(said(errors(`${line}\n${sized}`))).toMatch(message))

describe('checkOptions', () => {
  test('accepts what a plugin takes', () => {
    const options = {
      minSize: '2%',
      colors: ['red'],
      title: undefined,
      onError: 'inline',
      onWarning: 'silent',
      root: '.',
      strings: {},
    }
    expect(() => checkOptions(options)).not.toThrow()
    expect(() => checkOptions(undefined)).not.toThrow()
  })

  test.each([
    [{ 'min-size': 2 }, 'Did you mean `minSize`?'],
    [{ onerror: 'throw' }, 'Did you mean `onError`?'],
    [{ onError: 'ignore' }, 'Use `throw` or `inline`.'],
    [{ onError: 'Inline' }, 'Write `inline`.'],
    [{ data: 'a.csv' }, 'Write `data:` in the block.'],
    [{ title: () => '' }, 'a value of type function'],
    [{ seed: Number.NaN }, 'Give a number.'],
    [{ outside: -1 }, 'negative'],
    [{ colors: { A: 'url(x)' } }, 'not a colour'],
    [{ strings: 'x' }, 'not an object'],
    [{ root: 1 }, 'Give a text.'],
    ['circles', 'not an object'],
  ])('refuses %j', (options, message) => expect(() => checkOptions(options)).toThrow(message))
})

test('a percentage for min-size is of everything, the outside included', () => {
  expect(clean('A = 40\nB = 8\noutside: 52\nmin-size: 10%').names).toEqual(['A'])
})
