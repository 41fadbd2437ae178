// Names that head no text, as items for the placer.

import { heightOf } from '../../geometry/box.js'
import { type Group, zoneRound } from '../../sets/equal.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'
import { beside } from '../candidates/beside.js'
import { offerAlongSide } from '../candidates/boxes.js'
import { anchorsOn, offerOnLeader } from '../candidates/leader.js'
import { mayNameIn } from '../read-back.js'
import { boxRound } from '../scene/trace.js'
import { namesOf } from '../wording.js'
import { BIAS, COST } from './cost.js'
import { type Job, mayHoldText } from './job.js'
import type { NamedCurve } from './named-curves.js'
import type { Item } from './placer.js'
import { openBlocks, seamOf } from './zone-items.js'

/** Curves whose tops differ by less than this share of their height are side by side. */
const SIDE_BY_SIDE = 0.2

const mayStandIn = (job: Job, group: Group, ground: Zone): boolean =>
  mayHoldText(job, ground) && !job.layout.hatched.includes(ground) && mayNameIn(job.wording, group, ground)

/** A name is best on the page, then on a superset's fill, and last inside its own curve. */
function biasIn(job: Job, group: Group, ground: Zone): number {
  const { convention } = job.wording
  const isWithin = Boolean(ground & group.mask)
  if (!mayStandIn(job, group, ground)) return Infinity
  if (group.mask & (isWithin ? convention.outside : convention.inside)) return Infinity
  return ground === OUTSIDE ? 0 : isWithin ? BIAS.strong : BIAS.marked
}

/** A name at its curve, or on a pointer if that is far better than any such place. */
export function atCurve(job: Job, curve: NamedCurve): Item & { curve: NamedCurve } {
  const { scene, wording, layout } = job
  const { group, traces } = curve
  const blocks = openBlocks(namesOf(wording, group))
  const isBoxes = layout.kind === 'boxes'
  const offerBeside = beside(scene.curves, curve, (ground) => biasIn(job, group, ground) + (isBoxes ? BIAS.severe : 0))
  const box = boxRound(traces)
  const row = { kin: zoneRound(group), height: box.y0, within: SIDE_BY_SIDE * heightOf(box) }
  return {
    curve,
    row: isBoxes ? undefined : { ...row, anchorOf: seamOf },
    offer(search) {
      if (isBoxes)
        offerAlongSide(search, curve, wording.groups, blocks, (ground) => biasIn(job, group, ground) < Infinity)
      offerBeside(search, blocks)
      if (search.best && !search.heightFor && search.affords(COST.leader + BIAS.strong))
        onPointer(job, curve, BIAS.strong).offer(search)
    },
  }
}

/** A name on a pointer to its curve: outside the drawing, or in the part of its supersets that lies round it. */
export const onPointer = (job: Job, curve: NamedCurve, bias = 0): Item => ({
  offer(search) {
    const { group } = curve
    const anchors = anchorsOn(job.scene.curves, curve).map((anchor) => ({ ...anchor, bias: anchor.bias + bias }))
    const blocks = openBlocks(namesOf(job.wording, group))
    for (const ground of new Set([zoneRound(group), OUTSIDE]))
      if (mayStandIn(job, group, ground)) offerOnLeader(search, anchors, blocks, ground)
  },
})
