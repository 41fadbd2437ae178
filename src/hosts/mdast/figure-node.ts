import type { Element, ElementContent } from 'hast'
import type { Code, Data, Root, RootContent } from 'mdast'
import { CONTINUE, SKIP, visit } from 'unist-util-visit'
import { hasLink } from '../../paint/element.js'
import { type CodeBlock, LANGUAGE } from '../page/code-block.js'

/** These hold most of a document's nodes, and never a block. */
const PHRASING_PARENTS = new Set(['paragraph', 'heading', 'table'])

/** Calls `replace` on each `euler` block in document order. What it returns takes the block's place. */
export function replaceBlocks(tree: Root, replace: (code: Code) => { type: string } | undefined): void {
  visit(tree, (node, index, parent) => {
    if (node.type === 'code' && node.lang === LANGUAGE && parent && index !== undefined)
      parent.children[index] = (replace(node) ?? node) as RootContent
    return PHRASING_PARENTS.has(node.type) ? SKIP : CONTINUE
  })
}

export const blockOf = ({ value, meta, position }: Pick<Code, 'value' | 'meta' | 'position'>): CodeBlock => ({
  source: value,
  meta: meta ?? undefined,
  fence: position && { line: position.start.line, column: position.start.column },
})

interface FigureNode extends Pick<Code, 'position'> {
  type: 'eulerFigure'
  children: object[]
  data: Data
}

/** An `html` node would fail in MDX, and `hName` on the code node would leave the figure inside a `<pre>`. */
export function figureNode(
  { tagName, properties, children }: Element,
  { position }: Pick<Code, 'position'>,
): FigureNode {
  const data = { hName: tagName, hProperties: properties, hChildren: children }
  return { type: 'eulerFigure', children: [], data: data as Data, position }
}

/**
 * A figure whose links are `link` nodes, which the host's plugins resolve and check as they do those of the prose.
 * Nothing else in it is of a type that they know, so none of them curls a quote in a label.
 */
export function linkedFigureNode(figure: Element, code: Pick<Code, 'position'>): FigureNode {
  const { position } = code
  const partOf = (node: ElementContent): object => {
    if (node.type !== 'element') return { type: 'eulerText', value: node.value }
    if (node.tagName !== 'a') return { ...linkedFigureNode(node, code), type: 'eulerPart' }
    const { href, title, ...hProperties } = node.properties
    return { type: 'link', url: href, title, children: node.children.map(partOf), data: { hProperties }, position }
  }
  if (!hasLink(figure)) return figureNode(figure, code)
  const data = { hName: figure.tagName, hProperties: figure.properties }
  return { type: 'eulerFigure', children: figure.children.map(partOf), data: data as Data, position }
}
