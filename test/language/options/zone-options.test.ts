import { describe, expect, test } from 'vitest'
import { clean, errors, file, read, said } from '../support.js'

const venn = 'venn: A, B\n'

test('the options of look and text', () => {
  const lines = 'markdown: yes\nheading: "A *b*"\nrotate: -30°\nfont-size: 16px\nmax-members: all\nlabels: outside'
  expect(clean(`${venn}${lines}`).settings).toMatchObject({
    markdown: true,
    heading: 'A *b*',
    rotate: -30,
    fontSize: 16,
    maxMembers: Infinity,
    labels: 'outside',
  })
  for (const line of ['rotate: left', 'font-size: 2', 'max-members: 1.5'])
    expect(said(errors(venn + line))).toMatch(/^2:\d+ bad-option/)
  expect(clean('sizes: inclusive\nA = 2').settings.show).toEqual(['counts', 'totals'])
})

describe('names that are not reserved', () => {
  test.each([
    ['Markdown: 40\nMarkdown & Wiki: 5', ['Markdown', 'Wiki']],
    ['rotate: 90\nrotate & scale = 5', ['rotate', 'scale']],
    ['Rotate: 90\nScale: 40', ['Rotate', 'Scale']],
    ['Heading: "h1"\nBody: "p"', ['Heading', 'Body']],
    ['Shade: 5\nSun = 4', ['Shade', 'Sun']],
    ['shade: {fern}\nsun: {rose}', ['shade', 'sun']],
    ['Table members: 4\nGuests = 2', ['Table members', 'Guests']],
    ['Data: $5M\nCloud: $2M', ['Data', 'Cloud']],
    ['shade:dark = 4', ['shade:dark']],
    ['Reading: "books"\nShape: "round"', ['Reading', 'Shape']],
  ])('%j keeps its sets', (source, sets) => expect(clean(source).sets).toEqual(sets))

  test.each(['rotate: 90\nA = 4', 'rotate: 90\nA: 4\nB: 2', 'Rotate: 90\nA & B'])('%j is the option', (source) =>
    expect(clean(source).settings.rotate).toBe(90),
  )

  test.each(['Rotate: 90\nA = 4', 'rotate: 90\nscale: 4'])('%j is a set, with a warning', (source) => {
    const { sets, warnings } = read(source)
    expect([sets.length, said(warnings)]).toEqual([2, expect.stringMatching(/^1:1 option-as-set/)])
  })

  test('a key of another plugin on the fence is no error', () => {
    const { warnings, settings } = read(venn, {}, { meta: 'rotate=left shade=dark markdown' })
    expect([warnings.length, settings.rotate, settings.markdown]).toEqual([2, 0, true])
    expect(read(venn, {}, { meta: 'heading="a"b seed=2' }).settings).toMatchObject({ heading: undefined, seed: 2 })
  })
})

test.each([
  ['A & B "Sweet spot"', 'A & B', 'Sweet spot'],
  ['A - "B"', 'A - "B"', undefined],
  ['(A | "B") = “Either”', '(A | "B")', 'Either'],
])('highlight: %s', (value, expression, name) => {
  const { highlight } = clean(`${venn}highlight: ${value}`)
  expect([highlight.expression, highlight.name]).toEqual([expression, name])
})

test('keys of `colors` may be expressions', () => {
  const { settings, zoneColors } = clean(`${venn}colors: A = red, A | B = blue, "A" & "B" = gold`)
  expect(settings.colors).toEqual(['red', undefined])
  expect(zoneColors).toEqual([
    { zones: [1n, 2n, 3n], color: 'blue' },
    { zones: [3n], color: 'gold' },
  ])
  expect(said(errors(`${venn}colors: A & C = red`))).toMatch(/unknown-set/)
  expect(said(read('A\nB\ncolors: A & B = red').warnings)).toMatch(/empty-color/)
  expect(clean(venn, { colors: { 'A & C': 'red' } }).zoneColors).toBeUndefined()
})

test('shaded zones stay', () => {
  expect(clean(`${venn}shade: A - B`)).toMatchObject({ shaded: [1n], names: ['A', 'A&B', 'B'] })
  expect(clean(`${venn}A & B = 0\nshade: A & B`).shaded).toEqual([3n])
  expect(clean('A = circle(0, 0, 2)\nB = circle(2, 0, 2)\nA & B = 0').shaded).toEqual([3n])
  for (const content of ['4', '{x}']) expect(said(errors(`A = ${content}\nshade: A`))).toMatch(/shaded-not-empty/)
  expect(said(read('A\nB\nshade: A & B').warnings)).toMatch(/empty-shade/)
  expect(said(read(`${venn}universe: U\nshade: !A`).warnings)).toMatch(/shaded-outside/)
})

test('with counts, a zone that `venn:` keeps and nothing fills has 0', () => {
  expect(clean(`${venn}A = {x}\nB = {y}\nshow: counts`).sizes).toEqual({ A: 1, B: 1, 'A&B': 0 })
  expect(clean(`${venn}A = {x}\nB = {y}`).sizes).toEqual({ A: 1, B: 1 })
  expect(clean(`${venn}A = 3\nB = 0\nproportional: false`).sizes).toEqual({ A: 3, 'A&B': 0 })
  expect(clean(`${venn}A = 3\nB = 2`).sizes).toEqual({ A: 3, B: 2 })
})

describe('units', () => {
  test.each([
    ['$12B', 12e9, { prefix: '$', suffix: '', abbreviation: 'B' }],
    ['£1.1bn "x"', 1.1e9, { prefix: '£', suffix: '', abbreviation: 'bn' }],
    ['4,35 M €', 4.35e6, { prefix: '', suffix: ' €', abbreviation: 'B' }],
    ['R$ 1,200', 1200, { prefix: 'R$ ', suffix: '' }],
    ['900k', 9e5, { prefix: '', suffix: '', abbreviation: 'B' }],
    ['₹5m', 5e6, { prefix: '₹', suffix: '', abbreviation: 'B' }],
  ])('%s', (written, size, unit) => {
    for (const sign of [' =', ':']) expect(clean(`A${sign} ${written}`)).toMatchObject({ sizes: { A: size }, unit })
  })

  test.each(['A = 5m', 'A = $5€', 'A = 5k%', 'A = $5\nB = €4', 'A = $-5', 'A = 5 kB'])('%j is refused', (source) =>
    expect(errors(source)[0].ruleId).toMatch(/size/),
  )

  test('`outside` and `min-size` take them', () => {
    expect(clean('A = $2k\nB = $5\nmin-size: $1k\noutside: $3k')).toMatchObject({
      sets: ['A'],
      outside: { size: 3000 },
    })
    expect(clean('A\noutside: $5 and under').outside.text).toBe('$5 and under')
  })
})

describe('a file of members', () => {
  const files = { './a b.txt': ' x \r\n\r\n*y*\nx\n', '../b.txt': '*y*\nz' }
  const readData = (path) => new TextEncoder().encode(files[path])
  const block = 'A = ./a b.txt "text"\nB: ../b.txt # more\n'

  test('gives counts, as a data file does', () => {
    const { sizes, members, texts, settings } = clean(block, {}, { readData })
    expect([sizes, members, texts]).toEqual([{ A: 1, B: 1, 'A&B': 1 }, {}, { A: 'text' }])
    expect(settings).toMatchObject({ show: ['counts'], proportional: true })
  })

  test('holds no markup', () => {
    expect(clean(`${block}show: members\nmarkdown: true`, {}, { readData }).literal).toEqual(new Set(['x', '*y*', 'z']))
  })

  test.each([
    ['gene_id\ng1', /line 1.*heading/],
    ['g1\nNA', /line 2.*missing value/],
    ['g1\t4', /table/],
  ])('warns of %j', (text, message) => expect(said(read('A = ./a.txt', {}, file(text)).warnings)).toMatch(message))

  test('is refused where it cannot or may not be read', () => {
    expect(said(errors('A = ./.env', {}, file('x')))).toMatch(/^1:5 data-format/)
    expect(said(errors('A = ./a.txt'))).toMatch(/^1:5 data-unavailable/)
    expect(said(errors('file: ./a.csv', {}, file('x')))).toMatch(/Did you mean `data`/)
  })
})

test('a data file’s currency is the figure’s', () => {
  expect(clean('data: a.csv', {}, file('zone,size\nA,$5\nB,$3\nA&B,$1')).unit).toEqual({ prefix: '$', suffix: '' })
})
