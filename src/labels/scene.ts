import { boundsOfPoints } from '../geometry/bounds.js'
import { flattenPath } from '../geometry/flatten.js'

import type { Box, Drawing, Point } from '../geometry/shape.js'
import type { Border } from '../regions/reading.js'
import { zoneAt } from '../regions/zone-at.js'
import { setsOf, type Zone } from '../sets/zone.js'
import { type Block, heightOf } from './block.js'
import { boxAround, grown, meetsSegment, overlap, union } from './boxes.js'
import { gridOf } from './grid.js'
import { bulgeOf, type Lanes, WIDEST_BAND } from './lanes.js'
import type { Group } from './wording.js'

/** A border as points so close together that no label fits between two. */
export interface Trace {
  points: readonly Point[]
  /** The fewest of them that keep its shape. */
  corners: readonly Point[]
  left: Zone
  right: Zone
  /** The group whose curve it is, unless several share it. */
  owner: Group | undefined
  /** Half the width of its strokes. */
  half: number
  box: Box
}

export type Leader = readonly [from: Point, to: Point]

/** A place for a label, and how bad it is, in px of leader. */
export interface Offer {
  label: Label
  cost: number
}

/** A block with its middle at `x` and `y`. */
export interface Label {
  block: Block
  x: number
  y: number
  /** The edge that its lines keep to, so that a narrow font leaves no gap there. */
  align: 'start' | 'middle' | 'end'
  /** The zone that its content belongs to. */
  zone?: Zone
  /** From that zone, or without one from the curve of the set that it names. */
  leader?: Leader
}

/** The most px between two points of a trace. */
const SPACING = 4
const FLATNESS = 0.25
/** The least px between two texts, across. Their line height parts them enough up and down. */
const TEXT_GAP = 5

function pointsAlong(corners: readonly Point[]): Point[] {
  const points = [corners[0]]
  for (let i = 1; i < corners.length; i++) {
    const from = corners[i - 1]
    const dx = corners[i][0] - from[0]
    const dy = corners[i][1] - from[1]
    const steps = Math.ceil(Math.sqrt(dx * dx + dy * dy) / SPACING)
    for (let k = 1; k < steps; k++) points.push([from[0] + (dx * k) / steps, from[1] + (dy * k) / steps])
    if (steps) points.push(corners[i])
  }
  return points
}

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
  private readonly tracesNear: (box: Box) => Iterable<Trace>
  private readonly byZone = new Map<Zone, Trace[]>()

  constructor(drawing: Drawing, borders: readonly Border[], groups: readonly Group[], lanes: Lanes) {
    this.lanes = lanes
    const { strokeWidth } = lanes
    this.drawing = drawing
    const owners = new Map(groups.map((group) => [group.mask, group]))
    for (const { path, left, right } of borders) {
      const half = strokeWidth / 2 + bulgeOf(strokeWidth, setsOf(left ^ right).length || 1)
      const corners = flattenPath(path, FLATNESS)
      const points = pointsAlong(corners)
      const trace = {
        points,
        corners,
        left,
        right,
        owner: owners.get(left ^ right),
        half,
        box: boundsOfPoints(corners),
      }
      this.traces.push(trace)
      this.bounds = union(this.bounds, grown(trace.box, half))
      for (const zone of left === right ? [left] : [left, right])
        this.byZone.get(zone)?.push(trace) ?? this.byZone.set(zone, [trace])
    }
    this.curveBounds = this.bounds
    this.tracesNear = gridOf(this.traces, this.bounds)
  }

  tracesRound(zone: Zone): readonly Trace[] {
    return this.byZone.get(zone) ?? []
  }

  zoneAt(x: number, y: number): Zone {
    return zoneAt(this.drawing, [x, y])
  }

  /** The px from a box to the nearest stroke, but for those of `except`, up to `reach`. It is negative if they meet. */
  clearance(from: Box, reach: number, except?: Group): number {
    const { x0, y0, x1, y1 } = from
    let least = reach
    for (const { points, box, half, owner } of this.tracesNear(grown(from, reach + WIDEST_BAND / 2))) {
      const far = least + half
      if (box.x0 > x1 + far || box.x1 < x0 - far || box.y0 > y1 + far || box.y1 < y0 - far) continue
      if (except && owner === except) continue
      if (least < 0) break
      for (let i = 0; i < points.length; ) {
        const x = points[i][0]
        const y = points[i][1]
        const dx = x < x0 ? x0 - x : x > x1 ? x - x1 : 0
        const dy = y < y0 ? y0 - y : y > y1 ? y - y1 : 0
        const distance = Math.sqrt(dx * dx + dy * dy) - half
        if (distance < least) least = distance
        // Points are close together, so those just after a far one are far too.
        i += 1 + (((distance - least) / SPACING) | 0)
      }
    }
    return least
  }

  /** Whether a box keeps clear of every text and leader. */
  isFree(box: Box): boolean {
    const padded = grown(box, TEXT_GAP, 0)
    return (
      !this.texts.some((text) => overlap(text, padded)) &&
      !this.leaders.some((one) => meetsSegment(grown(box, 2, 0), one))
    )
  }

  add(label: Label): void {
    this.labels.push(label)
    const { block, x, y, align, leader } = label
    const boxes = align === 'middle' ? textBoxesOf(block, x, y) : [boxAround(x, y, block.width, block.height)]
    for (const box of boxes) {
      this.texts.push(box)
      this.bounds = union(this.bounds, box)
    }
    if (leader) this.leaders.push(leader)
  }
}

/** The box of each paragraph of a block that has its middle at a point. */
export const textBoxesOf = ({ paragraphs }: Block, x: number, y: number): Box[] =>
  paragraphs.map((one) => boxAround(x + one.x, y + one.top + heightOf(one) / 2, one.width, heightOf(one)))
