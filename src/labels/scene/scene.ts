import { grown, meetsSegment, overlap, union } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import type { Zone } from '../../sets/zone.js'
import { GAP } from '../gaps.js'
import { boxOfLabel, type Label, type Leader, textBoxesOf } from '../label.js'
import type { Curves } from './curves.js'

/** A label in its place. */
export interface Placed {
  label: Label
  /** The zone that it stands in, which on a leader is not the one that it is about. */
  ground: Zone
  box: Box
  texts: readonly Box[]
  /** Round the curves, and the labels up to this one. */
  bounds: Box
}

/** How large a figure may grow before that does harm. */
export interface Limits {
  /** The px across beyond which it shrinks in its column. */
  width: number
  /** Whether a frame that is to scale can still hold a box. */
  isInFrame?(box: Box): boolean
}

/** A drawing and the labels that it has so far: all that the next label has to keep clear of. */
export class Scene {
  readonly placed: Placed[] = []
  readonly leaders: Leader[] = []

  constructor(
    readonly curves: Curves,
    readonly limits: Limits,
  ) {}

  get bounds(): Box {
    return this.placed.at(-1)?.bounds ?? this.curves.bounds
  }

  /** Whether some texts keep clear of every other, and of every leader. */
  isFree(texts: readonly Box[]): boolean {
    const { placed, leaders } = this
    for (const text of texts) {
      // Their line height parts texts enough up and down.
      const padded = grown(text, GAP.clear, 0)
      for (const other of placed)
        if (overlap(other.box, padded) && other.texts.some((one) => overlap(one, padded))) return false
      const crossed = grown(text, GAP.tight, 0)
      for (const leader of leaders) if (meetsSegment(crossed, leader)) return false
    }
    return true
  }

  add(label: Label, ground: Zone): void {
    const box = boxOfLabel(label)
    this.placed.push({ label, ground, box, texts: textBoxesOf(label), bounds: union(this.bounds, box) })
    if (label.leader) this.leaders.push(label.leader)
  }

  /** Takes back all labels but the first `count`. */
  keep(count: number): void {
    for (const { label } of this.placed.splice(count)) if (label.leader) this.leaders.pop()
  }
}
