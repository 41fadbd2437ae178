import { log, power } from '../../../../numerics/elementary.js'
import type { Random } from '../../../../numerics/random.js'
import { Depths } from './depths.js'
import { EPSILON, type LabelledGraph, type Snapshot } from './labelled-graph.js'
import { drop, lift, placeBeside } from './moves.js'

export interface Found {
  graph: Snapshot
  cost: number
}

/** A run spends a share of a budget of steps, while its temperature falls geometrically. */
export interface Schedule {
  share: number
  from: number
  to: number
}

/** The shares of the moves. The rest add or remove a piece. */
const FLIPS = 0.42
const RELOCATIONS = 0.55
/** A zone dropped beside a neighbour that it has already mostly lands where it was, so only this share of those is tried. */
const RESEATINGS = 0.07
/** Among so few zones there is hardly another place to go, and all are tried. */
const FEW_ZONES = 12
/** How many of the zones most like a zone it may be dropped beside. */
const SIMILAR = 24
/** The most that one move is expected to save on the wider cost. */
const SLACK = 6
/** The quantiles of the exponential distribution: how many times the temperature a move may lose and still be kept. */
const LUCK = new Float64Array(2048).map((_, i, { length }) => -log((i + 0.5) / length))

/** Simulated annealing over vertex-labelled graphs: the search that dual-graph-2010 §6 leaves open. */
export class Annealing {
  private readonly depths: Depths
  /** The part of the cost that is judged only once a move has passed on the graph's own cost. */
  private wider: number
  /** The cost above which the move in hand is taken back. */
  private limit = 0

  /** `surcharge` is a further cost, worked out from the whole graph at each move. */
  constructor(
    private readonly graph: LabelledGraph,
    private readonly random: Random,
    private readonly surcharge?: (graph: Snapshot) => number,
  ) {
    this.depths = new Depths(graph.mesh, graph.label, graph.table, graph.prices.enclosed)
    this.wider = this.widerCost()
  }

  /** Stops early at a map with no fault. */
  run({ share, from, to }: Schedule, budget: number): Found {
    const steps = share * budget
    const { graph, random } = this
    const cooling = power(to / from, 1 / steps)
    const reseatings = graph.table.size > FEW_ZONES ? RESEATINGS : 1
    let best = this.found()
    for (let step = 0, temperature = from; step < steps && best.cost > EPSILON; step++, temperature *= cooling) {
      this.limit = graph.cost + this.wider + temperature * LUCK[this.pick(LUCK.length)]
      const kind = random()
      if (kind < FLIPS) this.flip(this.pick(graph.mesh.size))
      else if (kind < FLIPS + RELOCATIONS) {
        const zone = this.pick(graph.table.size)
        const neighbour = this.similarTo(zone)
        const isWorthTrying = graph.mesh.areJoined(zone, neighbour)
          ? random() < reseatings
          : graph.hasPlaceFor(zone, neighbour, true)
        if (isWorthTrying) this.relocate(zone, neighbour, random)
      } else this.addOrRemovePiece()
      if (graph.cost + this.wider < best.cost - EPSILON) best = this.found()
    }
    return best
  }

  /** Makes each move that saves `margin` or more, in a fixed order, so that one choice does not upset those far from it. */
  descend(margin: number): Found {
    const { graph } = this
    const cost = (): number => graph.cost + this.wider
    for (let before = Infinity; cost() < before - EPSILON; ) {
      before = cost()
      for (let h = 0; h < graph.mesh.size; h += 2) {
        this.limit = cost() - margin
        this.flip(h)
      }
      for (const [zone, nearest] of graph.table.nearest.entries())
        for (const neighbour of nearest.subarray(0, SIMILAR / 2)) {
          this.limit = cost() - margin
          const isNew = neighbour === nearest[0] || !graph.mesh.areJoined(zone, neighbour)
          if (isNew && graph.hasPlaceFor(zone, neighbour, false)) this.relocate(zone, neighbour, () => 0)
        }
    }
    return this.found()
  }

  private flip(h: number): void {
    const { graph } = this
    if (!graph.mesh.canFlip(h)) return
    const cost = graph.cost + graph.flipCost(h)
    if (!this.isPromising(cost)) return
    if (this.surcharge || this.depths.mayChangeBy(h)) {
      graph.flip(h)
      this.decide(true)
    } else if (cost + this.wider <= this.limit) {
      graph.flip(h)
      graph.commit()
    }
  }

  /** Lifts a zone out and drops it beside another. */
  private relocate(zone: number, neighbour: number, noise: Random): void {
    const { graph } = this
    const lifted = graph.table.size > 3 && lift(graph, zone)
    if (lifted) drop(graph, zone, placeBeside(graph, zone, neighbour, noise))
    this.decide(lifted)
  }

  private addOrRemovePiece(): void {
    const { graph } = this
    const { label, mesh, table } = graph
    const vertex = table.size + this.pick(label.length - table.size)
    if (label[vertex] < 0) {
      const h = this.pick(mesh.size)
      label[vertex] = this.similarTo(label[mesh.origin[h]])
      drop(graph, vertex, h)
      if (!this.decide(true)) label[vertex] = -1
    } else {
      // It may be the main piece that is not needed.
      if (this.random() < 0.5) mesh.exchange(vertex, label[vertex])
      if (this.decide(lift(graph, vertex))) label[vertex] = -1
    }
  }

  /** Keeps the move in hand or takes it back, and tells which. */
  private decide(complete: boolean): boolean {
    const { graph, depths } = this
    const wider = complete && this.isPromising(graph.cost) ? this.widerCost() : Infinity
    if (graph.cost + wider > this.limit) {
      graph.rollBack()
      depths.rollBack()
      return false
    }
    graph.commit()
    depths.commit()
    this.wider = wider
    return true
  }

  private isPromising(cost: number): boolean {
    return cost + Math.max(0, this.wider - SLACK) <= this.limit
  }

  private widerCost(): number {
    return this.depths.update() + (this.surcharge?.(this.graph.snapshot()) ?? 0)
  }

  private similarTo(zone: number): number {
    const nearest = this.graph.table.nearest[zone]
    return nearest[this.pick(this.random() * Math.min(nearest.length, SIMILAR))]
  }

  private pick(count: number): number {
    return (this.random() * count) | 0
  }

  private found(): Found {
    return { graph: this.graph.snapshot(), cost: this.graph.cost + this.wider }
  }
}
