import { widthOf } from '../../geometry/box.js'
import { compose, labelCost } from '../../labels/compose.js'
import type { Composition } from '../../labels/composition.js'
import { conventionsFor } from '../../labels/convention.js'
import { type Placer, placeLabels } from '../../labels/placing/place-labels.js'
import { textsFor } from '../../labels/reserved.js'
import { PHONE_DRAWING } from '../../labels/widths.js'
import { withConvention, wordingOf } from '../../labels/wording.js'
import { suitsBoxes } from '../../layout/boxes/suits.js'
import { cheapest, type Option } from '../../layout/choose/cheapest.js'
import { COST, overflowCost, readingCost } from '../../layout/choose/reading-cost.js'
import { layOut } from '../../layout/lay-out.js'
import type { Layout } from '../../layout/layout.js'
import type { Repertoire } from '../../layout/method.js'
import { hatchedShareOf, MUCH_HATCHED } from '../../layout/verdict.js'
import { partitionsOf } from '../../sets/partitions.js'
import { descriptionOf, setsOf } from '../../sets/zone.js'
import type { Phrasing } from '../../text/phrasing.js'

/** A layout with its labels. */
export interface Drawn {
  layout: Layout
  composition: Composition
}

/** Circles suit a nest of up to this many sets. Beyond, they are mostly blank rings. */
const SHORT_NEST = 3

/** How many sets lie one in another, at most. */
function depthOf({ groups }: Phrasing): number {
  const outermostFirst = groups.toSorted((a, b) => setsOf(a.home).length - setsOf(b.home).length)
  const depths: number[] = []
  for (const { home } of outermostFirst)
    depths.push(1 + Math.max(0, ...depths.filter((_, i) => outermostFirst[i].mask & home)))
  return Math.max(...depths)
}

/** The labelled drawing that is easiest to read, of round shapes or, where the repertoire has them, of boxes. */
export function chooseDrawing(
  phrasing: Phrasing,
  repertoire: Repertoire,
  placer: Placer = placeLabels,
): Drawn | undefined {
  const { spec, groups } = phrasing
  const { proportional, method, labels, width } = spec.settings
  const wording = wordingOf(phrasing, labels === 'legend')
  const wordings = conventionsFor(phrasing).map((convention) => withConvention(wording, convention))
  const texts = textsFor(wordings[0])
  const draw = (methods: Repertoire): Drawn | undefined => {
    const layout = layOut(spec, texts, methods)
    return layout && { layout, composition: compose(wordings, layout, texts, placer) }
  }
  const description = descriptionOf(spec)
  const partitions = partitionsOf(description)
  // An author who has placed shapes, or named a method for curves, has chosen.
  const boxes = spec.shapes || method !== 'auto' ? undefined : repertoire.boxes
  if (!boxes || !suitsBoxes(description, partitions, proportional)) return draw(repertoire)

  const depth = proportional ? 0 : depthOf(phrasing)
  const isNest = depth > (spec.zones.length > groups.length ? SHORT_NEST - 1 : 1)
  function costOf({ layout, composition }: Drawn): number {
    const isBoxes = layout.kind === 'boxes'
    const across = widthOf(composition.box)
    const faults = [
      partitions.length > 0 && (!isBoxes || layout.hatched.length > 0),
      !isBoxes && (depth > SHORT_NEST || (isNest && across > PHONE_DRAWING)),
      hatchedShareOf(layout) > MUCH_HATCHED,
      across > composition.phoneWidth,
      // Within a given `width`, it is the text that gives way.
      width !== undefined && !proportional && composition.shortfall.displaced > 0,
    ]
    return (
      (layout.inexact ? Infinity : readingCost(layout, spec.settings, repertoire)) +
      labelCost(composition) +
      overflowCost(across / composition.phoneWidth) +
      COST.unsuited * faults.filter(Boolean).length
    )
  }
  const optionOf = (methods: Repertoire, floor: number): Option<Drawn> => ({
    floor,
    make() {
      const value = draw(methods)
      return value && { value, cost: costOf(value) }
    },
  })
  const options = [
    optionOf(repertoire, partitions.length || depth > SHORT_NEST ? COST.unsuited : 0),
    optionOf(boxes, COST.boxes),
  ]
  return cheapest(options.sort((a, b) => a.floor - b.floor))?.value
}
