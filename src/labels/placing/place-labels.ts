import type { Similarity } from '../../geometry/transform.js'
import type { ZoneSpec } from '../../language/spec.js'
import type { Layout } from '../../layout/layout.js'
import type { DrawnZone } from '../../regions/reading.js'
import { thicknessesOf } from '../../regions/thickness.js'
import type { Group } from '../../sets/equal.js'
import { setsOf, type Zone } from '../../sets/zone.js'
import { type Block, blocksOf, type Phrase } from '../../text/text-block.js'
import { wordsOf } from '../../text/wrap.js'
import { contentOf, fullLabelOf, type Setting } from '../content.js'
import { FEW_ZONES } from '../scale.js'
import type { Label, Scene } from '../scene/scene.js'
import { boxRound } from '../scene/trace.js'
import { hasShortNames, namesOf, type Wording } from '../wording.js'
import { groundsOf, placeBeside } from './beside.js'
import { placeAlongSide, placeInCorner } from './box-names.js'
import { placeInside } from './inside.js'
import { anchorsIn, lengthOf, placeOnLeader, THROUGH_TEXT_COST } from './leader.js'
import { levelLabels, type Settled } from './level.js'
import { levelNames } from './level-names.js'
import { anchorsOn, type Curve, curvesOf } from './named-curves.js'
import { arePeers, areTwins } from './twins.js'

/** What could not be placed as well as it should be. */
export interface Shortfall {
  /** The zones whose text is left to the table. */
  unlabelled: number
  /** The zones whose label, with any name that belongs there, does not fit inside at full size. */
  squeezed: number
  /** The rows of a symmetric figure whose names have no room to stand level. */
  uneven: number
  /** The curves with their name on a long leader. */
  farNames: number
  /** The curves without a name. */
  unnamed: number
}

export const noShortfall = (): Shortfall => ({ unlabelled: 0, squeezed: 0, uneven: 0, farNames: 0, unnamed: 0 })

/** The px between a zone's text and its curves, and what small text makes do with. */
const MARGIN = 2.5
const LEAST_MARGIN = 0.75
/** The largest zones are always labelled, up to this many. */
const ALWAYS_LABELLED = 24
/** Smaller zones get a leader only while the figure has fewer than this, and only if there is an easy way out. */
const MOST_LEADERS = 20
const EASY_LEADER = 230
/** A name whose best place at its curve costs more than this may do better on a leader, which has a cost of its own. */
const AWKWARD = 85
const LEADER_COST = 30
/** A name on a longer leader, in px, is far from its curve. */
const NEAR_NAME = 70
const MOST_FAR_NAMES = 6
/** Of more curves than this, each set has only its largest named. */
const MOST_CURVES = 128
/** A set in very many pieces gets no further leader once it is named this many times. */
const MOST_NAMES = 8
/** Ever shorter member lists, for a zone that does not hold them all. */
const FEWER_MEMBERS = [30, 20, 12, 8, 5, 3, 1]
const MEMBERS_ON_LEADER = 4
/** A zone thinner than this, in px, is lost under the strokes round it. */
const UNSEEN = 1
const LONGEST_ZONE_NAME = 32
/** Among more labels than this, nobody looks for a symmetry. */
const MOST_LEVELLED = 40

/** Whether a legend has to take over, as a name has no place at all, or too many are far from their curves. */
export function needsLegend({ spec, legend }: Wording, { unnamed, farNames }: Shortfall): boolean {
  const mayChoose = spec.settings.labels === 'auto' && !hasShortNames(spec)
  return (
    !legend && (unnamed > 0 || (mayChoose && farNames > Math.min(MOST_FAR_NAMES, Math.max(2, spec.sets.length / 4))))
  )
}

/** The ways to wrap text that stands in the open, where a tall narrow block would look odd. */
const openBlocks = (phrases: readonly Phrase[]): Block[] =>
  blocksOf(phrases)
    .filter((block, i) => i === 0 || block.width > 1.3 * block.height)
    .slice(-3)

function settle(
  scene: Scene,
  zone: ZoneSpec,
  blocks: readonly Block[],
  label?: Label,
  named?: Group,
): Settled | undefined {
  return label && { label, blocks, zone, box: boxRound(scene.tracesRound(zone.zone)), named }
}

/** A zone's label inside it at full size, with the name that belongs there. */
function fullInside(scene: Scene, wording: Wording, zone: ZoneSpec, isBoxes: boolean): Settled | undefined {
  const resident = wording.residents.get(zone.zone)
  const blocks = fullLabelOf(wording, zone)
  const label =
    (isBoxes && resident ? placeInCorner(scene, resident, blocks) : undefined) ??
    placeInside(scene, zone.zone, blocks, MARGIN, resident?.holdsOthers ? resident : undefined)
  return settle(scene, zone, blocks, label, resident)
}

const saidBy = ([{ paragraphs }]: readonly Block[]): string => paragraphs.map(({ lines }) => lines[0].text).join()

/** A zone's content inside it with no name: with its "only" if possible, else without, else smaller, else shorter. */
function contentInside(scene: Scene, wording: Wording, zone: ZoneSpec): Settled | undefined {
  const { show, maxMembers } = wording.spec.settings
  const blocksFor = (setting: Setting): Block[] => blocksOf(contentOf(wording, zone, setting))
  const place = (blocks: readonly Block[], margin: number): Settled | undefined =>
    settle(scene, zone, blocks, placeInside(scene, zone.zone, blocks, margin))
  const blocks = blocksFor({})
  if (!blocks[0].height) return undefined
  const near = wording.residents.get(zone.zone)
  const explicit = near && blocksFor({ near })
  let settled = explicit && saidBy(explicit) !== saidBy(blocks) ? place(explicit, MARGIN) : undefined
  if (near) settled ??= place(blocks, MARGIN)
  settled ??= place(blocksFor({ size: wording.smallSize }), LEAST_MARGIN)
  const listed = show.includes('members') && maxMembers === undefined ? (zone.members?.length ?? 0) : 0
  for (const most of FEWER_MEMBERS) if (most + 1 < listed) settled ??= place(blocksFor({ most }), MARGIN)
  return settled
}

/** Labels the zones that hold their text, and gives the others. */
function labelInside(
  scene: Scene,
  wording: Wording,
  zones: readonly ZoneSpec[],
  isBoxes: boolean,
  shortfall: Shortfall,
): ZoneSpec[] {
  const settled = new Map<ZoneSpec, Settled>()
  const put = (zone: ZoneSpec, one: Settled | undefined): void => {
    if (!one) return
    settled.set(zone, one)
    scene.add(one.label)
  }
  const evicted: Group[] = []
  for (const zone of zones) {
    if (!fullLabelOf(wording, zone).length) continue
    put(zone, fullInside(scene, wording, zone, isBoxes))
    if (settled.has(zone)) continue
    shortfall.squeezed++
    if (wording.residents.has(zone.zone)) evicted.push(wording.residents.get(zone.zone)!)
    put(zone, contentInside(scene, wording, zone))
  }
  if (!isBoxes && zones.length <= MOST_LEVELLED) {
    // Of two sets that mirror each other, both are named inside or neither is.
    for (const { zone, label, box, named } of evicted.length === 1 ? [...settled.values()] : []) {
      const isTwin = (other: Group): boolean =>
        other.home === other.mask && arePeers(named!, other) && areTwins(box, boxRound(scene.tracesRound(other.home)))
      if (!named || !isTwin(evicted[0])) continue
      scene.remove(label)
      settled.delete(zone)
      put(zone, contentInside(scene, wording, zone))
    }
    shortfall.uneven += levelLabels(scene, [...settled.values()], MARGIN)
  }
  return zones.filter((zone) => !settled.has(zone) && contentOf(wording, zone).length > 0)
}

/** The labels that start with a group's name. */
const namesIn = ({ labels }: Scene, { sets }: Group): Label[] =>
  labels.filter(({ block }) => block.paragraphs[0].set === sets[0])

/** The curves that have no name inside them. */
function namelessCurves(scene: Scene, { groups }: Wording): Curve[] {
  const curves: Curve[] = []
  for (const group of groups) {
    const names = namesIn(scene, group)
    if (names.length && scene.drawing[group.sets[0]].length === 1) continue
    for (const curve of curvesOf(scene, group, Math.ceil(MOST_CURVES / groups.length)))
      if (!names.some(({ x, y }) => curve.holds([x, y]))) curves.push(curve)
  }
  return curves
}

/** Whether a set is one zone and no more, so that one label does for both. */
const isWholeSet = ({ drawing }: Scene, { group, traces }: Curve, zone: Zone): boolean =>
  group.home === zone &&
  drawing[group.sets[0]].length === 1 &&
  traces.every(({ left, right }) => left === zone || right === zone)

/** A name right at its curve, or on a leader if that is far better than the best such place. */
function nameAtCurve(scene: Scene, wording: Wording, curve: Curve, hatched: readonly Zone[]): Label | undefined {
  const blocks = openBlocks(namesOf(wording, curve.group))
  const spot = placeBeside(scene, curve.traces, curve.group, blocks, groundsOf(wording, hatched))
  if (!spot || spot.cost <= AWKWARD) return spot?.label
  return placeOnLeader(scene, anchorsOn(scene, curve), blocks, spot.cost - LEADER_COST) ?? spot.label
}

/** What a zone's leader leads to. It says which zone it is when that cannot be seen. */
function textOnLeader(wording: Wording, zone: ZoneSpec, whole: Curve | undefined, thickness: number): Block[] {
  const heading = whole ? { under: whole.group } : { near: wording.residents.get(zone.zone) }
  const content = contentOf(wording, zone, { most: MEMBERS_ON_LEADER, ...heading })
  if (whole) return openBlocks([...namesOf(wording, whole.group), ...content])
  const tags = setsOf(zone.zone).map((set) => wording.tags[set])
  const name = tags.join(' & ')
  const isTold =
    thickness < UNSEEN && tags.length > 1 && name.length <= LONGEST_ZONE_NAME && wording.spec.zones.length <= FEW_ZONES
  const font = { size: wording.smallSize, bold: false }
  return openBlocks(isTold ? [...content, { words: wordsOf(name, font), font }] : content)
}

/** Gives every set and zone its label: inside if it fits, else at its curve, else outside on a leader. */
export function placeLabels(
  scene: Scene,
  wording: Wording,
  { kind, reading, hatched }: Layout,
  toPx: Similarity,
): Shortfall {
  const shortfall = noShortfall()
  const add = (label: Label | undefined): boolean => {
    if (label) scene.add(label)
    return label !== undefined
  }
  const drawn = ({ zone }: ZoneSpec): DrawnZone => reading.zones.get(zone)!
  const zones = wording.spec.zones.filter(drawn).sort((a, b) => drawn(b).area - drawn(a).area)
  const crowdedOut = labelInside(scene, wording, zones, kind === 'boxes', shortfall)
  const needed = crowdedOut.filter(
    (zone) => zone.text !== undefined || zone.zone === wording.namedZone || zones.indexOf(zone) < ALWAYS_LABELLED,
  )

  // A whole's name stands beyond those of its tiles, so the innermost go first.
  if (kind === 'boxes')
    for (const group of wording.groups.toSorted((a, b) => setsOf(b.home).length - setsOf(a.home).length))
      if (!namesIn(scene, group).length && (group.holdsOthers || !needed.some(({ zone }) => zone === group.home)))
        add(placeAlongSide(scene, group, wording.groups, openBlocks(namesOf(wording, group))))
  const curves = namelessCurves(scene, wording)
  const wholes = needed.map(({ zone }) => curves.find((curve) => isWholeSet(scene, curve, zone)))
  const unnamed = curves.filter((curve) => !wholes.includes(curve) && !add(nameAtCurve(scene, wording, curve, hatched)))
  if (kind !== 'boxes' && curves.length) levelNames(scene, curves)

  if (!crowdedOut.length && !unnamed.length) return shortfall

  const thicknesses = thicknessesOf(reading)
  const lead = (zone: ZoneSpec, limit: number, whole?: Curve): boolean => {
    const blocks = textOnLeader(wording, zone, whole, thicknesses.get(zone.zone)! * toPx.scale!)
    const label = placeOnLeader(scene, anchorsIn(drawn(zone).pieces[0], toPx), blocks, limit)
    if (label) label.zone = zone.zone
    return add(label)
  }
  for (const [i, zone] of needed.entries()) {
    if (lead(zone, Infinity, wholes[i])) continue
    shortfall.unlabelled++
    if (wholes[i]) shortfall.unnamed++
  }
  // A name that the legend has is not worth a leader through text.
  const limit = wording.legend ? THROUGH_TEXT_COST : Infinity
  for (const curve of unnamed) {
    if (needsLegend(wording, shortfall)) return shortfall
    if (namesIn(scene, curve.group).length >= MOST_NAMES) continue
    const label = placeOnLeader(scene, anchorsOn(scene, curve), openBlocks(namesOf(wording, curve.group)), limit)
    if (!add(label)) shortfall.unnamed++
    else if (lengthOf(label!.leader!) > NEAR_NAME) shortfall.farNames++
  }
  for (const [i, zone] of crowdedOut.filter((one) => !needed.includes(one)).entries())
    if (i >= MOST_LEADERS || scene.leaders.length >= MOST_LEADERS || !lead(zone, EASY_LEADER)) shortfall.unlabelled++
  return shortfall
}
