import { expect, test } from 'vitest'
import { clean, errors, file, read, said } from '../support.js'

const DEFAULTS = { scale: 'linear', look: 'color', narrow: true }

test.each([
  ['Scale: 40\nScale & Crop: 5', ['Crop&Scale', 'Scale']],
  ['Scale: 40\nLook: 5\nNarrow: 1', ['Look', 'Narrow', 'Scale']],
  ['Narrow: 1\nA = 4', ['A', 'Narrow']],
  ['narrow: 1', ['narrow']],
  ['narrow: 1\nA = 4', ['A', 'narrow']],
  ['Narrow: "yes"\nNarrow: 1', ['Narrow']],
  ['look: "print"', ['look']],
  ['narrow: 1\nwide: 3', ['narrow', 'wide']],
  ['narrow: 1\nnarrow & A = 3', ['A&narrow', 'narrow']],
  ['Look: "print"\nA & B', ['A&B', 'Look']],
  ['look: "print"\nfeel: "soft"', ['feel', 'look']],
  ['look: "smart"\nA & B', ['A&B', 'look']],
  ['scale: {a, b}\nA = {b}', ['A&scale', 'scale']],
  ['Look:out\nA', ['A', 'Look:out']],
  ['narrow:no & A', ['A&narrow:no']],
  ['venn-beta\nset scale:40\nset narrow:1', ['narrow', 'scale']],
])('%j has only sets, and gets no warning', (source, names) => {
  expect(clean(source)).toMatchObject({ names, settings: DEFAULTS })
})

test.each([
  ['look: "print"\nA & B', 'look'],
  ['look:print\nA & B', 'look:print'],
])('%j stays a set, with a warning of the slip', (source, name) => {
  const { sets, settings, warnings } = read(source)
  expect([sets[0], settings]).toMatchObject([name, DEFAULTS])
  expect(warnings).toMatchObject([{ ruleId: 'option-as-set', line: 1 }])
})

test('`narrow: 0` is an empty set, and a data file’s set takes a text', () => {
  expect(read('narrow: 0\nA & B').settings.narrow).toBe(true)
  const { texts, settings } = read('data: a.csv\nproportional: false\nlook: "print"', {}, file('look,feel\nx,y'))
  expect([texts, settings]).toMatchObject([{ look: 'print' }, DEFAULTS])
})

test.each([
  'scale: log\nLook: Print\nnarrow: no\nA = 4',
  'scale:log\nlook: "print"\nnarrow: "false"\nA = 4',
  'venn-beta\nset A:4\nscale: log\nlook: print\nnarrow: 0',
])('%j sets the options', (source) => {
  expect(clean(source)).toMatchObject({ sets: ['A'], settings: { scale: 'log', look: 'print', narrow: false } })
})

test('such a set bears on another doubtful line as any set does', () => {
  expect(read('Look: "print"\nRotate: 90')).toMatchObject({ names: ['Look'], settings: { rotate: 90 } })
})

test('a word that is no value of the option is an error that lists them', () => {
  expect(said(errors('scale: cubic\nA = 4'))).toMatch(/^1:8 bad-option .*`sqrt`/)
})

test.each(['scale=2', 'scale={1.5}', 'look=handDrawn', 'narrow', 'narrow=wide', 'scale="a"b'])(
  'on the fence, %s is left to other plugins in silence',
  (pair) => {
    expect(clean('A = 4', {}, { meta: `${pair} seed=3` }).settings).toMatchObject({ ...DEFAULTS, seed: 3 })
  },
)

test('on the fence, a value is taken and a slip for one gets a warning', () => {
  const { settings, warnings } = read('A = 4', {}, { meta: 'scale=sqrt narrow=0 look=colour' })
  expect(settings).toMatchObject({ scale: 'sqrt', narrow: false, look: 'color' })
  expect(warnings).toMatchObject([{ hint: expect.stringContaining('Did you mean `color`?') }])
})
