import type { Element, ElementContent, Parents, Root } from 'hast'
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
    replaceBlocks(tree, (pre, code) => ({ ...page.replace(blockOf(pre, code, lineOfFile)), position: pre.position }))
  }
}

function replaceBlocks({ children }: Parents, replace: (pre: Element, code: Element) => Element): void {
  for (let index = 0; index < children.length; index++) {
    const node = children[index]
    if (node.type === 'element' && node.tagName === 'pre') {
      const code = eulerCode(node)
      if (code) children[index] = replace(node, code)
    } else if (node.type !== 'text' && 'children' in node) {
      // Not only elements: MDX has parents of its own.
      replaceBlocks(node, replace)
    }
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

const textOf = (node: ElementContent): string =>
  node.type === 'element' ? node.children.map(textOf).join('') : node.type === 'text' ? node.value : ''
