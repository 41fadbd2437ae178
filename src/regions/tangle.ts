import type { Drawing } from '../geometry/shape.js'
import { Contour, Tracks } from './contour.js'
import { toleranceFor } from './diagram.js'
import { somePair } from './marked-points.js'
import { meet } from './strokes/meetings.js'

/**
 * Whether the curves of a drawing cross more than about `most` times. It stops counting there, so it is quick even
 * for a scribble with more crossings than `readBack` could hold. Corners where two sides meet are not counted.
 */
export function crossesMoreThan(drawing: Drawing, most: number): boolean {
  const contours = drawing.flat().map((shape) => new Contour(shape, 0n))
  const tolerance = toleranceFor(contours)
  const tracks = new Tracks()
  for (const contour of contours) tracks.lay(contour)
  let count = 0
  const report = (ta: number, tb: number): void => {
    if (ta % 1 !== 0 || tb % 1 !== 0) count++
  }
  return somePair(tracks.all, tolerance, (a, b) => {
    meet(a.stroke, b.stroke, tolerance, report)
    return count > most
  })
}
