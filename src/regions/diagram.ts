import type { Box } from '../geometry/shape.js'
import { power } from '../numerics/elementary.js'
import { type Contour, Tracks } from './contour.js'
import { enterContour, enterOwnContour, forget } from './descriptors.js'
import { distinctArcs } from './distinct-arcs.js'
import { type Graph, graphOf, type Interpretation } from './graph.js'
import { markMeetings, settlePoints, unmarkMeetings } from './marked-points.js'
import { boxesMeet } from './strokes/stroke.js'

/** Curves that are closer than this share of the largest contour's width are taken to meet. */
const SHARE_OF_SIZE = 2 ** -35
/** And so are those closer than this share of the largest coordinate, which rounding could have parted. */
const SHARE_OF_COORDINATE = 2 ** -47
/** The factor by which the tolerance may drift from that, and by which it is raised. */
const STEP = 6
const MOST_RAISES = 10

/** A concrete diagram, kept up to date by the multiple marked point approach of regions-2016 §3. */
export class Diagram {
  private contours: Contour[] = []
  private tracks = new Tracks()
  private tolerance = 0

  /** Algorithm 5, for any number of contours at once. */
  add(added: readonly Contour[]): void {
    const old = this.contours
    this.contours = old.concat(added)
    if (!this.retune()) this.insert(added, old)
  }

  /** Algorithm 6. No contour that stays may have the bit of one that goes. */
  remove(removed: readonly Contour[]): void {
    this.contours = this.contours.filter((contour) => !removed.includes(contour))
    if (this.retune()) return
    const { tracks, tolerance } = this
    for (const contour of removed) {
      tracks.lift(contour)
      const near = tracks.all.filter((track) => boxesMeet(track.stroke.box, contour.box, tolerance))
      near.forEach(unmarkMeetings)
      forget(near, contour)
    }
  }

  /**
   * The diagram as it is now. Where curves pass at about the tolerance, two tests can disagree on whether they meet.
   * The graph shows that, and the diagram is then built again with a tolerance that is clear of the gap.
   */
  read(interpret: Interpretation): Graph {
    for (let raises = 1; ; raises++) {
      const graph = graphOf(distinctArcs(this.tracks.all, this.tolerance), interpret)
      if (graph.isSound || raises > MOST_RAISES) return graph
      this.rebuild(toleranceFor(this.contours) * Math.round(power(STEP, raises)))
    }
  }

  /** Starts afresh if the diagram's scale has changed too much for its tolerance, and tells whether it did. */
  private retune(): boolean {
    const wanted = toleranceFor(this.contours)
    const isOff = wanted > this.tolerance * STEP || wanted * STEP < this.tolerance
    if (isOff) this.rebuild(wanted)
    return isOff
  }

  private rebuild(tolerance: number): void {
    this.tolerance = tolerance
    this.tracks = new Tracks()
    this.insert(this.contours, [])
  }

  private insert(added: readonly Contour[], old: readonly Contour[]): void {
    const { tracks, tolerance } = this
    const oldCount = tracks.all.length
    for (const contour of added) tracks.lay(contour)
    const fresh = tracks.all.slice(oldCount)
    const isNear = (box: Box): boolean => added.some((contour) => boxesMeet(contour.box, box, tolerance))
    markMeetings(
      tracks.all.filter((track) => track.isNew || isNear(track.stroke.box)),
      tolerance,
    )
    for (const track of tracks.all) {
      settlePoints(track)
      track.isNew = false
    }
    for (const contour of old) if (isNear(contour.box)) enterContour(fresh, contour, tolerance)
    for (const contour of added) {
      enterContour(tracks.all, contour, tolerance)
      enterOwnContour(contour, tolerance)
    }
  }
}

function toleranceFor(contours: readonly Contour[]): number {
  let tolerance = 0
  for (const { box } of contours) {
    const size = Math.max(box.x1 - box.x0, box.y1 - box.y0)
    const coordinate = Math.max(box.x1, box.y1, -box.x0, -box.y0)
    tolerance = Math.max(tolerance, size * SHARE_OF_SIZE, coordinate * SHARE_OF_COORDINATE)
  }
  return tolerance
}
