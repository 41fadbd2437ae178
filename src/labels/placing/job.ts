import type { Similarity } from '../../geometry/transform.js'
import type { Layout } from '../../layout/layout.js'
import { thicknessesOf } from '../../regions/thickness.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'
import type { Scene } from '../scene/scene.js'
import type { Wording } from '../wording.js'

/** A drawing to be labelled. */
export interface Job {
  scene: Scene
  wording: Wording
  layout: Layout
  /** From the layout's coordinates to the scene's. */
  toPx: Similarity
}

/** The usual px across a long zone, and the radius of a round one. */
export const thicknessOf = ({ layout, toPx }: Job, zone: Zone): number =>
  (thicknessesOf(layout.reading).get(zone) ?? 0) * toPx.scale!

/** Whether a zone is worth searching. A ring, a lens or a crescent is nowhere three times as thick as it usually is. */
export const mayHoldText = (job: Job, zone: Zone): boolean =>
  zone === OUTSIDE || job.scene.curves.round(zone).length > 2 || 3 * thicknessOf(job, zone) > job.wording.smallSize
