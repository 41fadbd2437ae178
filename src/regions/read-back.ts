import { ellipseOf } from '../geometry/ellipse.js'
import type { Drawing, Shape } from '../geometry/shape.js'
import type { WellFormedness } from '../sets/conditions.js'
import { bit, OUTSIDE, type Zone } from '../sets/zone.js'
import { Contour } from './contour.js'
import { Diagram } from './diagram.js'
import type { Graph } from './graph.js'
import type { GraphZone, HalfEdge } from './half-edge.js'
import { chainsOf, pathAlong, piecesOf } from './outlines.js'
import type { Border, DrawnZone, Piece, Reading } from './reading.js'
import { wellFormednessOf } from './well-formedness.js'

/** What a drawing shows. Zones and areas are found at once, and the rest when it is first asked for. */
export function readBack(drawing: Drawing): Reading {
  // A curve flips the bit of each set that has it, so a descriptor is already the zone by the even-odd rule.
  const contours: Contour[] = []
  for (let set = 0; set < drawing.length; set++) {
    const shapes = drawing[set]
    if (drawing.indexOf(shapes) < set) continue
    let sets = bit(set)
    for (let other = set + 1; other < drawing.length; other++) if (drawing[other] === shapes) sets |= bit(other)
    for (const shape of shapes) if (isDrawable(shape)) contours.push(new Contour(shape, sets))
  }
  const diagram = new Diagram()
  diagram.add(contours)
  return new GraphReading(diagram.read((descriptor) => descriptor))
}

/** A search that went astray may give a shape that is nowhere. It shows nothing, so its drawing is refused. */
function isDrawable(shape: Shape): boolean {
  if ('points' in shape) return shape.points.every((point) => Number.isFinite(point[0] + point[1]))
  const { x, y, rx, ry, angle } = ellipseOf(shape)
  return rx > 0 && ry > 0 && Number.isFinite(x + y + rx + ry + angle)
}

class GraphReading implements Reading {
  readonly zones = new Map<Zone, DrawnZone>()
  readonly #graph: Graph
  #chains?: HalfEdge[][]
  #borders?: Border[]
  #wellFormedness?: WellFormedness

  constructor(graph: Graph) {
    this.#graph = graph
    for (const each of graph.zones.values()) if (each.zone !== OUTSIDE) this.zones.set(each.zone, new LazyZone(each))
  }

  private get chains(): HalfEdge[][] {
    this.#chains ??= chainsOf(this.#graph)
    return this.#chains
  }

  get borders(): readonly Border[] {
    this.#borders ??= this.chains.map((chain) => ({
      path: pathAlong(chain),
      left: chain[0].left.zone,
      right: chain[0].twin.left.zone,
    }))
    return this.#borders
  }

  get wellFormedness(): WellFormedness {
    this.#wellFormedness ??= wellFormednessOf(this.#graph, this.chains)
    return this.#wellFormedness
  }
}

class LazyZone implements DrawnZone {
  readonly area: number
  readonly #zone: GraphZone
  #pieces?: Piece[]

  constructor(zone: GraphZone) {
    this.area = zone.area
    this.#zone = zone
  }

  get pieces(): readonly Piece[] {
    this.#pieces ??= piecesOf(this.#zone)
    return this.#pieces
  }
}
