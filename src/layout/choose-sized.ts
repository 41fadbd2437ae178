import { roundnessOf } from '../geometry/roundness.js'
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

/** The simplest truthful drawing with sizes, or the best fit of a kind that was asked for by name. */
export function chooseSized(request: Request, { layout, method }: Style, start?: Start): PartDrawing | undefined {
  if (request.setCount === 2 && layout !== 'curves') return twoCircles(request)
  if (layout === 'circles' || layout === 'ellipses')
    return candidateOf(drawingOf(fitSized(request, layout, 'best', start)), request)

  let near: Fit | undefined
  let flawed: Candidate | undefined
  for (const kind of layout === 'auto' ? (['circles', 'ellipses'] as const) : []) {
    const fit = fitSized(request, kind, 'exact', near?.shapes ?? start)
    if (!fit) continue
    if (!near || fit.misplaced < near.misplaced) near = fit
    if (!fit.exact) continue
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

/** The closed form is exact and upright, so it is read only to nest a part in it, and with the whole drawing. */
function twoCircles(request: Request): PartDrawing {
  const drawing = drawingOf(fitSized(request, 'circles', 'best'))
  const areas = new Map(request.zones.map((zone, i) => [zone, { area: request.weights[i] }]))
  let read: Candidate | undefined
  return {
    drawing,
    areas,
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
