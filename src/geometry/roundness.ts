import { hypot } from '../numerics/elementary.js'
import { sum } from '../numerics/sum.js'
import { areaOf } from './area.js'
import { flattenShape } from './flatten.js'
import type { Drawing, Shape } from './shape.js'

/** The mean, over curves, of 4π·area / length²: 1 for circles. */
export function roundnessOf(drawing: Drawing): number {
  const shapes = drawing.flat()
  return sum(shapes.map(roundness)) / shapes.length
}

function roundness(shape: Shape): number {
  if (shape.kind === 'circle') return 1
  const area = areaOf(shape)
  const points = flattenShape(shape, Math.sqrt(area) / 500)
  const length = sum(points.map(([x, y], i) => hypot(x - points.at(i - 1)![0], y - points.at(i - 1)![1])))
  return (4 * Math.PI * area) / length ** 2
}
