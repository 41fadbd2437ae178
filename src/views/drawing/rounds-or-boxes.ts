import { widthOf } from '../../geometry/box.js'
import type { Composition } from '../../labels/composition.js'
import { shrinkageOf } from '../../labels/phone.js'
import type { Spec } from '../../language/spec.js'
import type { Layout } from '../../layout/layout.js'
import { hatchedShareOf, MUCH_HATCHED } from '../../layout/verdict.js'
import { unmet } from '../../sets/conditions.js'
import { groupsOf } from '../../sets/equal.js'
import { partitionsOf } from '../../sets/partitions.js'
import { type Part, splitIntoParts, zonesBeyond } from '../../sets/parts.js'
import { descriptionOf, setsOf } from '../../sets/zone.js'

/** A layout with its labels. */
export interface Drawn {
  layout: Layout
  composition: Composition
}

/** Circles suit a nest of up to this many sets, and this many px across. Beyond, they are mostly blank rings. */
const SHORT_NEST = { sets: 3, width: 400 }
/** Boxes that do not suit a phone either have to be this much narrower to be worth it. */
const NARROWER = 0.8
/** A part of more zones than this needs further boxes for its sets. */
const MOST_ZONES = 32

/**
 * Chooses as a designer would: round shapes, unless a whole is divided into tiles, or they would be too wide for a phone
 * or much hatched, and boxes do better. Each drawing is made only if it is needed.
 */
export function roundsOrBoxes(
  spec: Spec,
  drawRounds: () => Drawn | undefined,
  drawBoxes: () => Drawn | undefined,
): Drawn | undefined {
  const description = descriptionOf(spec)
  const { proportional, require } = spec.settings
  const partitions = partitionsOf(description)
  const isSound = (drawn: Drawn | undefined): drawn is Drawn =>
    drawn !== undefined &&
    !drawn.layout.inexact &&
    !drawn.layout.reading.wellFormedness.duplicateLabels &&
    !unmet(require, drawn.layout.reading.wellFormedness).length

  // With sizes, boxes are for tilings alone, as crossing circles show their areas better.
  const isTiled = ({ sets, children }: Part): boolean =>
    (sets.length === 1 || partitions.some(({ whole }) => sets.includes(whole))) && children.every(isTiled)
  const wantsTiles = partitions.length > 0 && (!proportional || splitIntoParts(description).every(isTiled))
  const tiled = wantsTiles ? drawBoxes() : undefined
  if (isSound(tiled) && !tiled.layout.hatched.length) return tiled

  const rounds = drawRounds()
  if (!rounds || proportional) return rounds
  const isHatched = hatchedShareOf(rounds.layout) > MUCH_HATCHED
  // Within a given `width`, it is the text that gives way.
  const isSqueezed = spec.settings.width !== undefined && rounds.composition.shortfall.squeezed > 0
  const isWide = shrinkageOf(rounds.composition) > 1 || isSqueezed || isLongNest(spec, rounds)
  if (!wantsTiles && ((!isHatched && !isWide) || zonesBeyond(description, MOST_ZONES))) return rounds

  const boxes = wantsTiles ? tiled : drawBoxes()
  if (!isSound(boxes) || hatchedShareOf(boxes.layout) > Math.max(MUCH_HATCHED, hatchedShareOf(rounds.layout)))
    return rounds
  const isNarrow =
    shrinkageOf(boxes.composition) <= Math.max(1, (isWide ? NARROWER : 1) * shrinkageOf(rounds.composition))
  const isClearer = hatchedShareOf(boxes.layout) < hatchedShareOf(rounds.layout)
  return isNarrow && (isWide || isClearer) ? boxes : rounds
}

/** Whether sets lie in one another too deep, or so that circles are wide for it. */
function isLongNest(spec: Spec, { composition }: Drawn): boolean {
  const groups = groupsOf(descriptionOf(spec)).sort((a, b) => setsOf(a.home).length - setsOf(b.home).length)
  const depths: number[] = []
  for (const { home } of groups) depths.push(1 + Math.max(0, ...depths.filter((_, i) => groups[i].mask & home)))
  const depth = Math.max(...depths)
  const noneCross = spec.zones.every(({ zone }) => groups.some(({ home }) => home === zone))
  return (
    depth > SHORT_NEST.sets ||
    ((noneCross ? depth > 1 : depth === SHORT_NEST.sets) && widthOf(composition.box) > SHORT_NEST.width)
  )
}
