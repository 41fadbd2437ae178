import { ellipseOf, TURN } from '../geometry/ellipse.js'
import { roundnessOf } from '../geometry/roundness.js'
import type { Drawing } from '../geometry/shape.js'
import { transformDrawing } from '../geometry/transform.js'
import { uprightPose } from './arrange/upright.js'
import { type Candidate, candidateOf, drawingOf, firstTruthful, type PartDrawing, splitsIn } from './candidate.js'
import { drawCurves } from './curves/index.js'
import { type Fit, fitSized } from './fit/index.js'
import type { Start } from './fit/starts/sequence.js'
import { hasHairline, isHairline } from './hairline.js'
import type { Request, Style } from './request.js'
import { CURVE_TOLERANCE } from './verdict.js'

/**
 * Ellipses that split a zone, or are thinner than this (about five to three), compete with curves. Those win if they are
 * this much rounder, or split less and are about as round.
 */
const ROUND_ENOUGH = 0.9
const ROUNDER = 0.02

/** The simplest truthful drawing with sizes, or the best fit of a kind that was asked for by name. */
export function chooseSized(request: Request, { layout, method }: Style, start?: Start): PartDrawing | undefined {
  if (layout === 'circles' || layout === 'ellipses') {
    const fit = fitSized(request, layout, 'best', start)
    return request.setCount === 2 && isPlain(fit) ? exactCircles(fit, request) : candidateOf(drawingOf(fit), request)
  }

  let near: Fit | undefined
  let flawed: Candidate | undefined
  for (const kind of layout === 'auto' ? (['circles', 'ellipses'] as const) : []) {
    const fit = fitSized(request, kind, 'exact', near?.shapes ?? start)
    if (!fit) continue
    if (!near || fit.misplaced < near.misplaced) near = fit
    if (!fit.exact) continue
    if (kind === 'circles' && !request.require.length && isPlain(fit)) return exactCircles(fit, request)
    const candidate = candidateOf(uprightOf(fit), request, true)
    if (!candidate.verdict.truthful || candidate.unmet.length) continue
    const isShapely = kind === 'circles' || (roundnessOf(candidate.drawing) >= ROUND_ENOUGH && !splitsIn(candidate))
    if (isShapely && !hasHairline(candidate.reading)) return candidate
    flawed = candidate
    break
  }
  const curves = firstTruthful(drawCurves(request, method, near && drawingOf(near)), {
    ...request,
    tolerance: CURVE_TOLERANCE,
  })
  return flawed && !(curves && beats(curves, flawed)) ? flawed : curves
}

function uprightOf(fit: Fit): Drawing {
  const drawing = drawingOf(fit)
  // The closed form for two is upright as it is.
  return drawing.length > 2 ? transformDrawing(drawing, uprightPose(drawing)) : drawing
}

/** Whether no zone of some circles could be a hairline, nor lost in rounding, even if all of them ran round it. */
function isPlain({ shapes, areas }: Fit): boolean {
  let perimeter = 0
  for (const shape of shapes) perimeter += TURN * ellipseOf(shape).rx
  return !isHairline(Math.min(...areas), perimeter)
}

/**
 * Circles that the fit found exact. They are read back with the whole drawing, and before that only to nest a part in
 * them.
 */
function exactCircles(fit: Fit, request: Request): PartDrawing {
  const drawing = uprightOf(fit)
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

function beats(curves: Candidate, fitted: Candidate): boolean {
  if (curves.unmet.length || curves.reading.wellFormedness.duplicateLabels) return false
  if (hasHairline(fitted.reading) && !hasHairline(curves.reading)) return true
  const rounder = roundnessOf(curves.drawing) - roundnessOf(fitted.drawing)
  return rounder > (splitsIn(curves) < splitsIn(fitted) ? -ROUNDER : ROUNDER)
}
