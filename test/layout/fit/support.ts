import { variablesOf } from '../../../src/layout/fit/model/conic.js'
import { Sketch } from '../../../src/layout/fit/model/sketch.js'
import { Target } from '../../../src/layout/fit/model/target.js'
import { readBack } from '../../../src/regions/read-back.js'
import { request } from '../../support.js'

export const read = (shapes) => readBack(shapes.map((shape) => [shape]))

export const randomEllipses = (count, random, stretch = 1) =>
  Array.from({ length: count }, () => {
    const ry = 0.15 + 0.3 * random()
    return { kind: 'ellipse', x: random(), y: random(), rx: ry * (1 + stretch * random()), ry, angle: 360 * random() }
  })

/** The request that the shapes meet exactly. */
export function requestFor(shapes) {
  const { zones } = read(shapes)
  const weights = [...zones.values()].map(({ area }) => area)
  return request({ A: 1 }, { setCount: shapes.length, zones: [...zones.keys()], weights })
}

export const targetOf = ({ setCount, zones, weights }) => new Target(setCount, zones, weights)

export function sketchOf(shapes, asked = requestFor(shapes)) {
  const sketch = new Sketch(targetOf(asked))
  sketch.place(
    shapes.flatMap((shape) => variablesOf(shape, 1)),
    () => false,
  )
  return sketch
}

export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)
export const spread = (values) => Math.max(...values) / Math.min(...values) - 1
export const kinds = ({ shapes }) => shapes.map(({ kind }) => kind[0]).join('')

/** Every zone of some sets, as a text for `request`. */
export function venn(letters) {
  const zones = []
  for (const letter of letters) zones.push(letter, ...zones.map((zone) => zone + letter))
  return zones.join(' ')
}
