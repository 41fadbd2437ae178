import type { Element, Root } from 'hast'
import { CONTINUE, SKIP, visit } from 'unist-util-visit'
import type { VFile } from 'vfile'
import type { RenderOptions } from '../render.js'
import { type CodeBlock, LANGUAGE, OPENING_FENCE, splitLines } from './page/code-block.js'
import { Page } from './page/page.js'
import { setUp } from './page/set-up.js'

export type { RenderOptions as Options }

/** A rehype plugin that replaces each `<pre><code class="language-euler">` with a figure. */
export default function rehypeEuler(options?: Readonly<RenderOptions> | null): (tree: Root, file: VFile) => undefined {
  const checked = setUp(options)
  return (tree, file) => {
    const page = new Page(file, checked)
    let lines: string[] | undefined
    const lineOfFile = (line: number): string => {
      lines ??= splitLines(String(file))
      return lines[line - 1] ?? ''
    }
    visit(tree, 'element', (node, index, parent) => {
      if (node.tagName !== 'pre') return CONTINUE
      const code = eulerCode(node)
      if (code && parent && index !== undefined)
        parent.children[index] = { ...page.replace(blockOf(node, code, lineOfFile)), position: node.position }
      return SKIP
    })
  }
}

function eulerCode(pre: Element): Element | undefined {
  const [code, ...others] = pre.children.filter((child) => child.type !== 'text' || child.value.trim() !== '')
  if (code?.type !== 'element' || code.tagName !== 'code' || others.length > 0) return undefined
  const { className } = code.properties
  const classes = Array.isArray(className) ? className : String(className).split(' ')
  return classes.includes(`language-${LANGUAGE}`) ? code : undefined
}

function blockOf(pre: Element, code: Element, lineOfFile: (line: number) => string): CodeBlock {
  const start = pre.position?.start
  // MDX hosts move the meta to `metastring`, and rehype-raw drops it, which leaves only the file to read it from.
  const meta =
    (code.data as { meta?: string } | undefined)?.meta ??
    (code.properties.metastring as string | undefined) ??
    (start && OPENING_FENCE.exec(lineOfFile(start.line))?.[2])
  return { source: textOf(code).replace(/\n$/, ''), meta, fence: start && { line: start.line, column: start.column } }
}

/** A highlighter may have cut the text into pieces. */
function textOf(code: Element): string {
  const pieces: string[] = []
  visit(code, 'text', ({ value }) => void pieces.push(value))
  return pieces.join('')
}
