import { boundsOf } from '../geometry/bounds.js'
import type { Drawing } from '../geometry/shape.js'
import type { Spec } from '../language/spec.js'
import { readBack } from '../regions/read-back.js'
import { equalSets, restrict } from '../sets/equal.js'
import { type Part, splitIntoParts } from '../sets/parts.js'
import { OUTSIDE } from '../sets/zone.js'
import { packBoxes } from './arrange/pack.js'
import type { Layout } from './layout.js'
import { moveNest, type Nest } from './nest.js'
import { nestSized } from './nest-sized.js'
import { nestUnsized } from './nest-unsized.js'
import type { Request, Style } from './request.js'
import type { Room } from './room.js'
import { CURVE_TOLERANCE, sum, verdictOn } from './verdict.js'

/** The gap between parts, and the least cell for one, as shares of the side of a square with the area of all. */
const GAP = 0.1
const LEAST_CELL = 0.2

/**
 * Draws a spec and reads the drawing back. `room` is the radius, in px, that each zone needs for its text when there
 * are no sizes. Gives nothing rather than a drawing that lies.
 */
export function layOut(spec: Spec, room: () => readonly Room[]): Layout | undefined {
  const { proportional, layout, method, require, seed } = spec.settings
  const scaled = proportional && !spec.shapes
  const request: Request = {
    setCount: spec.sets.length,
    zones: spec.zones.map(({ zone }) => zone),
    weights: scaled ? sharesOf(spec) : spec.shapes ? [] : room().map(({ radius }) => Math.PI * radius * radius),
    proportional: scaled,
    tolerance: spec.settings.tolerance,
    require,
    seed,
  }
  if (spec.shapes) return { ...layoutOf(spec.shapes, request), kind: 'placed' }

  const fitted = scaled && (layout === 'circles' || layout === 'ellipses')
  for (const drawing of drawings(request, { layout, method })) {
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

/** The drawing made part by part and, in case that reads back wrong, one made in one piece. Equal sets share curves. */
function* drawings(request: Request, style: Style): Generator<Drawing> {
  const groups = equalSets(request)
  const firsts = groups.map(([first]) => first)
  const zones = firsts.length < request.setCount ? request.zones.map((zone) => restrict(zone, firsts)) : request.zones
  const merged: Request = { ...request, setCount: firsts.length, zones }
  const nest = request.proportional ? nestSized : nestUnsized
  const whole: Part = { sets: firsts.map((_, set) => set), host: OUTSIDE, zones: [...zones], children: [] }
  const safest: Style = style.layout === 'auto' ? { ...style, layout: 'curves' } : style

  for (const [parts, how] of [
    [splitIntoParts(merged), style],
    [[whole], safest],
  ] as const) {
    const nests = parts.flatMap((part) => nest(part, merged, how) ?? [])
    if (nests.length < parts.length) continue
    const curves = new Map(sideBySide(nests).flatMap((one) => [...one.curves]))
    yield Array.from(
      { length: request.setCount },
      (_, set) => curves.get(groups.findIndex((group) => group.includes(set)))!,
    )
  }
}

function sideBySide(nests: readonly Nest[]): readonly Nest[] {
  if (nests.length === 1) return nests
  const boxes = nests.map(({ outer }) => boundsOf(outer))
  const side = Math.sqrt(sum(boxes.map(({ x0, y0, x1, y1 }) => (x1 - x0) * (y1 - y0))))
  const crowding = Math.sqrt(Math.max(1, nests.length / 4))
  const shifts = packBoxes(boxes, (GAP * side) / crowding, (LEAST_CELL * side) / crowding)
  return nests.map((nest, i) => moveNest(nest, { dx: shifts[i][0], dy: shifts[i][1] }))
}
