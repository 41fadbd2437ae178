import type { Similarity } from '../../geometry/transform.js'
import type { ZoneSpec } from '../../language/spec.js'
import type { Layout } from '../../layout/layout.js'
import { setsOf } from '../../sets/zone.js'
import { isSingleZone } from '../amounts.js'
import { contentOf, fullLabelOf } from '../content.js'
import { setNamedBy } from '../label.js'
import type { Scene } from '../scene/scene.js'
import type { Wording } from '../wording.js'
import { COST } from './cost.js'
import { atCurve, onPointer } from './name-items.js'
import { curvesOf, type NamedCurve } from './named-curves.js'
import { place } from './placer.js'
import { inZones, onLeader } from './zone-items.js'

/** A drawing to be labelled. */
export interface Job {
  scene: Scene
  wording: Wording
  layout: Layout
  /** From the layout's coordinates to the scene's. */
  toPx: Similarity
}

/** Adds a drawing's labels to its scene. It is not trusted: what it adds is read back. */
export type Placer = (job: Job) => void

/** The largest zones are always labelled, up to this many. */
const ALWAYS_LABELLED = 24
/** What a figure can do without gets a leader only while there are fewer than so many, and only below this cost. */
const SPARE = { leaders: 20, limit: 260 }
/** Of more curves than this, each set has only its largest named. */
const MOST_CURVES = 128

/** The curves that have no name inside them, the innermost first, as they have the fewest places. */
function namelessCurves({ scene, wording: { groups } }: Job): NamedCurve[] {
  return groups
    .toSorted((a, b) => setsOf(b.home & ~b.mask).length - setsOf(a.home & ~a.mask).length)
    .flatMap((group) => {
      const name = scene.placed.find(({ label }) => setNamedBy(label) === group.sets[0])?.label
      if (name && scene.curves.drawing[group.sets[0]].length === 1) return []
      const all = curvesOf(scene.curves, group, Math.ceil(MOST_CURVES / groups.length))
      return name ? all.filter((curve) => !curve.holds([name.x, name.y])) : all
    })
}

/** Hands the placer its items, those with the least choice first: texts in their zones, names at curves, then leaders. */
export const placeLabels: Placer = (job) => {
  const { scene, wording, layout } = job
  const { spec, convention } = wording
  const areaOf = ({ zone }: ZoneSpec): number => layout.reading.zones.get(zone)?.area ?? 0
  const zones = spec.zones.filter(areaOf).sort((a, b) => areaOf(b) - areaOf(a))
  const tooFull = place(
    scene,
    inZones(
      job,
      zones.filter((zone) => fullLabelOf(wording, zone).length),
      true,
    ),
  ).map(({ zone }) => zone)
  // A text whose heading does not fit may do without it.
  const unheaded = tooFull.filter((zone) => convention.headings.has(zone.zone) && contentOf(wording, zone).length)
  const stillFull = place(scene, inZones(job, unheaded, false)).map(({ zone }) => zone)
  const crowded = tooFull.filter((zone) => !convention.headings.has(zone.zone) || stillFull.includes(zone))
  const isNeeded = (zone: ZoneSpec): boolean =>
    zone.text !== undefined || zone.zone === wording.namedZone || zones.indexOf(zone) < ALWAYS_LABELLED
  const needed = crowded.filter(isNeeded)

  // A set that is one zone shares that zone's leader.
  const sharesLeader = ({ group: { home, sets } }: NamedCurve): boolean =>
    needed.some(({ zone }) => zone === home) &&
    isSingleZone(spec, sets[0]) &&
    scene.curves.drawing[sets[0]].length === 1
  const curves = namelessCurves(job)
  const sharing = curves.filter(sharesLeader)
  const far = place(
    scene,
    curves.filter((curve) => !sharing.includes(curve)).map((curve) => atCurve(job, curve)),
  ).map(({ curve }) => curve)
  const isNamed = ({ group }: NamedCurve): boolean =>
    scene.placed.some(({ label }) => setNamedBy(label) === group.sets[0])
  const unnamed = far.filter((curve, i) => !isNamed(curve) && far[i - 1]?.group !== curve.group)
  place(scene, [
    ...needed.map((zone) =>
      onLeader(
        job,
        zone,
        sharing.some(({ group }) => group.home === zone.zone),
      ),
    ),
    // A name that the legend has is not worth a pointer through text.
    ...unnamed.map((curve) => ({ ...onPointer(job, curve), limit: wording.legend ? COST.throughText : Infinity })),
  ])
  const spares = [
    ...far.filter((curve) => !unnamed.includes(curve)).map((curve) => onPointer(job, curve)),
    ...crowded.filter((zone) => !isNeeded(zone)).map((zone) => onLeader(job, zone, false)),
  ]
  place(
    scene,
    spares.slice(0, Math.max(0, SPARE.leaders - scene.leaders.length)).map((item) => ({ ...item, limit: SPARE.limit })),
  )
}
