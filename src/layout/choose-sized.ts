import { roundnessOf } from '../geometry/roundness.js'
import { sum } from '../geometry/sum.js'
import { transformDrawing } from '../geometry/transform.js'
import { uprightPose } from './arrange/upright.js'
import { type Candidate, candidateOf, drawingOf, firstTruthful, type PartDrawing, splitsIn } from './candidate.js'
import { drawCurves } from './curves/index.js'
import { type Fit, fitSized } from './fit/index.js'
import type { Start } from './fit/starts.js'
import type { Request, Style } from './request.js'
import { CURVE_TOLERANCE } from './verdict.js'

/**
 * Ellipses that split a zone, or are thinner than this (about five to three), compete with curves. Those win if they are
 * this much rounder, or split less and are about as round.
 */
const ROUND_ENOUGH = 0.9
const ROUNDER = 0.02
/** A zone with less than this share may be lost in rounding, so that only a reading can tell whether it is there. */
const SPECK = 1e-6

/** The simplest truthful drawing with sizes, or the best fit of a kind that was asked for by name. */
export function chooseSized(request: Request, { layout, method }: Style, start?: Start): PartDrawing | undefined {
  const isPlain = !request.require.length && Math.min(...request.weights) > SPECK * sum(request.weights)
  if (request.setCount === 2 && layout !== 'curves' && isPlain)
    return exactCircles(fitSized(request, 'circles', 'best'), request)
  if (layout === 'circles' || layout === 'ellipses')
    return candidateOf(drawingOf(fitSized(request, layout, 'best', start)), request)

  let near: Fit | undefined
  let flawed: Candidate | undefined
  for (const kind of layout === 'auto' ? (['circles', 'ellipses'] as const) : []) {
    const fit = fitSized(request, kind, 'exact', near?.shapes ?? start)
    if (!fit) continue
    if (!near || fit.misplaced < near.misplaced) near = fit
    if (!fit.exact) continue
    if (kind === 'circles' && isPlain) return exactCircles(fit, request)
    const candidate = candidateOf(drawingOf(fit), request)
    if (!candidate.verdict.truthful || candidate.unmet.length) continue
    if (kind === 'circles' || (roundnessOf(candidate.drawing) >= ROUND_ENOUGH && !splitsIn(candidate))) return candidate
    flawed = candidate
  }
  const curves = firstTruthful(drawCurves(request, method, near && drawingOf(near)), {
    ...request,
    tolerance: CURVE_TOLERANCE,
  })
  return flawed && !(curves && beats(curves, flawed)) ? flawed : curves
}

/**
 * Circles that the fit found exact. They are read back with the whole drawing, and before that only to nest a part in
 * them.
 */
function exactCircles(fit: Fit, request: Request): PartDrawing {
  const shapes = drawingOf(fit)
  // The closed form for two is upright as it is.
  const drawing = request.setCount > 2 ? transformDrawing(shapes, uprightPose(shapes)) : shapes
  let read: Candidate | undefined
  return {
    drawing,
    areas: fit.areas,
    spaceOf(zone) {
      read ??= candidateOf(drawing, request, true)
      return read.spaceOf(zone)
    },
  }
}

const beats = (curves: Candidate, ellipses: Candidate): boolean =>
  !curves.unmet.length &&
  !curves.reading.wellFormedness.duplicateLabels &&
  roundnessOf(curves.drawing) - roundnessOf(ellipses.drawing) >
    (splitsIn(curves) < splitsIn(ellipses) ? -ROUNDER : ROUNDER)
