// Names that head no text, as items for the placer.
import { heightOf } from '../../geometry/box.js'
import type { Group } from '../../sets/equal.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'
import { beside } from '../candidates/beside.js'
import { NOT_IN_CORNER, offerAlongSide } from '../candidates/boxes.js'
import { type Anchor, anchorsOn, offerOnLeader } from '../candidates/leader.js'
import { mayNameIn } from '../read-back.js'
import { boxRound } from '../scene/trace.js'
import { namesOf } from '../wording.js'
import { COST } from './cost.js'
import type { NamedCurve } from './named-curves.js'
import type { Job } from './place-labels.js'
import type { Item } from './placer.js'
import { openBlocks, seamOf } from './zone-items.js'

/** The bias of a place on a set's fill, and of one that is also inside the name's own curve. */
const ON_FILL = 12
const WITHIN = 25
/** A pointer has to be this much cheaper than a place at the curve, which needs no line. */
const POINTER = 25
/** Curves whose tops differ by less than this share of their height are side by side. */
const SIDE_BY_SIDE = 0.2

function biasIn({ wording, layout }: Job, group: Group, ground: Zone): number {
  const { convention } = wording
  const isWithin = Boolean(ground & group.mask)
  if (layout.hatched.includes(ground) || !mayNameIn(wording, group, ground)) return Infinity
  if (group.mask & (isWithin ? convention.outside : convention.inside)) return Infinity
  return ground === OUTSIDE ? 0 : isWithin ? WITHIN : ON_FILL
}

/** A name at its curve, or on a pointer if that is far better than any such place. */
export function atCurve(job: Job, curve: NamedCurve): Item & { curve: NamedCurve } {
  const { scene, wording, layout } = job
  const { group, traces } = curve
  const blocks = openBlocks(namesOf(wording, group))
  const isBoxes = layout.kind === 'boxes'
  const offerBeside = beside(
    scene.curves,
    curve,
    (ground) => biasIn(job, group, ground) + (isBoxes ? NOT_IN_CORNER : 0),
  )
  const box = boxRound(traces)
  const row = { kin: group.home & ~group.mask, height: box.y0, within: SIDE_BY_SIDE * heightOf(box) }
  let anchors: Anchor[] | undefined
  return {
    curve,
    row: isBoxes ? undefined : { ...row, anchorOf: seamOf },
    offer(search) {
      if (isBoxes)
        offerAlongSide(search, group, wording.groups, blocks, (ground) => biasIn(job, group, ground) < Infinity)
      offerBeside(search, blocks)
      if (!search.best || search.heightFor || !search.affords(COST.leader + POINTER)) return
      anchors ??= anchorsOn(scene.curves, curve).map(({ point, bias }) => ({ point, bias: bias + POINTER }))
      offerOnLeader(search, anchors, blocks)
    },
  }
}

/** A name outside the drawing, on a pointer to its curve. */
export const onPointer = ({ scene, wording }: Job, curve: NamedCurve): Item => ({
  offer: (search) => offerOnLeader(search, anchorsOn(scene.curves, curve), openBlocks(namesOf(wording, curve.group))),
})
