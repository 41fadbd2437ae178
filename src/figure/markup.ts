import type { Nodes, Parents, Properties } from 'hast'

// Writes the trees of figures and of Markdown documents, whose elements and properties are few. As HTML it gives the
// same text as hast-util-to-html, which cannot write well-formed XML, and would nearly double the plugin's import.

const names = new Map([
  ['ariaDescribedBy', 'aria-describedby'],
  ['className', 'class'],
  ['strokeDashArray', 'stroke-dasharray'],
  ['strokeLineCap', 'stroke-linecap'],
  ['strokeLineJoin', 'stroke-linejoin'],
  ['viewBox', 'viewBox'],
  ['xmlSpace', 'xml:space'],
])

/** The attribute that a hast property stands for. */
export function nameOf(property: string): string {
  let name = names.get(property)
  if (!name) {
    name = property.replace(/[A-Z]/g, '-$&').toLowerCase()
    names.set(property, name)
  }
  return name
}

/** The elements of Markdown that take no closing tag in HTML. */
const VOID = new Set(['br', 'hr', 'img', 'input'])

/** The characters to write as references and how, and whether an empty element closes itself. */
export interface Syntax {
  inText: RegExp
  inValue: RegExp
  references: Readonly<Record<string, string>>
  closesEmpty: boolean
  /** Writes an `<a>` round its content, for a host that has its own way with links. */
  link?(properties: Properties, content: string): string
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

function attributeOf(property: string, value: Properties[string], syntax: Syntax): string {
  if (value === undefined || value === null || value === false) return ''
  if (value === true) return ` ${nameOf(property)}`
  const text = Array.isArray(value) ? value.join(' ') : String(value)
  return ` ${nameOf(property)}="${escaped(text, syntax.inValue, syntax)}"`
}

function contentOf({ children }: Parents, syntax: Syntax): string {
  let markup = ''
  for (const child of children) markup += markupOf(child, syntax)
  return markup
}

/** A tree as text. A `raw` node is a document's own HTML, and stays as it is. */
export function markupOf(node: Nodes, syntax: Syntax): string {
  if (node.type === 'root') return contentOf(node, syntax)
  if (node.type === 'text') return escaped(node.value, syntax.inText, syntax)
  if (node.type !== 'element') return node.type === 'raw' ? node.value : ''
  const { tagName, properties, children } = node
  if (tagName === 'a' && syntax.link) return syntax.link(properties, contentOf(node, syntax))
  let tag = `<${tagName}`
  for (const property in properties) tag += attributeOf(property, properties[property], syntax)
  if (syntax.closesEmpty && children.length === 0) return `${tag}/>`
  return VOID.has(tagName) ? `${tag}>` : `${tag}>${contentOf(node, syntax)}</${tagName}>`
}
