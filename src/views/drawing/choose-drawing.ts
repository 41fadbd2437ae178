import { heightOf, widthOf } from '../../geometry/box.js'
import { labelCost } from '../../labels/compose.js'
import { type Placer, placeLabels } from '../../labels/placing/place-labels.js'
import { PHONE_COLUMN } from '../../labels/widths.js'
import { suitsBoxes } from '../../layout/boxes/suits.js'
import { cheapest, type Option } from '../../layout/choose/cheapest.js'
import { COST, readingCost } from '../../layout/choose/reading-cost.js'
import type { Repertoire } from '../../layout/method.js'
import { hatchedShareOf, MUCH_HATCHED } from '../../layout/verdict.js'
import { log2 } from '../../numerics/elementary.js'
import { knownDiagramIn } from '../../sets/known.js'
import { partitionsOf } from '../../sets/partitions.js'
import { tablesIn } from '../../sets/tables.js'
import { descriptionOf, setsOf } from '../../sets/zone.js'
import type { Phrasing } from '../../text/phrasing.js'
import { type Drawn, draftsOf } from './drafts.js'

/** The drawing for a desktop's column, and a way to get that for a phone's. */
export interface Chosen extends Drawn {
  narrow(): Drawn
}

/** Circles suit a nest of up to this many sets. Beyond, they are mostly blank rings. */
const SHORT_NEST = 3

/** A nest of circles that is wider than this many px is mostly blank, where boxes would be compact. */
const WIDEST_NEST = 460
/** A drawing this many times as wide as tall may suit a phone better if it is stood on end. */
const OBLONG = 1.2

/** How many sets lie one in another, at most. */
function depthOf({ groups }: Phrasing): number {
  const outermostFirst = groups.toSorted((a, b) => setsOf(a.home).length - setsOf(b.home).length)
  const depths: number[] = []
  for (const { home } of outermostFirst)
    depths.push(1 + Math.max(0, ...depths.filter((_, i) => outermostFirst[i].mask & home)))
  return Math.max(...depths)
}

const tooWideCost = ({ composition: { box, widest } }: Drawn): number => (widthOf(box) > widest ? COST.unsuited : 0)

const phoneCost = (drawn: Drawn): number =>
  tooWideCost(drawn) + COST.shrunk * Math.max(0, log2(widthOf(drawn.composition.box) / PHONE_COLUMN))

/** The labelled drawing that is easiest to read, of round shapes or, where the repertoire has them, of boxes. */
export function chooseDrawing(
  phrasing: Phrasing,
  repertoire: Repertoire,
  placer: Placer = placeLabels,
): Chosen | undefined {
  const { spec } = phrasing
  const { proportional, method, width, rotate } = spec.settings
  const description = descriptionOf(spec)
  const partitions = partitionsOf(description)
  // An author who has placed shapes, or named a method for curves, has chosen.
  const isFree = !spec.shapes && method === 'auto' && suitsBoxes(description, partitions, proportional)
  const rounds = draftsOf(phrasing, repertoire, placer)
  const boxes = isFree && repertoire.boxes ? draftsOf(phrasing, repertoire.boxes, placer) : undefined
  const known = boxes && !partitions.length ? knownDiagramIn(description) : undefined
  const depth = proportional || !boxes ? 0 : depthOf(phrasing)
  const isNest = !known && depth > 1
  const isDeep = isNest && depth > SHORT_NEST

  function costOf({ layout, composition }: Drawn): number {
    const isBoxes = layout.kind === 'boxes'
    // The empty cells of a table are expected.
    const isGrid = isBoxes && tablesIn(description).length > 0
    const faults = [
      partitions.length > 0 && !(isGrid || (isBoxes && !layout.hatched.length)),
      !isBoxes && (isDeep || (isNest && widthOf(composition.box) > WIDEST_NEST)),
      !isGrid && hatchedShareOf(layout) > MUCH_HATCHED,
    ]
    return (
      (layout.inexact ? Infinity : readingCost(layout, spec.settings, repertoire)) +
      labelCost(composition) +
      (isBoxes && known ? COST.unfamiliar : 0) +
      COST.unsuited * faults.filter(Boolean).length
    )
  }
  const optionOf = (draft: () => Drawn | undefined, floor: number, more?: (drawn: Drawn) => number): Option<Drawn> => ({
    floor,
    make() {
      const value = draft()
      return value && { value, cost: costOf(value) + (more?.(value) ?? 0) }
    },
  })
  const best = (options: Option<Drawn>[]): Drawn | undefined =>
    cheapest(options.sort((a, b) => a.floor - b.floor))?.value
  const floors = {
    rounds: partitions.length || isDeep ? COST.unsuited : 0,
    boxes: COST.boxes + (known ? COST.unfamiliar : 0),
  }
  // A known diagram may be a little wider than was asked.
  const widthCost = known ? undefined : tooWideCost
  const wide =
    !boxes || (known === 'alone' && !width)
      ? rounds.wide()
      : best([optionOf(rounds.wide, floors.rounds, widthCost), optionOf(boxes.wide, floors.boxes, widthCost)])
  if (!wide) return undefined
  function narrow(): Drawn {
    const { layout, composition } = wide!
    if (proportional || spec.shapes) return (layout.kind === 'boxes' && boxes ? boxes : rounds).narrow() ?? wide!
    const mayTurn =
      !rotate && layout.kind === 'circles' && widthOf(composition.box) > OBLONG * heightOf(composition.box)
    const options = [
      ...(layout.kind === 'boxes' && boxes ? [] : [optionOf(rounds.narrow, floors.rounds, phoneCost)]),
      ...(mayTurn
        ? [optionOf(rounds.turned, floors.rounds + COST.turned, (drawn) => COST.turned + phoneCost(drawn))]
        : []),
      ...(boxes ? [optionOf(boxes.narrow, floors.boxes, phoneCost)] : []),
    ]
    return best(options) ?? wide!
  }
  return { ...wide, narrow }
}
