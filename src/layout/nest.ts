import type { Shape } from '../geometry/shape.js'
import { type Similarity, transformShape } from '../geometry/transform.js'
import { restrict } from '../sets/equal.js'
import type { Part } from '../sets/parts.js'
import { centreOf } from './arrange/discs.js'
import type { Request } from './request.js'

/** A part that is drawn, with all that lies in it. */
export interface Nest {
  part: Part
  /** The shapes of each of its sets, and of those within. */
  curves: ReadonlyMap<number, readonly Shape[]>
  /** The part's own shapes, which cover the rest. */
  outer: readonly Shape[]
}

/** The request for one part alone, its zones in the part's order. */
export const requestFor = (part: Part, whole: Request, weights: readonly number[]): Request => ({
  ...whole,
  setCount: part.sets.length,
  zones: part.zones.map((zone) => restrict(zone, part.sets)),
  weights,
})

export function moveNest({ part, curves, outer }: Nest, similarity: Similarity): Nest {
  const move = (shapes: readonly Shape[]): Shape[] => shapes.map((shape) => transformShape(shape, similarity))
  return { part, curves: new Map([...curves].map(([set, shapes]) => [set, move(shapes)])), outer: move(outer) }
}

/** A part's drawing and its placed children as one nest, scaled, and centred on the origin. */
export function joinNest(
  part: Part,
  drawing: readonly (readonly Shape[])[],
  children: readonly Nest[],
  scale: number,
): Nest {
  const own = part.sets.map((set, i) => [set, drawing[i]] as const)
  const outer = drawing.flat()
  const [x, y] = centreOf(outer)
  const curves = new Map([...own, ...children.flatMap((child) => [...child.curves])])
  return moveNest({ part, curves, outer }, { scale, dx: -scale * x, dy: -scale * y })
}
