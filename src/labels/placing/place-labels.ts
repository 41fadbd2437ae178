import type { ZoneSpec } from '../../language/spec.js'
import { type Group, ownerOf, zoneRound } from '../../sets/equal.js'
import { type Table, tablesIn } from '../../sets/tables.js'
import { descriptionOf, setsOf } from '../../sets/zone.js'
import { isSingleZone } from '../amounts.js'
import { contentOf } from '../content.js'
import { GAP } from '../gaps.js'
import { setNamedBy } from '../label.js'
import type { Placed, Scene } from '../scene/scene.js'
import { gapTo } from '../scene/trace.js'
import { COST } from './cost.js'
import type { Job } from './job.js'
import { atCurve, onPointer } from './name-items.js'
import { curvesOf, type NamedCurve } from './named-curves.js'
import { place } from './placer.js'
import { inMargins } from './table-items.js'
import { inZones, onLeader } from './zone-items.js'

/** Adds the labels that a scene still lacks. It is not trusted: what it adds is read back. */
export type Placer = (job: Job) => void

/** The largest zones are always labelled, up to this many. */
const ALWAYS_LABELLED = 24
/** What a figure can do without gets a leader only while there are fewer than so many, and only below this cost. */
const SPARE = { leaders: 20, limit: 300 }
/** Of more curves than this, each set has only its largest named. */
const MOST_CURVES = 128

const namesIn = ({ placed }: Scene, { sets }: Group): Placed[] =>
  placed.filter(({ label }) => setNamedBy(label) === sets[0])

/** The curves that have no name in or at them, the innermost first, as they have the fewest places. */
function namelessCurves({ scene, wording: { groups } }: Job, tables: readonly Table[]): NamedCurve[] {
  // A row of a mosaic may be in pieces, which have the same place in each column and need no names of their own.
  const rows = tables.flatMap(({ strips, bands }) => [...strips, ...bands])
  const depthOf = (group: Group): number => setsOf(zoneRound(group)).length
  return groups
    .toSorted((a, b) => depthOf(b) - depthOf(a))
    .flatMap((group) => {
      const names = namesIn(scene, group)
      if (names.length && (scene.curves.drawing[group.sets[0]].length === 1 || rows.includes(group.sets[0]))) return []
      const isNamed = ({ holds, traces }: NamedCurve): boolean =>
        names.some(({ label, ground, box }) =>
          ground & group.mask ? holds([label.x, label.y]) : gapTo(traces, box, GAP.ample) < GAP.ample,
        )
      return curvesOf(scene.curves, group, Math.ceil(MOST_CURVES / groups.length)).filter((curve) => !isNamed(curve))
    })
}

/** Hands the placer its items, those with the least choice first: a table's names, texts, other names, then leaders. */
export const placeLabels: Placer = (job) => {
  const { scene, wording, layout } = job
  const { spec, convention } = wording
  const areaOf = ({ zone }: ZoneSpec): number => layout.reading.zones.get(zone)?.area ?? 0
  const zones = spec.zones.filter(areaOf).sort((a, b) => areaOf(b) - areaOf(a))
  const isBare = ({ zone }: ZoneSpec): boolean => !scene.placed.some(({ label }) => label.zone === zone)
  const lacksText = (zone: ZoneSpec): boolean => isBare(zone) && contentOf(wording, zone).length > 0
  const lacksHeading = (zone: ZoneSpec): boolean => {
    const group = convention.headings.get(zone.zone)
    return group !== undefined && isBare(zone) && !namesIn(scene, group).length
  }
  const tables = layout.kind === 'boxes' && !layout.reservations ? tablesIn(descriptionOf(spec)) : []
  place(scene, inMargins(job, tables))
  const headed = zones.filter(lacksHeading)
  const all = zones.filter((zone) => headed.includes(zone) || lacksText(zone))
  place(scene, inZones(job, all, headed))
  // Where all names are to be inside and one does not fit, another convention will take over.
  if (headed.some((zone) => isBare(zone) && convention.headings.get(zone.zone)!.mask & convention.inside)) return
  // A text whose heading does not fit may do without it.
  place(scene, inZones(job, headed.filter(lacksText), []))

  const crowded = all.filter(lacksText)
  const nameless = namelessCurves(job, tables)
  if (!crowded.length && !nameless.length) return
  const needed = crowded.filter(
    (zone) => zone.text !== undefined || zone.zone === wording.namedZone || zones.indexOf(zone) < ALWAYS_LABELLED,
  )
  // A name that was to head a text follows it onto its leader, as does that of a set that is just this zone.
  const sharing = needed.filter(({ zone }) => {
    const group = ownerOf(wording.groups, zone)
    if (!group || namesIn(scene, group).length || scene.curves.drawing[group.sets[0]].length > 1) return false
    return convention.headings.has(zone) || isSingleZone(spec, group.sets[0])
  })
  const curves = nameless.filter(({ group }) => !sharing.some(({ zone }) => zone === group.home))
  const names = curves.map((curve) => atCurve(job, curve))
  const far = place(scene, names).map(({ curve }) => curve)
  const unnamed = far.filter(({ group }, i) => !namesIn(scene, group).length && far[i - 1]?.group !== group)
  place(scene, [
    ...needed.map((zone) => onLeader(job, zone, sharing.includes(zone))),
    // A name that the legend has is not worth a pointer through text.
    ...unnamed.map((curve) => ({ ...onPointer(job, curve), limit: wording.legend ? COST.throughText : Infinity })),
  ])

  const spares = [
    ...far.filter((curve) => !unnamed.includes(curve)).map((curve) => onPointer(job, curve)),
    ...crowded.filter((zone) => !needed.includes(zone)).map((zone) => onLeader(job, zone, false)),
  ].map((item) => ({ ...item, limit: SPARE.limit }))
  place(scene, spares.slice(0, Math.max(0, SPARE.leaders - scene.leaders.length)))
}
