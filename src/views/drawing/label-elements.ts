import type { Element } from 'hast'
import type { Composition } from '../../labels/composition.js'
import type { Label } from '../../labels/scene/scene.js'
import { type LegendEntry, NAME_GAP } from '../../labels/surround/legend.js'
import { zoneAt } from '../../regions/zone-at.js'
import { OUTSIDE, setsOf } from '../../sets/zone.js'
import { type Attributes, element } from '../../svg/element.js'
import { linePath, pathData, round } from '../../svg/path-data.js'
import { BASELINE, textOf } from '../../svg/text-element.js'
import type { Paragraph } from '../../text/text-block.js'
import type { Paint } from '../palette.js'
import type { Fills } from './fills.js'
import { inkIn } from './ink.js'
import { highlightFill, painted, setStyle } from './paint.js'

/** The radius in px of the dot at which a leader starts. On a curve it has to stand out from the stroke. */
const DOT = { zone: 1.3, curve: 2.2 }
const BRACKET_WIDTH = 1.5
/** The highlight's key is a square, as it is no set: its share of a swatch's width, and the px of its corners. */
const KEY_PATCH = { share: 0.85, corner: 3 }

function labelElements(
  label: Label,
  { wording, drawing }: Composition,
  paints: readonly Paint[],
  fills: Fills,
  digits: number,
): Element[] {
  const { sets } = wording.spec
  const { block, leader } = label
  const zone = label.zone === undefined ? undefined : JSON.stringify(setsOf(label.zone).map((set) => sets[set]))
  const under = leader ? OUTSIDE : (label.zone ?? zoneAt(drawing, [label.x, label.y]))
  const marksOf = ({ role, set }: Paragraph): Attributes => {
    if (role === 'highlight') return { dataEulerHighlightName: '', dataEulerZone: zone }
    if (set === undefined) return role === 'content' ? { dataEulerZone: zone } : {}
    return wording.legend ? { dataEulerKey: sets[set] } : { dataEulerLabel: sets[set] }
  }
  const elements = block.paragraphs.map((paragraph) =>
    textOf(
      paragraph,
      label,
      wording.size,
      Object.assign(marksOf(paragraph), inkIn(fills, paints, under, paragraph.set)),
    ),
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
  const dot = (r: number): Element =>
    element('circle', { cx: round(leader[0][0], digits), cy: round(leader[0][1], digits), r })
  if (zone)
    return [
      element('path', { dataEulerLeader: zone, d, stroke: 'currentColor', strokeOpacity: 0.7, strokeWidth: 0.8 }),
      dot(DOT.zone),
      ...elements,
    ]
  const set = block.paragraphs[0].set!
  const paint = painted({ ...paints[set], dashes: undefined }, 'both')
  return [
    element('g', { dataEulerPointer: sets[set], ...paint }, [element('path', { d }), dot(DOT.curve)]),
    ...elements,
  ]
}

const nameIn = ({ x, y, radius, name }: LegendEntry, size: number, marks: Attributes): Element =>
  textOf(name.paragraphs[0], { block: name, x: x + radius + NAME_GAP + name.width / 2, y, align: 'start' }, size, marks)

function legendOf({ legend, wording, lanes }: Composition, paints: readonly Paint[], fills: Fills): Element {
  const { spec, tags, size, smallSize } = wording
  const swatches: Element[] = []
  const texts: Element[] = []
  for (const entry of legend) {
    const { set, x, y, radius } = entry
    if (set === undefined) continue
    const disc = { cx: round(x), cy: round(y), r: round(radius - 1) }
    swatches.push(element('circle', { ...disc, ...painted(paints[set], 'both') }))
    const key = { x: round(x), y: round(y + BASELINE * smallSize), fontSize: smallSize, fontWeight: 600 }
    if (tags[set] !== spec.sets[set]) texts.push(element('text', key, [tags[set]]))
    texts.push(nameIn(entry, size, { dataEulerLabel: spec.sets[set] }))
  }
  return element('g', { dataEulerLegend: '' }, [element('g', setStyle(fills, lanes.strokeWidth), swatches), ...texts])
}

/** A patch of the highlight's fill, and its name. */
function highlightKeyOf(entry: LegendEntry, size: number): Element[] {
  const half = KEY_PATCH.share * entry.radius
  const patch = { x: round(entry.x - half), y: round(entry.y - half), width: round(2 * half), height: round(2 * half) }
  return [
    element('rect', { dataEulerHighlightKey: '', ...patch, rx: KEY_PATCH.corner, ...highlightFill() }),
    nameIn(entry, size, { dataEulerHighlightName: '' }),
  ]
}

/** Names at their curves, and then zones, each as they were written. The keyboard meets links in this order. */
function inWrittenOrder({ labels, wording: { spec } }: Composition): Label[] {
  const ranks = new Map([...spec.zones.map(({ zone }) => zone), OUTSIDE].map((zone, i) => [zone, spec.sets.length + i]))
  const rankOf = ({ zone, block }: Label): number =>
    zone === undefined ? (block.paragraphs[0].set ?? -1) : ranks.get(zone)!
  return labels.toSorted((a, b) => rankOf(a) - rankOf(b))
}

/** The labels with their leaders, and the legend. */
export function textsOf(composition: Composition, paints: readonly Paint[], fills: Fills, digits: number): Element[] {
  const elements: Element[] = []
  const labels = composition.wording.markup ? inWrittenOrder(composition) : composition.labels
  for (const label of labels) elements.push(...labelElements(label, composition, paints, fills, digits))
  if (composition.wording.legend) elements.push(legendOf(composition, paints, fills))
  const key = composition.legend.find(({ set }) => set === undefined)
  if (key) elements.push(...highlightKeyOf(key, composition.wording.size))
  return elements
}
