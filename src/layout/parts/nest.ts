import type { Drawing, Shape } from '../../geometry/shape.js'
import { type Similarity, transformShape } from '../../geometry/transform.js'
import { restrict } from '../../sets/equal.js'
import type { Part } from '../../sets/parts.js'
import { centreOf } from '../arrange/covering-discs.js'
import type { Request } from '../request.js'

/** A part that is drawn, with all that lies in it. */
export interface Nest {
  part: Part
  /** The part's own shapes, which cover the rest. */
  outer: readonly Shape[]
  /** The set of each. */
  owners: readonly number[]
  children: readonly Nest[]
}

/** The request for one part alone, its zones in the part's order. */
export const requestFor = (part: Part, whole: Request, weights: readonly number[]): Request => ({
  ...whole,
  setCount: part.sets.length,
  zones: part.zones.map((zone) => restrict(zone, part.sets)),
  weights,
})

export const moveNest = ({ part, outer, owners, children }: Nest, similarity: Similarity): Nest => ({
  part,
  outer: outer.map((shape) => transformShape(shape, similarity)),
  owners,
  children: children.map((child) => moveNest(child, similarity)),
})

/** A part's drawing and its placed children as one nest, scaled, and centred on the origin. */
export function joinNest(part: Part, drawing: Drawing, children: readonly Nest[], scale: number): Nest {
  const outer: Shape[] = []
  const owners: number[] = []
  drawing.forEach((shapes, i) => {
    for (const shape of shapes) {
      outer.push(shape)
      owners.push(part.sets[i])
    }
  })
  const [x, y] = centreOf(outer)
  return moveNest({ part, outer, owners, children }, { scale, dx: -scale * x, dy: -scale * y })
}

/** The shapes of each set in some nests, by the set's number. */
export function shapesIn(nests: readonly Nest[], found: Shape[][] = []): Shape[][] {
  for (const { outer, owners, children } of nests) {
    owners.forEach((set, i) => {
      found[set] ??= []
      found[set].push(outer[i])
    })
    shapesIn(children, found)
  }
  return found
}
