import type { Drawing } from '../geometry/shape.js'
import type { Spec } from '../language/spec.js'
import { readBack } from '../regions/read-back.js'
import { descriptionOf } from '../sets/zone.js'
import type { Layout } from './layout.js'
import type { Style } from './method.js'
import { canBeExact } from './method.js'
import type { MethodTable } from './methods.js'
import { drawByParts } from './parts/by-parts.js'
import type { Request } from './request.js'
import type { Room } from './room.js'
import { CURVE_TOLERANCE, verdictOn } from './verdict.js'

/**
 * Draws a spec by the methods of a table, and reads the drawing back. `room` gives what each zone needs for its text, and
 * is asked only when there are no sizes. Gives nothing rather than a drawing that lies.
 */
export function layOut(spec: Spec, room: () => readonly Room[], table: MethodTable): Layout | undefined {
  const { proportional, layout, method, require, seed } = spec.settings
  const scaled = proportional && !spec.shapes
  const rooms = scaled || spec.shapes ? [] : room()
  const request: Request = {
    ...descriptionOf(spec),
    weights: scaled ? sharesOf(spec) : rooms.map(({ radius }) => Math.PI * radius * radius),
    proportional: scaled,
    tolerance: spec.settings.tolerance,
    require,
    seed,
  }
  if (spec.shapes) return { ...layoutOf(spec.shapes, request), kind: 'placed' }

  const { sized, unsized, extraCurve } = table[layout]
  const style: Style = { methods: scaled ? sized : unsized, extraCurve, topology: method }
  const fitted = scaled && !canBeExact(style)
  for (const drawing of drawByParts(request, style, rooms)) {
    const result = layoutOf(
      drawing,
      fitted ? request : { ...request, tolerance: Math.max(request.tolerance, CURVE_TOLERANCE) },
    )
    if (fitted || !result.inexact) return result
  }
  return undefined
}

/** Sizes as shares of the largest, which keeps their squares and sums far from overflow. */
function sharesOf({ zones }: Spec): number[] {
  const largest = Math.max(...zones.map(({ size }) => size!))
  return zones.map(({ size }) => size! / largest)
}

function layoutOf(drawing: Drawing, request: Request): Layout {
  const reading = readBack(drawing)
  const { hatched, lost, error, truthful } = verdictOn(reading, request)
  const uses = (kind: string): boolean => drawing.some((shapes) => shapes.some((shape) => shape.kind === kind))
  const kind = uses('spline') || uses('polygon') ? 'curves' : uses('ellipse') ? 'ellipses' : 'circles'
  return { kind, drawing, reading, hatched, lost, error, inexact: !truthful }
}
