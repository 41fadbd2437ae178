import type { Element, ElementContent } from 'hast'
import { type Attributes, element, hasLink } from '../paint/element.js'
import { paint } from '../paint/paint.js'
import type { Theme } from '../paint/themes.js'
import { fillIn } from '../text/template.js'
import type { DrawnPanel } from '../views/narrow.js'
import { describe, titleOf } from './description.js'

/** All that goes into an `<svg>`. */
export interface Image {
  role: 'img' | 'group'
  name: string
  description?: string
  viewBox: { x: number; y: number; width: number; height: number }
  /** The px on screen to one of the `viewBox`. */
  scale: number
  fontSize: number
  contents: readonly Element[]
}

const hasText = (node: ElementContent): boolean => node.type !== 'element' || node.children.some(hasText)

/** A space after each text, as search indexers drop the tags and would run the words together. */
function keptApart(nodes: readonly ElementContent[]): ElementContent[] {
  const spaced: ElementContent[] = []
  for (const node of nodes)
    if (node.type === 'element' && node.tagName === 'g') spaced.push({ ...node, children: keptApart(node.children) })
    else if (hasText(node)) spaced.push(node, { type: 'text', value: ' ' })
    else spaced.push(node)
  return spaced
}

/** Hides from a screen reader what the description and the table already say: all but the texts with links. */
function withOnlyLinks(node: Element): Element {
  if (!hasLink(node)) return { ...node, properties: { ...node.properties, ariaHidden: 'true' } }
  if (node.tagName === 'text') return node
  return { ...node, children: node.children.map((child) => (child.type === 'element' ? withOnlyLinks(child) : child)) }
}

/** A painted picture, with an empty name and no description. */
export function bareImageOf({ phrasing, picture }: DrawnPanel, theme: Theme): Image {
  const { settings } = phrasing.spec
  const { box, fontSize } = picture
  const elements = paint(picture, phrasing, theme)
  // A screen reader does not enter an image, so a picture with links is a group.
  const isLinked = phrasing.markup !== undefined && elements.some(hasLink)
  // A picture that came out narrower than `width` is padded to it, and a wider one shrinks.
  const width = Math.max(Math.ceil(box.x1) - Math.floor(box.x0), Math.round(settings.width ?? 0))
  const y = Math.floor(box.y0)
  return {
    role: isLinked ? 'group' : 'img',
    name: '',
    viewBox: { x: Math.round((box.x0 + box.x1 - width) / 2), y, width, height: Math.ceil(box.y1) - y },
    scale: (settings.width ?? width) / width,
    fontSize,
    contents: isLinked ? elements.map(withOnlyLinks) : elements,
  }
}

/** A painted picture with its name and description. One of several panels has a `number`. */
export function imageOf(panel: DrawnPanel, theme: Theme, number?: number): Image {
  const { phrasing, picture } = panel
  const { title, alt } = phrasing.spec.settings
  // Generated names are the same for the same sets.
  const prefix = number ? `${fillIn(phrasing.strings.panel, { number })}: ` : ''
  const name = title || prefix + titleOf(phrasing, picture.titlePhrase)
  return { ...bareImageOf(panel, theme), name, description: alt || describe(phrasing) }
}

/** In px on screen. Rounding in `scale` must add nothing to either. */
export const sizeOf = ({ viewBox, scale }: Image): { width: number; height: number } => ({
  width: Number((viewBox.width * scale).toFixed(6)),
  height: Math.ceil(viewBox.height * scale - 1e-9),
})

/** An image as an `<svg>` with some more attributes, and with `head` before its description. */
export function svgOf(image: Image, attributes: Attributes, head: readonly Element[] = []): Element {
  const { x, y, width, height } = image.viewBox
  const properties = {
    role: image.role,
    ariaLabel: image.name,
    viewBox: `${x} ${y} ${width} ${height}`,
    ...sizeOf(image),
    fill: 'currentColor',
    fillRule: 'evenodd',
    fontSize: image.fontSize,
    textAnchor: 'middle',
    // On a right-to-left page, text would otherwise run the other way from its anchor.
    direction: 'ltr',
    ...attributes,
  }
  const description = image.description ? [element('desc', {}, [image.description])] : []
  return element('svg', properties, [...head, ...keptApart([...description, ...image.contents])])
}
