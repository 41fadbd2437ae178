import type { Nodes } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'

export interface Link {
  href: string
  title?: string
}

/** What inline Markdown is read as. A line break is a `\n` in the text. */
export type Inline =
  | string
  | { kind: 'code' | 'emphasis' | 'strong'; children: Inline[] }
  | { kind: 'link'; link: Link; children: Inline[] }

/** What is not emphasis, code or a link stays as it was typed. */
const NOT_INLINE = [
  'blockQuote',
  'codeFenced',
  'codeIndented',
  'definition',
  'headingAtx',
  'htmlFlow',
  'htmlText',
  'labelStartImage',
  'list',
  'setextUnderline',
  'thematicBreak',
]
const SAFE_SCHEMES = ['http', 'https', 'mailto', 'tel']
/** The parser takes quadratic time and deep recursion on long runs of markup, and no caption or label is this long. */
const LONGEST = 4000

/** Whatever stands before a colon in the first part of a URL is its scheme, however a browser would clean it. */
function isSafe(url: string): boolean {
  const scheme = /^([^:/?#]*):/.exec(url)?.[1]
  return scheme === undefined || SAFE_SCHEMES.includes(scheme.toLowerCase())
}

function convert(node: Nodes, source: string): Inline[] {
  if (node.type === 'text') return [node.value]
  if (node.type === 'inlineCode') return [{ kind: 'code', children: [node.value] }]
  if (node.type === 'link' && !isSafe(node.url))
    return [source.slice(node.position!.start.offset, node.position!.end.offset)]
  if (!('children' in node)) return ['\n']
  const children = node.children.flatMap((child, i) => [
    ...(i > 0 && node.type === 'root' ? ['\n'] : []),
    ...convert(child, source),
  ])
  if (node.type === 'link')
    return [{ kind: 'link', link: { href: node.url, title: node.title ?? undefined }, children }]
  return node.type === 'emphasis' || node.type === 'strong' ? [{ kind: node.type, children }] : children
}

/** Reads emphasis, code and links that cannot run a script. */
export function readInline(markdown: string): Inline[] {
  if (markdown.length > LONGEST || !/[*_`[<&\\]/.test(markdown)) return [markdown]
  return convert(fromMarkdown(markdown, { extensions: [{ disable: { null: NOT_INLINE } }] }), markdown)
}
