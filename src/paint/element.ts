import type { Element, ElementContent, Properties } from 'hast'

/** Properties by their hast names, where a number may stand for its text and `undefined` for none. */
export type Attributes = Record<string, Properties[string]>

/** Gives an element some more attributes. */
export function setAttributes(node: Element, attributes: Attributes): Element {
  for (const key in attributes) {
    const value = attributes[key]
    if (value !== undefined) node.properties[key] = typeof value === 'number' ? String(value) : value
  }
  return node
}

export const hasLink = (node: ElementContent): boolean =>
  node.type === 'element' && (node.tagName === 'a' || node.children.some(hasLink))

/** An element whose children may be given as text. */
export function element(
  tagName: string,
  attributes: Attributes,
  contents: readonly (ElementContent | string)[] = [],
): Element {
  const children: ElementContent[] = []
  for (const child of contents) children.push(typeof child === 'string' ? { type: 'text', value: child } : child)
  return setAttributes({ type: 'element', tagName, properties: {}, children }, attributes)
}
