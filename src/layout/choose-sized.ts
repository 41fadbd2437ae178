import { areaOf } from '../geometry/area.js'
import { flattenShape } from '../geometry/flatten.js'
import type { Drawing, Shape } from '../geometry/shape.js'
import { type Candidate, candidateOf, drawingOf, firstTruthful } from './candidate.js'
import { drawCurves } from './curves/index.js'
import { type Fit, fitSized } from './fit/index.js'
import type { Start } from './fit/starts.js'
import type { Request, Style } from './request.js'
import { CURVE_TOLERANCE, sum } from './verdict.js'

/** Ellipses thinner than this, about five to three, have to compete with curves, which must be this much rounder. */
const ROUND_ENOUGH = 0.9
const ROUNDER = 0.02

/** The simplest truthful drawing with sizes, or the best fit of a kind that was asked for by name. */
export function chooseSized(request: Request, { layout, method }: Style, start?: Start): Candidate | undefined {
  if (layout === 'circles' || layout === 'ellipses')
    return candidateOf(drawingOf(fitSized(request, layout, 'best', start)), request)

  let near: Fit | undefined
  let thin: Candidate | undefined
  for (const kind of layout === 'auto' ? (['circles', 'ellipses'] as const) : []) {
    const fit = fitSized(request, kind, 'exact', near?.shapes ?? start)
    if (!fit) continue
    if (!near || fit.misplaced < near.misplaced) near = fit
    if (!fit.exact) continue
    const candidate = candidateOf(drawingOf(fit), request)
    if (!candidate.verdict.truthful || candidate.unmet.length) continue
    if (roundnessOf(candidate.drawing) >= ROUND_ENOUGH) return candidate
    thin = candidate
  }
  const curves = firstTruthful(drawCurves(request, method, near && drawingOf(near)), {
    ...request,
    tolerance: CURVE_TOLERANCE,
  })
  return thin && !(curves && beats(curves, thin)) ? thin : curves
}

const beats = ({ drawing, reading, unmet }: Candidate, ellipses: Candidate): boolean =>
  !unmet.length &&
  !reading.wellFormedness.duplicateLabels &&
  roundnessOf(drawing) > roundnessOf(ellipses.drawing) + ROUNDER

/** The mean, over curves, of 4π·area / length²: 1 for circles. */
function roundnessOf(drawing: Drawing): number {
  const shapes = drawing.flat()
  return sum(shapes.map(roundness)) / shapes.length
}

function roundness(shape: Shape): number {
  if (shape.kind === 'circle') return 1
  const area = areaOf(shape)
  const points = flattenShape(shape, Math.sqrt(area) / 500)
  const length = sum(points.map(([x, y], i) => Math.hypot(x - points.at(i - 1)![0], y - points.at(i - 1)![1])))
  return (4 * Math.PI * area) / length ** 2
}
