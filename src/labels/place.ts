import type { Similarity } from '../geometry/transform.js'
import type { ZoneSpec } from '../language/spec.js'
import type { Layout } from '../layout/layout.js'
import { placeBeside } from './beside.js'
import { type Block, blocksOf, type Phrase } from './block.js'

import { anchorsOn, type Curve, curvesOf } from './curves.js'
import { placeInside } from './inside.js'
import { anchorsIn, lengthOf, placeOnLeader } from './leader.js'
import type { Label, Scene } from './scene.js'
import { contentOf, namesOf, SMALL_SIZE, type Wording } from './wording.js'

/** What could not be placed as well as it should be. */
export interface Shortfall {
  /** The zones whose text is left to the table. */
  unlabelled: number
  /** The zones whose label, with any name that belongs there, does not fit inside at full size. */
  squeezed: number
  /** The curves with their name on a long leader. */
  farNames: number
  /** The curves without a name. */
  unnamed: number
}

/** The largest zones are always labelled, up to this many. */
const ALWAYS_LABELLED = 24
/** Smaller zones get a leader only while the figure has fewer than this, and only if there is an easy way out. */
const MOST_LEADERS = 20
const EASY_LEADER = 230
/** A name whose best place at its curve costs more than this may do better on a leader, which has a cost of its own. */
const AWKWARD = 85
const LEADER_COST = 30
const NEAR_NAME = 70
/** Ever shorter member lists, for a zone that does not hold them all. */
const FEWER_MEMBERS = [8, 5, 3, 1]
const MEMBERS_ON_LEADER = 4

/** The ways to wrap text that stands in the open, where a tall narrow block would look odd. */
const openBlocks = (phrases: readonly Phrase[]): Block[] =>
  blocksOf(phrases)
    .filter((block, i) => i === 0 || block.width > 1.5 * block.height)
    .slice(-3)

/** A zone's label inside it: with the name that belongs there if possible, else alone, else smaller and shorter. */
function labelInside(scene: Scene, wording: Wording, zone: ZoneSpec, shortfall: Shortfall): Label | undefined {
  const resident = wording.residents.get(zone.zone)
  const content = contentOf(wording, zone)
  const lists = FEWER_MEMBERS.filter(
    (most) => most + 1 < (zone.members?.length ?? 0) && wording.spec.settings.show.includes('members'),
  )
  const place = (phrases: readonly Phrase[], margin: number): Label | undefined =>
    placeInside(
      scene,
      zone.zone,
      blocksOf(phrases),
      margin,
      phrases[0].set !== undefined && resident?.holdsOthers ? resident : undefined,
    )
  const names = resident && namesOf(wording, resident)
  if (!names && !content.length) return undefined
  let label = place([...(names ?? []), ...content], 2.5)
  if (!label) shortfall.squeezed++
  if (label || !content.length) return label
  if (names) label = place(content, 2.5)
  label ??= place(contentOf(wording, zone, SMALL_SIZE), 0.75)
  for (const most of lists) label ??= place(contentOf(wording, zone, wording.size, most), 2)
  return label
}

const isNamed = ({ group, holds }: Curve, { block, x, y, leader }: Label): boolean =>
  block.paragraphs[0].set === group.sets[0] && holds(leader?.[0] ?? [x, y])

/** Gives every set and zone its label: inside if it fits, else at its curve, else outside on a leader. */
export function placeLabels(scene: Scene, wording: Wording, layout: Layout, toPx: Similarity): Shortfall {
  const shortfall = { unlabelled: 0, squeezed: 0, farNames: 0, unnamed: 0 }

  const pieceOf = ({ zone }: ZoneSpec) => layout.reading.zones.get(zone)!.pieces[0]
  const zones = wording.spec.zones
    .filter(({ zone }) => layout.reading.zones.has(zone))
    .sort((a, b) => pieceOf(b).area - pieceOf(a).area)

  const crowdedOut = zones.filter((zone) => {
    const label = labelInside(scene, wording, zone, shortfall)
    if (label) scene.add(label)
    return !label && contentOf(wording, zone).length > 0
  })
  const isNeeded = (zone: ZoneSpec): boolean => zone.text !== undefined || zones.indexOf(zone) < ALWAYS_LABELLED
  const needed = crowdedOut.filter(isNeeded)

  let curves = wording.groups
    .flatMap((group) => curvesOf(scene, group))
    .filter((curve) => !scene.labels.some((label) => isNamed(curve, label)))
  // A set that is one small zone takes its name along on that zone's leader.
  const isWholeSet = ({ group, traces }: Curve, { zone }: ZoneSpec): boolean =>
    group.home === zone &&
    traces.every(({ left, right }) => left === zone || right === zone) &&
    scene.drawing[group.sets[0]].length === 1
  const carried = new Map(needed.map((zone) => [zone, curves.find((curve) => isWholeSet(curve, zone))]))
  curves = curves.filter((curve) => {
    if ([...carried.values()].includes(curve)) return false
    const blocks = openBlocks(namesOf(wording, curve.group))
    const offer = placeBeside(scene, curve.traces, curve.group, blocks, layout.hatched)
    const isAwkward = offer && offer.cost > AWKWARD
    const label =
      (isAwkward && placeOnLeader(scene, anchorsOn(scene, curve), blocks, offer.cost - LEADER_COST)) || offer?.label
    if (label) scene.add(label)
    return !label
  })
  if (!crowdedOut.length && !curves.length) return shortfall

  const lead = (zone: ZoneSpec, limit: number): void => {
    const curve = carried.get(zone)
    const phrases = [
      ...(curve ? namesOf(wording, curve.group) : []),
      ...contentOf(wording, zone, wording.size, MEMBERS_ON_LEADER),
    ]
    const found = limit > 0 && placeOnLeader(scene, anchorsIn(pieceOf(zone), toPx), openBlocks(phrases), limit)
    if (found) scene.add({ ...found, zone: zone.zone })
    else shortfall.unlabelled++
  }
  for (const zone of needed) lead(zone, Infinity)
  for (const curve of curves) {
    const found = placeOnLeader(scene, anchorsOn(scene, curve), openBlocks(namesOf(wording, curve.group)))
    if (found) scene.add(found)
    if (!found) shortfall.unnamed++
    else if (lengthOf(found.leader!) > NEAR_NAME) shortfall.farNames++
  }
  for (const zone of crowdedOut) if (!isNeeded(zone)) lead(zone, scene.leaders.length < MOST_LEADERS ? EASY_LEADER : 0)
  return shortfall
}
