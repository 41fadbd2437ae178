import type { Element } from 'hast'
import type { Composition } from '../../labels/composition.js'
import type { Label } from '../../labels/scene/scene.js'
import { NAME_OFFSET, SWATCH_RADIUS } from '../../labels/surround/legend.js'
import { SMALL_SIZE } from '../../labels/wording.js'
import { zoneAt } from '../../regions/zone-at.js'
import { OUTSIDE, setsOf } from '../../sets/zone.js'
import { type Attributes, element } from '../../svg/element.js'
import { linePath, pathData, round } from '../../svg/path-data.js'
import { BASELINE, textOf } from '../../svg/text-element.js'
import type { Paragraph } from '../../text/text-block.js'
import type { Paint } from '../palette.js'
import { inkIn } from './ink.js'
import { type Fills, painted, setStyle } from './paint.js'

/** The radius in px of the dot at which a leader starts. On a curve it has to stand out from the stroke. */
const DOT = { zone: 1.3, curve: 2.2 }
const BRACKET_WIDTH = 1.5

function labelElements(
  label: Label,
  { wording, legend, drawing }: Composition,
  paints: readonly Paint[],
  fills: Fills,
  digits: number,
): Element[] {
  const { sets } = wording.spec
  const { block, leader } = label
  const zone = label.zone === undefined ? undefined : JSON.stringify(setsOf(label.zone).map((set) => sets[set]))
  const under = leader ? OUTSIDE : (label.zone ?? zoneAt(drawing, [label.x, label.y]))
  const marksOf = ({ role, set }: Paragraph): Attributes => {
    if (set === undefined) return role === 'content' ? { dataEulerZone: zone } : {}
    return legend.length ? { dataEulerKey: sets[set] } : { dataEulerLabel: sets[set] }
  }
  const elements = block.paragraphs.map((paragraph) =>
    textOf(paragraph, label, wording.size, { ...marksOf(paragraph), ...inkIn(fills, paints, under, paragraph.set) }),
  )
  if (label.bracket) {
    const set = block.paragraphs[0].set!
    const d = pathData([linePath(...label.bracket)], 1, false)
    return [
      element('path', {
        dataEulerPointer: sets[set],
        d,
        ...painted(paints[set], 'stroke'),
        strokeWidth: BRACKET_WIDTH,
      }),
      ...elements,
    ]
  }
  if (!leader) return elements
  const d = pathData([linePath(...leader)], digits, false)
  const dot = { cx: round(leader[0][0], digits), cy: round(leader[0][1], digits) }
  if (zone)
    return [
      element('path', { dataEulerLeader: zone, d, stroke: 'currentColor', strokeOpacity: 0.7, strokeWidth: 0.8 }),
      element('circle', { ...dot, r: DOT.zone }),
      ...elements,
    ]
  const set = block.paragraphs[0].set!
  const paint = painted({ ...paints[set], dashes: undefined }, 'fill', 'stroke')
  return [
    element('g', { dataEulerPointer: sets[set], ...paint }, [
      element('path', { d }),
      element('circle', { ...dot, r: DOT.curve }),
    ]),
    ...elements,
  ]
}

function legendOf({ legend, wording, lanes }: Composition, paints: readonly Paint[], fills: Fills): Element {
  const { sets } = wording.spec
  const swatches = legend.map(({ set, x, y }) =>
    element('circle', { cx: round(x), cy: round(y), r: SWATCH_RADIUS - 1, ...painted(paints[set], 'fill', 'stroke') }),
  )
  const texts = legend.flatMap(({ set, x, y, name }) => {
    const label: Label = { block: name, x: x + NAME_OFFSET + name.width / 2, y, align: 'start' }
    const text = textOf(name.paragraphs[0], label, wording.size, { dataEulerLabel: sets[set] })
    if (wording.tags[set] === sets[set]) return [text]
    const key = { x: round(x), y: round(y + BASELINE * SMALL_SIZE), fontSize: SMALL_SIZE, fontWeight: 600 }
    return [element('text', key, [wording.tags[set]]), text]
  })
  return element('g', { dataEulerLegend: '' }, [element('g', setStyle(fills, lanes.strokeWidth), swatches), ...texts])
}

/** The labels with their leaders, and the legend. */
export function textsOf(composition: Composition, paints: readonly Paint[], fills: Fills, digits: number): Element[] {
  const elements: Element[] = []
  for (const label of composition.labels) elements.push(...labelElements(label, composition, paints, fills, digits))
  if (composition.legend.length) elements.push(legendOf(composition, paints, fills))
  return elements
}
