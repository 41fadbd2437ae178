import { boundsOf, boundsOfPoints } from '../../geometry/bounds.js'
import { grown, union } from '../../geometry/box.js'
import type { Box, Drawing } from '../../geometry/shape.js'
import type { Border } from '../../regions/reading.js'
import { zoneAt } from '../../regions/zone-at.js'
import { OUTSIDE, setsOf, type Zone, zoneKey } from '../../sets/zone.js'
import { bulgeOf, type Lanes, WIDEST_BAND } from './lanes.js'
import { spatialIndexOf } from './spatial-index.js'
import { Trace } from './trace.js'

/** A drawing in px, as labels have to keep clear of it. */
export class Curves {
  readonly bounds: Box
  private readonly traces: Trace[]
  private readonly tracesNear: (box: Box, reach: number) => readonly Trace[]
  private readonly shapeBoxes: Box[][]
  private readonly byZone = new Map<Zone | string, Trace[]>()
  /** The stroke that was last too near a box. A search tries much the same place next. */
  private obstacle: Trace | undefined

  constructor(
    readonly drawing: Drawing,
    borders: readonly Border[],
    readonly lanes: Lanes,
  ) {
    const { strokeWidth } = lanes
    this.traces = borders.map((border) => {
      const count = setsOf(border.left ^ border.right).length
      return new Trace(border, strokeWidth / 2 + bulgeOf(strokeWidth, count))
    })
    this.bounds = this.traces.reduce((all, { box, half }) => union(all, grown(box, half)), boundsOfPoints([]))
    for (const trace of this.traces)
      for (const key of [trace.left, trace.right].map(zoneKey)) {
        if (!this.byZone.has(key)) this.byZone.set(key, [])
        this.byZone.get(key)!.push(trace)
      }
    this.shapeBoxes = drawing.map((shapes) => shapes.map(boundsOf))
    this.tracesNear = spatialIndexOf(this.traces, this.bounds)
  }

  /** The outline of a zone. */
  round(zone: Zone): readonly Trace[] {
    return this.byZone.get(zoneKey(zone)) ?? []
  }

  /** The curves of some sets. */
  of(sets: Zone): readonly Trace[] {
    return this.traces.filter((trace) => trace.sets & sets)
  }

  zoneAt(x: number, y: number): Zone {
    return zoneAt(this.drawing, [x, y], this.shapeBoxes)
  }

  /**
   * The px from a box to the nearest stroke, up to `reach`. It is negative if they meet. Strokes of no sets but `except`
   * do not count, and any that is nearer than `tooNear` will do for the nearest.
   */
  clearance(from: Box, reach: number, except: Zone = OUTSIDE, tooNear = 0): number {
    const nearer = (trace: Trace, least: number): number =>
      trace.isNear(from, least) && (!except || (trace.sets | except) !== except) ? trace.clearance(from, least) : least
    let least = this.obstacle ? nearer(this.obstacle, reach) : reach
    if (least < tooNear) return least
    for (const trace of this.tracesNear(from, reach + WIDEST_BAND / 2)) {
      least = nearer(trace, least)
      if (least >= tooNear) continue
      this.obstacle = trace
      break
    }
    return least
  }
}
