import type { Element, ElementContent } from 'hast'
import { srgbOf } from '../color/srgb.js'
import { element } from '../svg/element.js'
import { PALETTE } from '../views/palette.js'

// A viewer may know neither `var()` nor the newer colour functions, and paint them black or not at all.

export const INK = '#1c1e21'
/** What every viewer knows: a keyword, such as `none` or `teal`, or a hex colour without alpha. */
const PLAIN = /^(?:[a-z]+|#[\da-f]{3}|#[\da-f]{6})$/i
/** A custom property with no fallback, which only a page can know. */
const PROPERTY = /var\( *--[\w-]+ *\)/gi

const strokesIn = (node: ElementContent): unknown[] =>
  node.type === 'element' ? [node.properties.stroke, ...node.children.flatMap(strokesIn)] : []

/** A tree with no `style`, whose presentation attributes say it all in plain colours. */
export function withPlainColors(root: Element): Element {
  const taken = new Set(strokesIn(root))
  const spare = [...PALETTE.filter((color) => !taken.has(color)), ...PALETTE]
  const standIns = new Map<string, string>()
  const standInFor = (unknown: string): string => {
    if (!standIns.has(unknown)) standIns.set(unknown, spare[standIns.size % spare.length])
    return standIns.get(unknown)!
  }
  const plain = (css: unknown): string | undefined => {
    if (typeof css !== 'string') return undefined
    if (PLAIN.test(css)) return css
    const [red, green, blue, alpha] = srgbOf(css.replace(PROPERTY, standInFor), INK) ?? srgbOf(standInFor(css))!
    const channels = [red, green, blue].map(Math.round)
    return alpha < 1 ? `rgba(${channels},${Number(alpha.toFixed(3))})` : `rgb(${channels})`
  }
  const convert = (node: Element): Element => {
    const { style = '', fill = /(?:^|;)fill:([^;]+)/.exec(String(style))?.[1], stroke } = node.properties
    const attributes = { ...node.properties, style: undefined, fill: plain(fill), stroke: plain(stroke) }
    return element(
      node.tagName,
      attributes,
      node.children.map((child) => (child.type === 'element' ? convert(child) : child)),
    )
  }
  return convert(root)
}
