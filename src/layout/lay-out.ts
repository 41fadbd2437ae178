import { transformDrawing } from '../geometry/transform.js'
import { scaledSize } from '../language/scaled-size.js'
import type { Spec } from '../language/spec.js'
import { type Lens, lensesIn } from '../sets/lenses.js'
import { Budget } from './budget.js'
import { kindOf, type Layout } from './layout.js'
import type { Offer, Repertoire, Style } from './method.js'
import { canBeExact } from './method.js'
import { drawByParts } from './parts/by-parts.js'
import { type Merged, readWithLenses, withoutImplied } from './parts/implied-sets.js'
import type { Request } from './request.js'
import type { Needs } from './room.js'
import { CURVE_TOLERANCE, verdictOn } from './verdict.js'

const QUARTER = 90

/**
 * Draws a spec by some methods, and reads the drawing back. Gives nothing rather than a drawing that lies, unless it is
 * a fit to sizes with no exact method behind it, which then says that it is `inexact`.
 */
export function layOut(spec: Spec, needs: Needs, repertoire: Repertoire): Layout | undefined {
  const { proportional, method: topology, require, seed, rotate } = spec.settings
  const { sized, unsized, extraCurve, isWhole } = repertoire
  const scaled = proportional && !spec.shapes
  const request: Request = {
    setCount: spec.sets.length,
    zones: spec.zones.map(({ zone }) => zone),
    weights: scaled ? sharesOf(spec) : spec.zones.map(() => 1),
    proportional: scaled,
    tolerance: spec.settings.tolerance,
    require,
    seed,
    budget: new Budget(spec.sets.length),
  }
  if (spec.shapes) return layoutOf(rotated({ drawing: spec.shapes, kind: 'placed' }, rotate), request)

  const style: Style = { methods: scaled ? sized : unsized, extraCurve, topology }
  const fitted = scaled && !canBeExact(style)
  const promised = fitted ? request : { ...request, tolerance: Math.max(request.tolerance, CURVE_TOLERANCE) }
  // A lens shares all of its outline, which an author may have ruled out. Boxes keep a place for its name, and so draw it.
  const lenses = isWhole || require.length ? [] : lensesIn(request)
  const merged = withoutImplied(request, needs, lenses)
  for (const offer of isWhole ? drawWhole(merged, style) : drawByParts(merged.request, style, needs)) {
    const result = layoutOf(merged.unmerge(rotated(offer, rotate)), promised, lenses)
    if (fitted || !result.inexact) return result
  }
  return undefined
}

function* drawWhole({ request, needs }: Merged, { methods, topology }: Style): Generator<Offer> {
  for (const method of methods) yield* method.plan(request).offers({ isLast: true, needs, topology })
}

/** Boxes stay upright: they take the nearest quarter turn, and none if they have kept places for their text. */
function rotated(offer: Offer, degrees: number): Offer {
  const turn = offer.kind === 'boxes' ? QUARTER * Math.round(degrees / QUARTER) : degrees
  return !turn || offer.reservations ? offer : { ...offer, drawing: transformDrawing(offer.drawing, { turn }) }
}

/** A layout with its left side at the top. Its top is then on the left, so that written order still runs down and across. */
export function turned(layout: Layout): Layout {
  const drawing = transformDrawing(layout.drawing, { mirror: true, turn: -QUARTER })
  return { ...layout, ...readWithLenses(drawing, layout.lenses) }
}

/** Scaled sizes as shares of the largest, which keeps their squares and sums far from overflow. */
function sharesOf(spec: Spec): number[] {
  const sizes = spec.zones.map(({ size }) => scaledSize(spec, size!))
  const largest = Math.max(...sizes)
  return sizes.map((size) => size / largest)
}

function layoutOf(
  { drawing: drawn, kind, reservations }: Offer,
  request: Request,
  lenses: readonly Lens[] = [],
): Layout {
  const { drawing, reading } = readWithLenses(drawn, lenses)
  const { hatched, lost, error, truthful } = verdictOn(reading, request)
  return {
    kind: kind ?? kindOf(drawn),
    drawing,
    reading,
    lenses,
    reservations,
    hatched,
    lost,
    error,
    inexact: !truthful,
  }
}
