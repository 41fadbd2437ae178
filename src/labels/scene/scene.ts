import { boundsOf, boundsOfPoints } from '../../geometry/bounds.js'
import { boxAround, grown, meetsSegment, overlap, union } from '../../geometry/box.js'
import type { Box, Drawing, Point } from '../../geometry/shape.js'
import type { Border } from '../../regions/reading.js'
import { zoneAt } from '../../regions/zone-at.js'
import type { Group } from '../../sets/equal.js'
import { setsOf, type Zone } from '../../sets/zone.js'
import type { PlacedBlock } from '../../text/text-block.js'
import { type Block, paragraphHeight } from '../../text/text-block.js'
import { bulgeOf, type Lanes, WIDEST_BAND } from './lanes.js'
import { spatialIndexOf } from './spatial-index.js'
import { Trace } from './trace.js'

export type Leader = readonly [from: Point, to: Point]

/** A place for a label, and how bad it is, in px of leader. */
export interface Spot {
  label: Label
  cost: number
}

export interface Label extends PlacedBlock {
  /** The zone that its content belongs to. */
  zone?: Zone
  /** From that zone, or without one from the curve of the set that it names. */
  leader?: Leader
  /** Beside a name that stands outside its box, a line along the side that it names. */
  bracket?: Leader
}

/** The least px between two texts, across. Their line height parts them enough up and down. */
const TEXT_GAP = 5
const LEADER_GAP = 2
/** With more borders than this, it pays to keep a box round each curve. */
const MANY_BORDERS = 40

/** A drawing in px and the labels that it has so far: all that the next label has to keep clear of. */
export class Scene {
  readonly traces: Trace[] = []
  readonly labels: Label[] = []
  readonly leaders: Leader[] = []
  readonly texts: Box[] = []
  readonly curveBounds: Box
  /** Round the curves and the labels. */
  bounds: Box = boundsOfPoints([])
  readonly drawing: Drawing
  readonly lanes: Lanes
  /** The px across beyond which labels make the figure shrink in its column. */
  readonly widest: number
  private readonly tracesNear: (box: Box, reach: number) => readonly Trace[]
  private readonly shapeBoxes: Box[][] | undefined
  /** The stroke that was last too near a box. A search tries much the same place next. */
  private obstacle: Trace | undefined = undefined
  private readonly byZone = new Map<Zone, Trace[]>()

  constructor(drawing: Drawing, borders: readonly Border[], groups: readonly Group[], lanes: Lanes, widest: number) {
    this.widest = widest
    this.lanes = lanes
    this.drawing = drawing
    const { strokeWidth } = lanes
    const owners = new Map<Zone, Group>()
    for (const group of groups) owners.set(group.mask, group)
    for (const border of borders) {
      const { left, right } = border
      const sets = left ^ right
      const half = strokeWidth / 2 + bulgeOf(strokeWidth, setsOf(sets).length || 1)
      const trace = new Trace(border, owners.get(sets), half)
      this.traces.push(trace)
      this.bounds = union(this.bounds, grown(trace.box, half))
      this.file(trace, left)
      if (right !== left) this.file(trace, right)
    }
    this.curveBounds = this.bounds
    this.shapeBoxes = borders.length > MANY_BORDERS ? drawing.map((shapes) => shapes.map(boundsOf)) : undefined
    this.tracesNear = spatialIndexOf(this.traces, this.bounds)
  }

  tracesRound(zone: Zone): readonly Trace[] {
    return this.byZone.get(zone) ?? []
  }

  zoneAt(x: number, y: number): Zone {
    return zoneAt(this.drawing, [x, y], this.shapeBoxes)
  }

  /**
   * The px from a box to the nearest stroke, but for those of `except`, up to `reach`. It is negative if they meet. Any
   * stroke nearer than `tooNear` will do for the nearest.
   */
  clearance(from: Box, reach: number, except?: Group, tooNear = 0): number {
    let least = this.obstacle ? clearanceTo(this.obstacle, from, reach, except) : reach
    if (least < tooNear) return least
    for (const trace of this.tracesNear(from, reach + WIDEST_BAND / 2)) {
      least = clearanceTo(trace, from, least, except)
      if (least >= tooNear) continue
      this.obstacle = trace
      break
    }
    return least
  }

  /** Whether a box keeps clear of every text and leader. */
  isFree(box: Box): boolean {
    const { texts, leaders } = this
    const padded = grown(box, TEXT_GAP, 0)
    for (let i = 0; i < texts.length; i++) if (overlap(texts[i], padded)) return false
    const crossed = grown(box, LEADER_GAP, 0)
    for (let i = 0; i < leaders.length; i++) if (meetsSegment(crossed, leaders[i])) return false
    return true
  }

  add(label: Label): void {
    this.labels.push(label)
    this.occupy(label)
  }

  remove(label: Label): void {
    this.labels.splice(this.labels.indexOf(label), 1)
    this.texts.length = this.leaders.length = 0
    this.bounds = this.curveBounds
    for (const other of this.labels) this.occupy(other)
  }

  private occupy(label: Label): void {
    const { block, x, y, align, leader } = label
    for (const box of align === 'middle' ? textBoxesOf(block, x, y) : [boxOfLabel(label)]) {
      this.texts.push(box)
      this.bounds = union(this.bounds, box)
    }
    if (leader) this.leaders.push(leader)
  }

  private file(trace: Trace, zone: Zone): void {
    const round = this.byZone.get(zone)
    if (round) round.push(trace)
    else this.byZone.set(zone, [trace])
  }
}

function clearanceTo(trace: Trace, from: Box, reach: number, except: Group | undefined): number {
  const { box } = trace
  const far = reach + trace.half
  const isFar = box.x0 > from.x1 + far || box.x1 < from.x0 - far || box.y0 > from.y1 + far || box.y1 < from.y0 - far
  return isFar || (except && trace.owner === except) ? reach : trace.clearance(from, reach)
}

/** The box of each paragraph of a block that has its middle at a point. */
export const textBoxesOf = ({ paragraphs }: Block, x: number, y: number): Box[] =>
  paragraphs.map((one) => boxAround(x + one.x, y + one.top + paragraphHeight(one) / 2, one.width, paragraphHeight(one)))

export const boxOfLabel = ({ block, x, y }: Label): Box => boxAround(x, y, block.width, block.height)
