import type { Element, ElementContent, Properties } from 'hast'

/** Properties by their hast names, where a number may stand for its text and `undefined` for none. */
export type Attributes = Record<string, Properties[string]>

/** An element whose children may be given as text. */
export function element(
  tagName: string,
  attributes: Attributes,
  children: readonly (ElementContent | string)[] = [],
): Element {
  const properties: Properties = {}
  for (const key in attributes) {
    const value = attributes[key]
    if (value !== undefined) properties[key] = typeof value === 'number' ? String(value) : value
  }
  return {
    type: 'element',
    tagName,
    properties,
    children: children.map((child) => (typeof child === 'string' ? { type: 'text', value: child } : child)),
  }
}
