import type { Element } from 'hast'
import { pathOf } from '../geometry/outline.js'
import type { Path } from '../geometry/path.js'
import type { Circle } from '../geometry/shape.js'
import { power } from '../numerics/elementary.js'
import { type Phrasing, zoneName } from '../text/phrasing.js'
import { type DisplayList, type Item, type Kind, ownOf } from './display-list.js'
import { type Attributes, element, setAttributes } from './element.js'
import { hatchLines } from './hatch-lines.js'
import { deepened, inked, isMidTone, layered, legibleOn } from './inks.js'
import { MARKS } from './marks.js'
import { linePath, pathData, round } from './path-data.js'
import { stipple } from './stipple.js'
import { letterOf, textOf } from './text-element.js'
import type { Theme } from './themes.js'

interface Painting {
  list: DisplayList
  phrasing: Phrasing
  theme: Theme
  /** Of each set's fill. */
  opacity: number
  /** Of the sets' strokes, among their shapes. */
  strokeWidth?: number
}

/** With fewer sets than this, a zone's sets are plain to see. With more, its text names them under the pointer. */
const MANY_SETS = 4

const path = (attributes: Attributes, d: string): Element => setAttributes(element('path', attributes), { d })

const openPath = (attributes: Attributes, paths: readonly Path[], digits = 1): Element =>
  path(attributes, pathData(paths, digits, false))

const circle = (attributes: Attributes, { x, y, r }: Omit<Circle, 'kind'>, digits = 1): Element =>
  setAttributes(element('circle', attributes), { cx: round(x, digits), cy: round(y, digits), r: round(r, digits) })

function text(item: Item<'text'>, attributes: Attributes, { list, phrasing, theme, opacity }: Painting): Element {
  const { on, layers, hues = 0, set, zone } = item
  const { tint, overlap } = theme.look
  if (on) Object.assign(attributes, legibleOn(on, theme))
  else if (tint && layers !== undefined) {
    const color = list.colors[set!]
    const bare = power(1 - opacity, layers) * (hues > 1 ? 1 - opacity * overlap(hues) : 1)
    const percent = tint(1 - bare, ownOf(color) !== undefined)
    Object.assign(attributes, theme.tinted(color, percent))
  }
  const node = textOf(item, attributes, list.fontSize, theme.isStyled)
  if (zone === undefined || phrasing.spec.sets.length < MANY_SETS) return node
  // Inside the text, the tip would be a part of its content: "TP53 only" and "25" would read "TP53 only25".
  return element('g', {}, [element('title', {}, [zoneName(phrasing, zone)]), node])
}

/** For each kind of item, its element. The `attributes` are those of its role and its ink. */
const HANDLERS: { [Of in Kind]: (item: Item<Of>, attributes: Attributes, painting: Painting) => Element } = {
  curves({ shapes, isOver, digits = 1 }, attributes) {
    if (isOver) attributes.dataEulerOver = ''
    const [first] = shapes
    if (shapes.length === 1 && first.kind === 'circle') return circle(attributes, first, digits)
    return path(attributes, pathData(shapes.map(pathOf), digits))
  },
  path: ({ paths, isOpen, digits = 1 }, attributes) => path(attributes, pathData(paths, digits, !isOpen)),
  circle: (item, attributes) => circle(attributes, item, item.digits),
  rect: ({ x, y, width, height, corner, digits }, attributes) =>
    setAttributes(element('rect', attributes), {
      x: round(x),
      y: round(y),
      width: round(width, digits),
      height: round(height),
      rx: corner,
    }),
  line: ({ from, to, digits }, attributes) => openPath(attributes, [linePath(from, to)], digits),
  rule: (item, attributes) =>
    path(
      attributes,
      `M${round(item.x)} ${round(item.y)}${'toX' in item ? `H${round(item.toX)}` : `V${round(item.toY)}`}`,
    ),
  hatching: ({ outlines, holes }, attributes) =>
    openPath(
      attributes,
      outlines.flatMap((outline) => hatchLines(outline, holes)),
    ),
  text,
  letter: letterOf,
  group: ({ items }, attributes, painting) => element('g', attributes, paintAll(items, painting)),
  layers: ({ items, strokeWidth }, attributes, painting) =>
    element(
      'g',
      { ...attributes, ...layered(painting.opacity, strokeWidth, painting.theme) },
      paintAll(items, { ...painting, strokeWidth }),
    ),
  overlaps: ({ items, hues }, attributes, painting) =>
    element('g', { ...attributes, ...deepened(painting.opacity, hues, painting.theme) }, paintAll(items, painting)),
  steps: ({ items }, attributes, painting) =>
    element('g', { ...attributes, shapeRendering: 'crispEdges' }, paintAll(items, painting)),
}

function dotsOn(item: Item, { list, theme }: Painting): Element {
  const ink = typeof item.color === 'string' ? legibleOn(item.color, theme, 'stroke') : {}
  return element('path', { ...MARKS.stipple(), ...stipple(item, list.items), ...ink })
}

function paintOne<Of extends Kind>(item: Item<Of>, painting: Painting): Element {
  const { list, phrasing, theme, strokeWidth } = painting
  const { role, ink, set, zone, mix, color = set === undefined ? undefined : list.colors[set] } = item
  const { heat = zone === undefined ? undefined : list.heats?.get(zone) } = item
  const attributes: Attributes = role ? MARKS[role](item, phrasing.spec.sets) : {}
  if (ink) Object.assign(attributes, inked(theme.look.inks[ink], { color, mix, heat, strokeWidth }, theme))
  return HANDLERS[item.kind](item, attributes, painting)
}

function paintAll(items: readonly Item[], painting: Painting): Element[] {
  const elements: Element[] = []
  for (const item of items) {
    elements.push(paintOne(item, painting))
    if (item.ink && painting.theme.look.inks[item.ink].isDotted) elements.push(dotsOn(item, painting))
  }
  return elements
}

/** A display list as what goes into an `<svg>` whose text is centred, and of the list's size. */
export function paint(list: DisplayList, phrasing: Phrasing, theme: Theme): Element[] {
  const areMidTones = list.colors.flatMap((color) => ownOf(color) ?? []).every(isMidTone)
  const opacity = list.layering ? theme.look.fillOpacity(list.layering, areMidTones) : 0
  const elements = paintAll(list.items, { list, phrasing, theme, opacity })
  return theme.definitions ? [element('g', { style: theme.definitions }, elements)] : elements
}
