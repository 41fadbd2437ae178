import type { ElementContent } from 'hast'

// A figure uses few kinds of element and property, and a general serialiser spends an eighth of a small figure's time
// looking them up. As HTML, this gives the same text as hast-util-to-html.

const names = new Map([
  ['className', 'class'],
  ['strokeDashArray', 'stroke-dasharray'],
  ['strokeLineJoin', 'stroke-linejoin'],
  ['viewBox', 'viewBox'],
])

function nameOf(property: string): string {
  let name = names.get(property)
  if (!name) {
    name = property.replace(/[A-Z]/g, '-$&').toLowerCase()
    names.set(property, name)
  }
  return name
}

/** The characters to write as references and how, and whether an empty element closes itself. */
interface Syntax {
  inText: RegExp
  inValue: RegExp
  references: Readonly<Record<string, string>>
  closesEmpty: boolean
}

export const HTML: Syntax = {
  inText: /[&<]/g,
  inValue: /[\0"&'`]/g,
  references: { '\0': '&#x0;', '"': '&#x22;', '&': '&#x26;', "'": '&#x27;', '<': '&#x3C;', '`': '&#x60;' },
  closesEmpty: false,
}

export const XML: Syntax = {
  inText: /[&<>]/g,
  inValue: /["&<>]/g,
  references: { '"': '&quot;', '&': '&amp;', '<': '&lt;', '>': '&gt;' },
  closesEmpty: true,
}

function escaped(text: string, unsafe: RegExp, { references }: Syntax): string {
  let safe = ''
  let done = 0
  for (; unsafe.test(text); done = unsafe.lastIndex)
    safe += text.slice(done, unsafe.lastIndex - 1) + references[text[unsafe.lastIndex - 1]]
  return done ? safe + text.slice(done) : text
}

/** A figure, or a part of one, as text. */
export function markupOf(node: ElementContent, syntax: Syntax): string {
  if (node.type !== 'element') return escaped(node.value, syntax.inText, syntax)
  const { tagName, properties, children } = node
  let markup = `<${tagName}`
  for (const property in properties) {
    const value = properties[property]
    markup += ` ${nameOf(property)}="${escaped(Array.isArray(value) ? value.join(' ') : String(value), syntax.inValue, syntax)}"`
  }
  if (syntax.closesEmpty && !children.length) return `${markup}/>`
  markup += '>'
  for (const child of children) markup += markupOf(child, syntax)
  return `${markup}</${tagName}>`
}
