import type { Random } from '../../../../numerics/random.js'
import { bit } from '../../../../sets/zone.js'
import { type Penalties, penaltyAt } from './constraints.js'
import type { Addition } from './decompose.js'
import type { Colouring, HybridGraph } from './hybrid-graph.js'

/** Cycles with the right `inZones` and `outZones` (area-proportional-2011 §8), and changes that keep them so. */
export class Cycles implements Colouring {
  readonly inside: Uint8Array
  readonly joined: Uint8Array
  /** The triangles of the zones that are to be split, which alone may change colour. */
  readonly free: number[] = []
  /** The triangles that have changed since the last call of `keep`. */
  private readonly changed: number[] = []
  /** For each face that is to be split, the first face of its zone, and otherwise -1. */
  private readonly zoneOf: Int32Array
  /** At `2 * zone + colour`, how many triangles a zone that is to be split has of a colour. */
  private readonly tally: Int32Array
  private readonly penaltyOf: Float64Array
  penalty = 0
  /** How many zones that are to be split are not. */
  unsplit = 0

  /** Starts as in Theorem 8.1, with cycles round each zone that is inside and round a triangle of each split one. */
  constructor(
    private readonly graph: HybridGraph,
    { set, zones }: Addition,
    private readonly penalties: Penalties,
    random: Random,
  ) {
    this.inside = new Uint8Array(graph.next.length)
    this.joined = new Uint8Array(graph.zones.length)
    this.zoneOf = new Int32Array(graph.zones.length).fill(-1)
    this.tally = new Int32Array(2 * graph.zones.length)
    for (const [face, zone] of graph.zones.entries()) {
      const border = graph.borders[face]
      if (!zones.has(zone | bit(set))) continue
      if (zones.has(zone)) {
        this.zoneOf[face] = graph.zones.indexOf(zone)
        this.free.push(...border)
      } else for (const h of border) this.inside[h] = 1
    }
    const unsplit = new Set(this.zoneOf)
    unsplit.delete(-1)
    // A triangle does best across a middle third of an edge from one that is inside, or that can be.
    const merit = (h: number): number =>
      4 * this.inside[h ^ 1] +
      (unsplit.has(this.zoneOf[graph.face[h ^ 1]]) ? 2 : 0) +
      Number((h >> 1) % 3 === 1) +
      random()
    for (const face of unsplit) {
      unsplit.delete(face)
      const merits = graph.borders[face].map(merit)
      const h = graph.borders[face][merits.indexOf(Math.max(...merits))]
      this.inside[h] = 1
      if (unsplit.delete(this.zoneOf[graph.face[h ^ 1]])) this.inside[h ^ 1] = 1
    }
    for (const h of this.free) this.tally[2 * this.zoneOf[graph.face[h]] + this.inside[h]]++
    this.penaltyOf = Float64Array.from(graph.vertices, (_, vertex) => penaltyAt(vertex, graph, this, penalties))
    this.penalty = this.penaltyOf.reduce((all, one) => all + one, 0)
  }

  paint(h: number, colour: number): void {
    if (this.inside[h] === colour || this.zoneOf[this.graph.face[h]] < 0) return
    this.toggle(h)
    this.changed.push(h)
  }

  keep(): void {
    this.changed.length = 0
  }

  undo(): void {
    while (this.changed.length) this.toggle(this.changed.pop()!)
  }

  private toggle(h: number): void {
    const at = 2 * this.zoneOf[this.graph.face[h]] + this.inside[h]
    if (--this.tally[at] === 0) this.unsplit++
    if (this.tally[at ^ 1]++ === 0) this.unsplit--
    this.inside[h] ^= 1
    for (let end = 0; end < 2; end++) {
      const vertex = this.graph.origins[h ^ end]
      const penalty = penaltyAt(vertex, this.graph, this, this.penalties)
      this.penalty += penalty - this.penaltyOf[vertex]
      this.penaltyOf[vertex] = penalty
    }
  }
}
