import type { Composition } from '../../labels/composition.js'
import { GAP } from '../../labels/gaps.js'
import { type Label, setNamedBy } from '../../labels/label.js'
import type { LegendEntry } from '../../labels/surround/legend.js'
import type { About, Item } from '../../paint/display-list.js'
import { zoneAt } from '../../regions/zone-at.js'
import { OUTSIDE, setsOf } from '../../sets/zone.js'
import type { Paragraph } from '../../text/text-block.js'
import type { Fills } from './fills.js'

/** The radius in px of the dot at which a leader starts. On a curve it has to stand out from the stroke. */
const DOT = { zone: 1.3, curve: 2.2 }
/** The highlight's key is a square, as it is no set: its share of a swatch's width, and the px of its corners. */
const KEY_PATCH = { share: 0.85, corner: 3 }

/** What ties a label to its zone or its curve. */
function tiesOf({ block, zone, leader, bracket }: Label, digits: number): Item[] {
  const [set, ...equal] = block.paragraphs.flatMap((paragraph) => paragraph.set ?? [])
  // Equal sets have one line between them, which is the pointer of each.
  const shared = (own: Item): Item[] =>
    equal.reduce((items, other): Item[] => [{ kind: 'group', role: 'pointer', set: other, items }], [own])
  if (bracket) return shared({ kind: 'line', role: 'pointer', set, ink: 'bracket', from: bracket[0], to: bracket[1] })
  if (!leader) return []
  const [from, to] = leader
  const line: Item = { kind: 'line', from, to, digits, ...(zone !== undefined && { role: 'leader', zone }) }
  const dot: Item = { kind: 'circle', x: from[0], y: from[1], r: zone === undefined ? DOT.curve : DOT.zone, digits }
  if (set === undefined) return [{ ...line, ink: 'leader' }, dot]
  return shared({ kind: 'group', role: 'pointer', set, ink: 'pointer', items: [line, dot] })
}

function textsOf(placed: Label, { wording, drawing }: Composition, fills: Fills): Item[] {
  const { zone } = placed
  const under = (placed.leader ? undefined : zone) ?? zoneAt(drawing, [placed.x, placed.y])
  // On a highlight a tinted name would lack contrast, and its peers beside one are left plain to match.
  const isTinted = fills.layering.strength !== 'none' && !fills.highlighted.includes(under)
  const behind = () => isTinted && { layers: setsOf(fills.layersIn(under)).length, hues: fills.huesIn(under).length }
  const about = ({ role, set }: Paragraph): About & Pick<Item<'text'>, 'layers' | 'hues'> => {
    if (set !== undefined) return { role: wording.legend ? 'key' : 'label', set, ...behind() }
    return role === 'sign' ? {} : { role: role === 'highlight' ? 'highlightName' : 'zone', zone }
  }
  const on = fills.solid.get(under)
  return placed.block.paragraphs.map((paragraph) => ({ kind: 'text', paragraph, placed, on, ...about(paragraph) }))
}

function nameIn({ set, x, y, radius, name: block }: LegendEntry): Item {
  const placed = { block, x: x + radius + GAP.clear + block.width / 2, y, align: 'start' } as const
  const role = set === undefined ? 'highlightName' : 'label'
  return { kind: 'text', role, set, paragraph: block.paragraphs[0], placed }
}

function legendOf({ legend, wording: { spec, tags, smallSize }, lanes: { strokeWidth } }: Composition): Item {
  const swatches: Item[] = []
  const items: Item[] = [{ kind: 'layers', items: swatches, strokeWidth }]
  for (const entry of legend) {
    const { set, x, y, radius } = entry
    if (set === undefined) continue
    swatches.push({ kind: 'circle', set, ink: 'shape', x, y, r: radius - 1 })
    if (tags[set] !== spec.sets[set]) items.push({ kind: 'letter', text: tags[set], x, y, size: smallSize })
    items.push(nameIn(entry))
  }
  return { kind: 'group', role: 'legend', items }
}

function highlightKeyOf(entry: LegendEntry, { highlightInk }: Fills): Item[] {
  const half = KEY_PATCH.share * entry.radius
  const patch = { x: entry.x - half, y: entry.y - half, width: 2 * half, height: 2 * half, corner: KEY_PATCH.corner }
  return [{ kind: 'rect', role: 'highlightKey', ink: highlightInk, ...patch }, nameIn(entry)]
}

/** Names at their curves, and then zones, each as they were written. The keyboard meets links in this order. */
function inWrittenOrder({ labels, wording: { spec } }: Composition): Label[] {
  const ranks = new Map([...spec.zones.map(({ zone }) => zone), OUTSIDE].map((zone, i) => [zone, spec.sets.length + i]))
  const rankOf = (label: Label): number =>
    label.zone === undefined ? (setNamedBy(label) ?? -1) : ranks.get(label.zone)!
  return labels.toSorted((a, b) => rankOf(a) - rankOf(b))
}

/** The labels with their leaders, and the legend. */
export function labelItemsOf(composition: Composition, fills: Fills, digits: number): Item[] {
  const items: Item[] = []
  for (const label of composition.wording.markup ? inWrittenOrder(composition) : composition.labels)
    items.push(...tiesOf(label, digits), ...textsOf(label, composition, fills))
  if (composition.wording.legend) items.push(legendOf(composition))
  const key = composition.legend.find(({ set }) => set === undefined)
  return key ? [...items, ...highlightKeyOf(key, fills)] : items
}
