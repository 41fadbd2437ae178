// The placer is not trusted. These lie, and no lie may reach a figure.
import { describe, expect, test } from 'vitest'
import { cornersOf } from '../../src/geometry/box.js'
import { placeLabels } from '../../src/labels/placing/place-labels.js'
import { misreadAmong } from '../../src/labels/read-back.js'
import { Curves } from '../../src/labels/scene/curves.js'
import { lanesOf } from '../../src/labels/scene/lanes.js'
import { namesOf } from '../../src/labels/wording.js'
import { readBack } from '../../src/regions/read-back.js'
import { phrasingOf } from '../../src/text/phrasing.js'
import { blockOf } from '../../src/text/text-block.js'
import { wordsOf } from '../../src/text/wrap.js'
import { chooseDrawing } from '../../src/views/drawing/choose-drawing.js'
import { zone } from '../support.js'
import { compositionOf, groundOf, nameLabel, sayings, specOf, wordingFor } from './support.js'

describe('a reader', () => {
  // A and B cross, C lies in A, and D has no part of its own.
  const SHAPES = [
    'A = circle(0, 0, 100)',
    'B = circle(120, 0, 100)',
    'C = circle(-45, 40, 30)',
    'D = ellipse(60, -30, 65, 18, 0)',
  ]
  const font = { size: 14, bold: false }

  function isMisread(make, lines = SHAPES) {
    const wording = wordingFor(lines)
    const { shapes } = wording.spec
    const reading = readBack(shapes)
    const name = (set, x, y, more) => ({
      block: blockOf(namesOf(wording, wording.groups[set]), 99),
      x,
      y,
      align: 'middle',
      ...more,
    })
    const text = (letters, x, y, more) => ({
      block: blockOf([{ words: wordsOf('7', font), font }], 99),
      ...{ x, y, align: 'middle', zone: zone(letters), ...more },
    })
    const labels = [make({ name, text })].flat()
    return misreadAmong(wording, new Curves(shapes, reading.borders, lanesOf(reading)), labels).includes(labels.at(-1))
  }
  const line = (x0, y0, x1, y1) => [
    [x0, y0],
    [x1, y1],
  ]

  test.each([
    ['a name in its own part', ({ name }) => name(1, 170, 0)],
    ['a name outside, at its curve', ({ name }) => name(1, 120, -115)],
    ['a name in its superset, at its curve', ({ name }) => name(2, -45, -3)],
    ['the name of a set with no part of its own, inside it', ({ name }) => name(3, 60, -30)],
    ['a name on a pointer to its curve', ({ name }) => name(2, -130, 40, { leader: line(-75, 40, -120, 40) })],
    ['a text in its zone', ({ text }) => text('AB', 60, 20)],
    ['a text on a leader from its zone', ({ text }) => text('AB', 60, 120, { leader: line(60, 40, 60, 110) })],
    ['a name well away from a text', ({ name, text }) => [text('A', -45, -50), name(2, -45, -3)]],
  ])('takes %s rightly', (_, make) => expect(isMisread(make)).toBe(false))

  test.each([
    ['a name in another’s own part', ({ name }) => name(1, 3, 30)],
    ['a name in an overlap, though its set has a part of its own', ({ name }) => name(1, 60, 20)],
    ['a name in its subset', ({ name }) => name(0, -45, 40)],
    ['a name outside, nearer to another curve', ({ name }) => name(1, 20, -115)],
    ['a name far from all', ({ name }) => name(1, 400, 0)],
    ['a name across a curve', ({ name }) => name(1, 222, 0)],
    ['a name on a pointer to another curve', ({ name }) => name(2, -130, 0, { leader: line(-100, 0, -120, 0) })],
    [
      'a name whose bracket leaves its curve',
      ({ name }) => name(1, 120, -125, { bracket: line(120, -105, 300, -105) }),
    ],
    ['a name that heads another zone', ({ name }) => name(1, -50, -40, { zone: zone('A') })],
    ['a name right before the text of its superset', ({ name, text }) => [text('A', -28, -3), name(2, -45, -3)]],
    ['a text in another zone', ({ text }) => text('AB', 170, 0)],
    ['a text on a leader from another zone', ({ text }) => text('AB', 150, 120, { leader: line(150, 40, 150, 110) })],
    ['a label on another', ({ name }) => [name(0, 58, -105), name(1, 63, -105)]],
  ])('misreads %s', (_, make) => expect(isMisread(make)).toBe(true))

  test.each([{}, { zone: zone('B') }])('misreads a name in a shaded zone', (more) => {
    expect(isMisread(({ name }) => name(1, 170, 0, more), [...SHAPES, 'shade: B - A'])).toBe(true)
  })

  test('misreads the name of a set with no part of its own in that of its subset', () => {
    const halves = [
      'All = polygon(0 0, 200 0, 200 99, 0 99)',
      'A = polygon(0 0, 99 0, 99 99, 0 99)',
      'B = polygon(99 0, 200 0, 200 99, 99 99)',
    ]
    expect(isMisread(({ name }) => name(0, 50, 50), halves)).toBe(true)
    expect(isMisread(({ name }) => name(0, 50, -15), halves)).toBe(false)
  })
})

/** A placer that swaps the places of the first two names, in the jobs for which `lies` holds. */
const swapping = (lies) => (job) => {
  placeLabels(job)
  if (!lies(job.wording)) return
  const [a, b] = [0, 1].map((set) => nameLabel({ labels: job.scene.placed.map(({ label }) => label) }, set))
  ;[a.x, b.x] = [b.x, a.x]
}

describe('with a placer that lies', () => {
  const VENN = ['venn: Art, Law']

  test('names that it swaps inside go outside', () => {
    expect([0, 1].map((set) => groundOf(compositionOf(VENN), set))).toEqual([zone('A'), zone('B')])
    const composition = compositionOf(
      VENN,
      {},
      swapping(({ convention }) => convention.inside),
    )
    expect([0, 1].map((set) => groundOf(composition, set))).toEqual([0n, 0n])
    expect(nameLabel(composition, 0).x).toBeLessThan(nameLabel(composition, 1).x)
    expect(composition.legend).toEqual([])
  })

  test.each(['auto', 'direct'])('names that it always swaps go to a legend, with `labels: %s`', (labels) => {
    const composition = compositionOf(
      [`labels: ${labels}`, 'venn: Drawing, Law'],
      {},
      swapping(({ legend }) => !legend),
    )
    expect(composition.legend).toHaveLength(2)
    expect(sayings(composition).sort()).toEqual(['A', 'B'])
    expect([0, 1].map((set) => groundOf(composition, set))).toEqual([zone('A'), zone('B')])
  })

  test('keys that it swaps too are left out, and the legend’s colours remain', () => {
    const composition = compositionOf(
      VENN,
      {},
      swapping(() => true),
    )
    expect([composition.labels, composition.legend.length]).toEqual([[], 2])
  })

  test('a count in the wrong zone is left to the table, and counted for the note', () => {
    const composition = compositionOf(['A = 1', 'B = 2', 'A & B = 3'], {}, (job) => {
      placeLabels(job)
      job.scene.placed.find(({ label }) => label.zone === zone('AB')).label.y += 999
    })
    expect(sayings(composition).sort()).toEqual(['1', '2', 'A', 'B'])
    expect(composition.shortfall.unlabelled).toBe(1)
  })
})

test('a name for which boxes keep a false place is placed anew, and the others stay', () => {
  const box = (x0, y0, x1, y1) => ({ x0, y0, x1, y1 })
  const drawing = [box(0, 0, 200, 99), box(120, 30, 320, 129)].map((one) => [
    { kind: 'polygon', points: cornersOf(one) },
  ])
  const reservations = [0, 1].map((set) => ({
    box: box(10, 9 + 50 * set, 90, 29 + 50 * set),
    align: 'start',
    of: { set },
  }))
  const method = {
    isExact: false,
    plan: () => ({ handicap: 0, offers: () => [{ kind: 'boxes', drawing, reservations }] }),
  }
  const { composition } = chooseDrawing(phrasingOf(specOf('venn: Art, Law')), { unsized: [method], isWhole: true })
  expect(nameLabel(composition, 0).y).toBe(19)
  expect(groundOf(composition, 1)).toBe(zone('B'))
  expect(composition.labels).toHaveLength(2)
})
