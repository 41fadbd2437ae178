import type { Element } from 'hast'
import { boxAround } from '../../geometry/box.js'
import { pathOf } from '../../geometry/outline.js'
import type { Path } from '../../geometry/path.js'
import type { Composition } from '../../labels/composition.js'
import type { Layout } from '../../layout/layout.js'
import type { Zone } from '../../sets/zone.js'
import { OUTSIDE } from '../../sets/zone.js'
import { element } from '../../svg/element.js'
import { pathData } from '../../svg/path-data.js'
import type { Fills } from './fills.js'
import { hatchLines } from './hatch-lines.js'
import { highlightFill } from './paint.js'

/** The outlines in px of the pieces of some zones. */
export type Outlines = (zones: readonly Zone[]) => Path[][]

const LINE = { fill: 'none', stroke: 'currentColor' }
const FRAME_OPACITY = 0.6
const HATCHING = { fillOpacity: 0.04, strokeOpacity: 0.55, strokeWidth: 0.9 }

/** What belongs to zones and not to sets, from the back to the front: an author's fills, the highlight, frame and hatching. */
export function zoneFillsOf(
  composition: Composition,
  { reading, hatched }: Layout,
  fills: Fills,
  outlinesOf: Outlines,
  digits: number,
): Element[] {
  const { wording, frame, labels } = composition
  const { highlight } = wording.spec
  // The outside has no outline of its own: it is the frame, less every zone that is not chosen.
  const dataOf = (zones: readonly Zone[]): string => {
    const others = (): Zone[] => [...reading.zones.keys()].filter((zone) => !zones.includes(zone))
    const outlines = frame && zones.includes(OUTSIDE) ? [[pathOf(frame)], ...outlinesOf(others())] : outlinesOf(zones)
    return pathData(outlines.flat(), digits)
  }

  const elements = [...new Set(fills.solid.values())].map((color) => {
    const zones = [...fills.solid.keys()].filter((zone) => fills.solid.get(zone) === color)
    return element('path', { dataEulerColor: '', d: dataOf(zones), fill: color })
  })
  if (highlight?.zones.length)
    elements.push(element('path', { dataEulerHighlight: '', d: dataOf(highlight.zones), ...highlightFill() }))
  if (frame)
    elements.push(
      element('path', {
        dataEulerUniverse: '',
        d: pathData([pathOf(frame)], 1),
        ...LINE,
        strokeOpacity: FRAME_OPACITY,
      }),
    )
  if (!hatched.length) return elements

  const { fillOpacity, ...stroke } = HATCHING
  const texts = labels.map(({ block, x, y }) => boxAround(x, y, block.width, block.height))
  const lines = outlinesOf(hatched).flatMap((outline) => hatchLines(outline, texts))
  return [
    ...elements,
    element('path', { dataEulerEmpty: '', d: dataOf(hatched), fillOpacity }),
    element('path', { dataEulerHatching: '', d: pathData(lines, 1, false), ...LINE, ...stroke }),
  ]
}
