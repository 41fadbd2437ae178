import type { Circle, Ellipse } from '../geometry/shape.js'
import { type Candidate, candidateOf, drawingOf, firstTruthful } from './candidate.js'
import { drawCurves } from './curves/index.js'
import { type Fit, fitSized } from './fit/index.js'
import type { Request, Style } from './request.js'
import { CURVE_TOLERANCE } from './verdict.js'

/** For each set, a shape to begin a fit from. */
export type Start = readonly (Circle | Ellipse | undefined)[]

/** The simplest truthful drawing with sizes, or the best fit of a kind that was asked for by name. */
export function chooseSized(request: Request, { layout, method }: Style, start?: Start): Candidate | undefined {
  if (layout === 'circles' || layout === 'ellipses')
    return candidateOf(drawingOf(fitSized(request, layout, 'best', start)), request)

  let near: Fit | undefined
  for (const kind of layout === 'auto' ? (['circles', 'ellipses'] as const) : []) {
    const fit = fitSized(request, kind, 'exact', near?.shapes ?? start)
    if (!fit) continue
    if (!near || fit.misplaced < near.misplaced) near = fit
    if (!fit.exact) continue
    const candidate = candidateOf(drawingOf(fit), request)
    if (candidate.verdict.truthful && !candidate.unmet.length) return candidate
  }
  return firstTruthful(drawCurves(request, method, near && drawingOf(near)), { ...request, tolerance: CURVE_TOLERANCE })
}
