import { widthOf } from '../../geometry/box.js'
import { type Commission, compose, labelCost, MANY_NAMES } from '../../labels/compose.js'
import type { Composition } from '../../labels/composition.js'
import { conventionsFor } from '../../labels/convention.js'
import { largerScale } from '../../labels/enlarge.js'
import type { Placer } from '../../labels/placing/place-labels.js'
import { textsFor } from '../../labels/reserved.js'
import {
  type Column,
  DESKTOP_WIDTH,
  hasFewZones,
  phoneWidthFor,
  WIDEST_FIGURE,
  wideColumnOf,
} from '../../labels/widths.js'
import { forDesktop, inOneSize, type Wording, withConvention, wordingOf } from '../../labels/wording.js'
import { COST } from '../../layout/choose/reading-cost.js'
import { layOut, turned } from '../../layout/lay-out.js'
import type { Layout } from '../../layout/layout.js'
import type { Repertoire } from '../../layout/method.js'
import { log2 } from '../../numerics/elementary.js'
import { splitIntoParts } from '../../sets/parts.js'
import { descriptionOf } from '../../sets/zone.js'
import type { Phrasing } from '../../text/phrasing.js'

/** A layout with its labels. */
export interface Drawn {
  layout: Layout
  composition: Composition
}

/** One block by one repertoire, for each column. What the two have in common is worked out once. */
export interface Drafts {
  wide(): Drawn | undefined
  narrow(): Drawn | undefined
  /** For a narrow column, and a quarter turn round. */
  turned(): Drawn | undefined
}

/** A drawing up to this many times too wide for a phone has the room to spare. */
const NEARLY = 1.06

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined
  return () => {
    made ??= { value: make() }
    return made.value
  }
}

/** The smaller of two drawings, unless the labels of the larger read so much better that it is worth its size. */
function better(smaller: Drawn, larger: Drawn): Drawn {
  const costOf = ({ composition }: Drawn): number =>
    labelCost(composition) +
    (COST.displaced / 4) * composition.shortfall.crowded.length +
    (COST.displaced / 2) * log2(widthOf(composition.box))
  return costOf(larger) < costOf(smaller) ? larger : smaller
}

const suitsPhone = ({ box, smallestText }: Composition): boolean => widthOf(box) <= phoneWidthFor(smallestText)

export function draftsOf(phrasing: Phrasing, methods: Repertoire, placer: Placer): Drafts {
  const { spec } = phrasing
  const { proportional, labels, width } = spec.settings
  const wording = wordingOf(phrasing, labels === 'legend')
  const wordings = conventionsFor(phrasing).map((convention) => withConvention(wording, convention))
  const desktop = wideColumnOf(spec)
  const briefFor = (column: Column): Commission | undefined => {
    const texts = textsFor(wordings[0], column)
    const layout = layOut(spec, texts, methods)
    return layout && { layout, texts, column, placer }
  }
  const drawn = (brief?: Commission, all: readonly Wording[] = wordings): Drawn | undefined =>
    brief && { layout: brief.layout, composition: compose(all, brief) }

  const wideBrief = once(() => briefFor(desktop))
  const narrowBrief = once((): Commission | undefined => {
    // On a phone, their pointers would hide round shapes. The wide drawing can at least be zoomed.
    if (!methods.isWhole && phrasing.groups.length > MANY_NAMES.count) return undefined
    const followsWidth = !proportional && (methods.isWhole || splitIntoParts(descriptionOf(spec)).length > 1)
    return followsWidth ? briefFor(phoneWidthFor) : wideBrief() && { ...wideBrief()!, column: phoneWidthFor }
  })
  const tight = (): readonly Wording[] => (proportional ? wordings : wordings.map(inOneSize))
  const narrow = once(() => drawn(narrowBrief(), tight()))

  /** With sizes: as small as suits a phone, unless its labels gain from more room. */
  function grown(brief: Commission): Drawn {
    const small = (hasFewZones(spec) ? narrow() : drawn(brief))!
    const scale = largerScale(small.composition, brief.layout, DESKTOP_WIDTH)
    const isSqueezed = hasFewZones(spec) && labelCost(small.composition) >= COST.farName
    return scale || isSqueezed ? better(small, drawn({ ...brief, scale }, wordings.map(forDesktop))!) : small
  }

  /** Without: at the size that its texts ask for. One that nearly suits a phone is made to, if its texts still fit. */
  function fitted(brief: Commission): Drawn {
    const usual = drawn(brief)!
    const { box, shortfall, wording } = usual.composition
    if (shortfall.crowded.length) return better(usual, drawn({ ...brief, column: () => WIDEST_FIGURE })!)
    const isNearlyNarrow = !suitsPhone(usual.composition) && widthOf(box) < NEARLY * phoneWidthFor(wording.size)
    return isNearlyNarrow ? better(narrow() ?? usual, usual) : usual
  }

  function wide(): Drawn | undefined {
    const brief = wideBrief()
    if (!brief || width || spec.pxPerSize || brief.layout.reservations) return drawn(brief)
    return proportional ? grown(brief) : fitted(brief)
  }

  return {
    wide,
    narrow,
    turned() {
      const brief = narrowBrief()
      return drawn(brief && { ...brief, layout: turned(brief.layout) }, tight())
    },
  }
}
