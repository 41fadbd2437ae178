import type { Element, ElementContent } from 'hast'
import { element, hasLink } from '../svg/element.js'
import type { Phrasing } from '../text/phrasing.js'
import type { Picture } from '../views/picture.js'
import { describe, titleOf } from './description.js'

const STYLE =
  'display:block;max-width:100%;height:auto;margin:auto;fill:var(--euler-text,currentColor);font-family:var(--euler-font)'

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

/**
 * A picture as one responsive `<svg>`, with a name and a description. A screen reader does not enter an image, so a
 * picture with links is a group.
 */
export function imageOf(phrasing: Phrasing, { box, elements, fontSize }: Picture): Element {
  const { settings } = phrasing.spec
  // A picture that came out narrower than `width` is padded to it, and a wider one shrinks.
  const across = Math.max(Math.ceil(box.x1) - Math.floor(box.x0), Math.round(settings.width ?? 0))
  const down = Math.ceil(box.y1) - Math.floor(box.y0)
  const width = settings.width ?? across
  const isLinked = phrasing.markup !== undefined && elements.some(hasLink)
  const properties = {
    role: isLinked ? 'group' : 'img',
    ariaLabel: settings.title || titleOf(phrasing),
    viewBox: `${Math.round((box.x0 + box.x1 - across) / 2)} ${Math.floor(box.y0)} ${across} ${down}`,
    width,
    height: Math.ceil((down * width) / across),
    fill: 'currentColor',
    fillRule: 'evenodd',
    fontSize,
    textAnchor: 'middle',
    // On a right-to-left page, text would otherwise run the other way from its anchor.
    direction: 'ltr',
    style: STYLE,
  }
  const description = element('desc', {}, [settings.alt || describe(phrasing)])
  return element('svg', properties, keptApart([description, ...(isLinked ? elements.map(withOnlyLinks) : elements)]))
}
