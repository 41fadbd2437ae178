import type { Element } from 'hast'
import type { Processor } from 'unified'
import { nameOf } from '../../figure/markup.js'

/** SVG's presentation attributes of more than one word. Each is a CSS property too. */
const PRESENTATION = /^(?:clip|dominant|fill|font|letter|paint|pointer|stroke|text|vector)[A-Z]/

/** Nuxt's Markdown is known by its syntax for components. */
function isNuxt(processor: Processor | undefined): boolean {
  const extensions = processor?.data?.('fromMarkdownExtensions') ?? []
  return extensions.flat().some((extension) => extension.enter?.componentContainer)
}

function moveToStyle({ properties, children }: Element): void {
  const declarations = Object.keys(properties)
    .filter((name) => PRESENTATION.test(name))
    .map((name) => {
      const value = [properties[name]].flat().join(' ')
      delete properties[name]
      return `${nameOf(name)}:${value}${name === 'fontSize' ? 'px' : ''}`
    })
  // The element's own style comes last, and still wins.
  if (declarations.length > 0) properties.style = declarations.concat(String(properties.style ?? '') || []).join(';')
  for (const child of children) if (child.type === 'element') moveToStyle(child)
}

/** Nuxt names every attribute as if it were HTML's, and a browser ignores `textAnchor`. A style arrives whole. */
export function fitToNuxt(figure: Element, processor: Processor | undefined): Element {
  if (isNuxt(processor)) moveToStyle(figure)
  return figure
}
