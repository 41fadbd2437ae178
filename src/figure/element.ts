import type { Element, ElementContent, Properties } from 'hast'

/** An element whose children may be given as text. Properties that are `undefined` are left out. */
export function element(
  tagName: string,
  given: Properties,
  children: readonly (ElementContent | string)[] = [],
): Element {
  const properties: Properties = {}
  for (const key in given) if (given[key] !== undefined) properties[key] = given[key]
  return {
    type: 'element',
    tagName,
    properties,
    children: children.map((child) => (typeof child === 'string' ? { type: 'text', value: child } : child)),
  }
}
