import { boundsOf } from '../geometry/bounds.js'
import { heightOf, widthOf } from '../geometry/box.js'
import type { Polygon } from '../geometry/shape.js'
import type { Spec } from '../language/spec.js'
import type { Layout } from '../layout/layout.js'
import { drawnArea } from '../layout/verdict.js'
import { sum } from '../numerics/sum.js'
import { type Composition, composeAt } from './composition.js'
import { isForPhone, shrinkageOf, widestFor } from './phone.js'
import { needsLegend, type Shortfall } from './placing/place-labels.js'
import type { Texts } from './reserved.js'
import { labelIn } from './reserved.js'
import { naturalScale, PHONE_WIDTH, WIDEST_FIGURE } from './scale.js'
import { frameWithArea } from './surround/frame.js'
import { hasShortNames, type Wording, wordingOf } from './wording.js'

/** Composes a layout with its drawing, or its frame, this many px wide. */
type ComposeAt = (across: number) => Composition

/** Below this size in px, `width` shrinks the text with the drawing. */
const SMALLEST_DRAWING = 220
/** The px that strokes and margin add to a drawing's width. */
const RIM = 12
const MOST_RESIZES = 3
/** So many keys stand all round a drawing on leaders, and are slow to place again, so they get this many px at once. */
const MANY_KEYS = 40
const ROOM_FOR_KEYS = 150
/** A figure of more zones than this will not suit a phone anyway, and is slow to label again. */
const MOST_REFINED = 40
/** The most that one try changes a figure's size by. */
const TIGHTER = 0.92
const LOOSER = 1.15
/** Labels move when a drawing shrinks, so it aims a little under the width that it needs. */
const UNDERSHOOT = 0.99

function trueFrame({ zones, outside, settings }: Spec, { drawing, reading }: Layout): Polygon | undefined {
  if (!settings.proportional || !outside?.size) return undefined
  const size = sum(zones.map((zone) => zone.size!))
  const area = drawnArea(reading)
  return frameWithArea(drawing, area * (1 + outside.size / size))
}

const isWorse = (a: Shortfall, b: Shortfall): boolean =>
  a.squeezed > b.squeezed ||
  a.uneven > b.uneven ||
  a.farNames > b.farNames ||
  a.unlabelled + a.unnamed > b.unlabelled + b.unnamed

const crampOf = ({ shortfall }: Composition): number => shortfall.squeezed + shortfall.uneven

/** Strokes side by side can take the room that a zone was given for its text, and level labels may need more. */
function loosened(composition: Composition, across: number, at: ComposeAt): Composition {
  const looser = at(LOOSER * across)
  return crampOf(looser) < crampOf(composition) && widthOf(looser.box) <= WIDEST_FIGURE ? looser : composition
}

/** A scale is chosen for a disc round each text, which is more than most need, so a figure can often suit a phone. */
function tightened(composition: Composition, across: number, at: ComposeAt, tries = MOST_RESIZES): Composition {
  const excess = widthOf(composition.box) - Math.min(PHONE_WIDTH, widestFor(composition))
  if (excess <= 0 || !tries) return composition
  const less = Math.max(TIGHTER * across, across - excess - 2)
  const tighter = at(less)
  const isBetter = widthOf(tighter.box) < widthOf(composition.box) && !isWorse(tighter.shortfall, composition.shortfall)
  return isBetter ? tightened(tighter, less, at, tries - 1) : composition
}

/** Composes at the natural size or the given `width`, and again if the labels leave the figure too wide. */
function composeToWidth(wording: Wording, layout: Layout): Composition {
  const { settings } = wording.spec
  const frame = trueFrame(wording.spec, layout)
  const box = boundsOf(frame ?? layout.drawing)
  const at: ComposeAt = (across) => {
    const scale = across / widthOf(box)
    return composeAt(wording, layout, frame, { scale, dx: -box.x0 * scale, dy: -box.y0 * scale })
  }
  const { scale, zones } = wording.spec
  // Panels that share a scale can be compared only if none of them is resized.
  if (scale && settings.proportional)
    return at(widthOf(box) * Math.sqrt((scale * sum(zones.map(({ size }) => size!))) / drawnArea(layout.reading)))
  const least = SMALLEST_DRAWING * Math.min(1, widthOf(box) / heightOf(box))
  let across = settings.width
    ? Math.max(least, settings.width - RIM)
    : widthOf(box) * naturalScale(wording, layout, box)
  if (wording.legend && wording.groups.length > MANY_KEYS) across = Math.min(across, WIDEST_FIGURE - ROOM_FOR_KEYS)
  let composition = at(across)
  if (needsLegend(wording, composition.shortfall)) return composition
  // With sizes, text that does not fit takes a leader, so a drawing can shrink to suit a phone.
  const mayShrink = settings.proportional && isForPhone(wording.spec)
  const widest = (): number => (settings.width || mayShrink ? widestFor(composition) : WIDEST_FIGURE)
  for (let i = 0; i < MOST_RESIZES && widthOf(composition.box) > widest() && across > least; i++) {
    across = Math.max(least, across - (widthOf(composition.box) - UNDERSHOOT * widest()))
    composition = at(across)
  }
  if (settings.width || settings.proportional || layout.reading.zones.size > MOST_REFINED) return composition
  return (crampOf(composition) ? loosened : tightened)(composition, across, at)
}

function isWidenedByNames(composition: Composition): boolean {
  const { spec } = composition.wording
  if (hasShortNames(spec)) return false
  const isSmall = isForPhone(spec) && PHONE_WIDTH > widthOf(boundsOf(composition.drawing))
  const widest = spec.settings.width || isSmall ? widestFor(composition) : WIDEST_FIGURE
  return widthOf(composition.box) > widest
}

/** Sizes a layout and labels it. A legend takes over when names would be far from their curves, or far too wide. */
export function compose(wording: Wording, layout: Layout, texts: Texts): Composition {
  const reserved = layout.reservations?.map((reservation) => labelIn(reservation, texts, wording))
  if (reserved) return composeAt(wording, layout, undefined, { scale: 1 }, reserved)
  const first = composeToWidth(wording, layout)
  const wantsLegend =
    needsLegend(wording, first.shortfall) || (wording.spec.settings.labels === 'auto' && isWidenedByNames(first))
  if (!wantsLegend) return first
  const keyed = composeToWidth(wordingOf(wording, true), layout)
  return needsLegend(wording, first.shortfall) || shrinkageOf(keyed) < shrinkageOf(first) ? keyed : first
}
