import type { Element } from 'hast'
import type { Code, Data, Nodes, Parents, RootContent } from 'mdast'
import { type CodeBlock, LANGUAGE } from '../page/code-block.js'

/** Calls `visit` on each `euler` block in document order. What it returns takes the block's place. */
export function visitBlocks(parent: Parents, visit: (code: Code) => FigureNode | undefined): void {
  const children: Nodes[] = parent.children
  for (let index = 0; index < children.length; index++) {
    const node = children[index]
    if (node.type === 'code') {
      if (node.lang === LANGUAGE) children[index] = (visit(node) ?? node) as RootContent
    } else if ('children' in node && node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'table') {
      // The three left out hold most of a document's nodes, and never a block.
      visitBlocks(node, visit)
    }
  }
}

export const blockOf = ({ value, meta, position }: Pick<Code, 'value' | 'meta' | 'position'>): CodeBlock => ({
  source: value,
  meta: meta ?? undefined,
  fence: position && { line: position.start.line, column: position.start.column },
})

interface FigureNode extends Pick<Code, 'position'> {
  type: 'eulerFigure'
  children: []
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
