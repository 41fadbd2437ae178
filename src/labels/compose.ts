import { boundsOf } from '../geometry/bounds.js'
import { heightOf, widthOf } from '../geometry/box.js'
import { scaledSum } from '../language/scaled-size.js'
import { cheapest, type Option } from '../layout/choose/cheapest.js'
import { COST, overflowCost } from '../layout/choose/reading-cost.js'
import { drawnArea } from '../layout/verdict.js'
import { type Brief, type Composition, composeAt, frameAreaOf } from './composition.js'
import { GAP } from './gaps.js'
import { placeReserved, type Texts } from './reserved.js'
import { naturalScale } from './scale.js'
import { grownToArea } from './surround/frame.js'
import { RIM, WIDEST_FIGURE } from './widths.js'
import { hasShortNames, type Wording, withConvention, wordingOf } from './wording.js'

/** Below this size in px, `width` shrinks the text with the drawing. */
const SMALLEST_DRAWING = 220
const MOST_RESIZES = 3
/** So many names stand all round a drawing on pointers, and are slow to place again, so they get this many px at once. */
export const MANY_NAMES = { count: 40, room: 150 }

/** What `compose` is asked for. */
export interface Commission extends Brief {
  texts: Texts
  /** The px to a unit to start from, if not those at which the drawing looks its best. */
  scale?: number
}

/** Composes at the natural size or the given `width`, and again if the labels leave the figure too wide for its column. */
function composeToWidth(wording: Wording, commission: Commission): Composition {
  const { settings, pxPerSize } = wording.spec
  const { layout, column } = commission
  if (layout.reservations) return composeAt(wording, commission, { scale: 1 })
  const box = grownToArea(boundsOf(layout.drawing), frameAreaOf(wording.spec, layout))
  const at = (across: number): Composition => {
    const scale = across / widthOf(box)
    return composeAt(wording, commission, { scale, dx: -box.x0 * scale, dy: -box.y0 * scale })
  }
  // Panels that share a scale can be compared only if none of them is resized.
  if (pxPerSize && settings.proportional)
    return at(widthOf(box) * Math.sqrt((pxPerSize * scaledSum(wording.spec)) / drawnArea(layout.reading)))
  const least = SMALLEST_DRAWING * Math.min(1, widthOf(box) / heightOf(box))
  let across = settings.width
    ? Math.max(least, settings.width - RIM)
    : Math.min(column(wording.size) - RIM, widthOf(box) * (commission.scale ?? naturalScale(wording, layout, box)))
  if (wording.groups.length > MANY_NAMES.count) across = Math.min(across, WIDEST_FIGURE - MANY_NAMES.room)
  let composition = at(across)
  for (let i = 0; i < MOST_RESIZES && widthOf(composition.box) > composition.widest && across > least; i++) {
    // Labels move when a drawing shrinks, so it aims under the width that it needs, and further each time.
    across = Math.max(least, across - (widthOf(composition.box) - composition.widest + GAP.clear * 3 ** i))
    composition = at(across)
  }
  return composition
}

/** How much its labels, and any width beyond its column's, add to the work of reading a figure. */
export function labelCost({ wording, shortfall, box, widest }: Composition): number {
  const { misread, unlabelled, displaced, displacedProse, farNames, oddNames, unnamed } = shortfall
  const cutLists = shortfall.crowded.filter(({ isCut }) => isCut).length
  return (
    COST.misread * (misread + (wording.legend ? 0 : unnamed)) +
    COST.oddName * oddNames +
    COST.farName * (farNames + unnamed) +
    COST.displaced * (displaced + 2 * unlabelled) +
    // True areas may be too small for their texts, where other drawings are made to hold them.
    (wording.spec.settings.proportional ? 0 : COST.displacedProse * displacedProse + COST.cutList * cutLists) +
    (wording.legend ? COST.legend : 0) +
    overflowCost(widthOf(box) / widest)
  )
}

/**
 * Sizes a layout and labels it in the way that reads best: in the places that it has kept, by one of the conventions that
 * some wordings have, or at last with a legend.
 */
export function compose(all: readonly Wording[], commission: Commission): Composition {
  const [{ spec, legend, groups }] = all
  const { layout, texts } = commission
  // With very many names, the first convention that cannot fail will do.
  const wordings =
    groups.length > MANY_NAMES.count ? all.slice(0, 1 + all.findIndex(({ convention }) => !convention.inside)) : all
  const option = (floor: number, wording: () => Wording, placer = commission.placer): Option<Composition> => ({
    floor,
    make() {
      const value = composeToWidth(wording(), { ...commission, placer })
      return { value, cost: Math.max(floor, labelCost(value)) }
    },
  })
  const direct = layout.reservations
    ? [option(0, () => texts.wording, placeReserved(texts, commission.placer))]
    : wordings.map((wording, i) => option((i * COST.displaced) / 2, () => wording))
  // Where the author or the layout has settled on names, or keys would be no shorter, a legend is only for want of a name.
  const isFree = spec.settings.labels === 'auto' && !hasShortNames(spec) && !layout.reservations
  const keyed = wordings.map((wording) =>
    option(isFree ? COST.legend : COST.misread / 2, () => withConvention(wordingOf(wording, true), wording.convention)),
  )
  return cheapest(legend ? direct : [...direct, ...keyed])!.value
}
