import { render } from '../../src/render.js'

export const textIn = (node) =>
  node.value ??
  node.children
    .filter(({ tagName }) => tagName !== 'title')
    .map(textIn)
    .join('')
export const descendants = (node) =>
  (node.children ?? []).flatMap((child) => (child.type === 'element' ? [child, ...descendants(child)] : []))

/** Renders some lines, and gives ways to look into the figure. Its `narrow` drawings are kept apart. */
export function figureOf(lines, options = {}) {
  const rendered = render([lines].flat().join('\n'), options)
  const narrow = descendants(rendered.figure).filter(({ properties }) => 'dataEulerNarrow' in properties)
  const hidden = new Set(narrow.flatMap((svg) => [svg, ...descendants(svg)]))
  const all = descendants(rendered.figure).filter((node) => !hidden.has(node))
  const tagged = (tagName) => all.filter((node) => node.tagName === tagName)
  const marked = (mark, value) =>
    all.filter(({ properties }) => mark in properties && (value === undefined || properties[mark] === value))
  return {
    ...rendered,
    all,
    narrow,
    tagged,
    marked,
    svg: tagged('svg')[0].properties,
    description: textIn(tagged('desc')[0]),
    note: tagged('p').map(textIn).join(''),
    rows: tagged('tr').map((row) => row.children.map((cell) => textIn(cell).trim())),
    textsOf: (...names) => marked('dataEulerZone', JSON.stringify(names)).map(textIn),
  }
}
