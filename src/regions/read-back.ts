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

/**
 * What a drawing shows. Zones and areas are found at once, and the rest when it is first asked for. `zoneOf` may add the
 * sets that have no curves, as those of others outline them.
 */
export function readBack(drawing: Drawing, zoneOf = (sets: Zone): Zone => sets): Reading {
  const diagram = new Diagram()
  diagram.add(contoursOf(drawing))
  // A contour flips the bit of each set that has it, so a descriptor is already the zone by the even-odd rule.
  return new GraphReading(diagram.read(zoneOf))
}

/** A contour for each curve, however many sets have it. */
function contoursOf(drawing: Drawing): Contour[] {
  const curves: { shape: Shape; sets: Zone }[] = []
  // Of two circles with the same key only the later is found, which costs time and nothing else.
  const known = new Map<Shape | number, (typeof curves)[number]>()
  for (let set = 0; set < drawing.length; set++)
    for (const shape of drawing[set]) {
      const key = shape.kind === 'circle' ? shape.x + Math.PI * shape.y + Math.E * shape.r : shape
      const curve = known.get(key)
      if (curve && isSame(curve.shape, shape)) curve.sets ^= bit(set)
      else known.set(key, curves[curves.push({ shape, sets: bit(set) }) - 1])
    }
  const contours: Contour[] = []
  for (const { shape, sets } of curves) if (sets && isDrawable(shape)) contours.push(new Contour(shape, sets))
  return contours
}

const isSame = (a: Shape, b: Shape): boolean =>
  a.kind === 'circle' && b.kind === 'circle' ? a.x === b.x && a.y === b.y && a.r === b.r : a === b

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
