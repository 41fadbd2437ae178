import { expect } from 'vitest'
import { boundsOf } from '../../../src/geometry/bounds.js'
import { boxAround, overlap } from '../../../src/geometry/box.js'
import { zoneAt } from '../../../src/regions/zone-at.js'
import { compositionOf } from '../../labels/support.js'

/** A block drawn with boxes, with each set's first box and its name by the set's name. */
export function boxesOf(...lines) {
  const composition = compositionOf(['layout: boxes', ...lines])
  const { spec, drawing, labels } = composition
  const bySet = (value) => Object.fromEntries(spec.sets.map((name, set) => [name, value(set)]))
  const nameOf = (set) => labels.find(({ block }) => block.paragraphs.some((paragraph) => paragraph.set === set))
  return { ...composition, boxes: bySet((set) => boundsOf(drawing[set][0])), names: bySet(nameOf) }
}

/** What holds of every drawing that is sized to its text. */
export function validate({ layout, drawing, labels, names }) {
  expect(layout.lost).toEqual([])
  for (const name of Object.values(names)) expect(name).toBeDefined()
  const inks = labels.map(({ block, x, y }) => boxAround(x, y, block.width, block.height - 4))
  for (const [i, { zone, x, y }] of labels.entries()) {
    const { x0, y0, x1, y1 } = inks[i]
    const zones = [0, 0.25, 0.5, 0.75, 1].flatMap((t) =>
      [y0, y1].map((at) => zoneAt(drawing, [x0 + t * (x1 - x0), at])),
    )
    expect([...new Set(zones)]).toEqual([zone ?? zoneAt(drawing, [x, y])])
    expect(inks.filter((other, k) => k !== i && overlap(other, inks[i]))).toEqual([])
  }
}
