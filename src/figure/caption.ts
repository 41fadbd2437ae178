import type { ElementContent } from 'hast'
import type { Nodes } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { element } from '../svg/element.js'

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
const TAGS = { emphasis: 'em', strong: 'strong' }
/** The parser takes quadratic time and deep recursion on long runs of markup, and no caption is this long. */
const LONGEST = 4000

/** Whatever stands before a colon in the first part of a URL is its scheme, however a browser would clean it. */
function isSafe(url: string): boolean {
  const scheme = /^([^:/?#]*):/.exec(url)?.[1]
  return scheme === undefined || SAFE_SCHEMES.includes(scheme.toLowerCase())
}

const text = (value: string): ElementContent[] => [{ type: 'text', value }]

function convert(node: Nodes, source: string): ElementContent[] {
  if (node.type === 'text') return text(node.value)
  if (node.type === 'inlineCode') return [element('code', {}, [node.value])]
  if (node.type === 'link' && !isSafe(node.url))
    return text(source.slice(node.position!.start.offset, node.position!.end.offset))
  if (!('children' in node)) return text(' ')
  const children = node.children.flatMap((child, i) => [
    ...(i > 0 && node.type === 'root' ? text(' ') : []),
    ...convert(child, source),
  ])
  if (node.type === 'link') return [element('a', { href: node.url, title: node.title ?? undefined }, children)]
  return node.type === 'emphasis' || node.type === 'strong' ? [element(TAGS[node.type], {}, children)] : children
}

/** Inline Markdown as hast: emphasis, code and links that cannot run a script. */
export function captionOf(markdown: string): ElementContent[] {
  if (markdown.length > LONGEST || !/[*_`[<&\\]/.test(markdown)) return text(markdown)
  return convert(fromMarkdown(markdown, { extensions: [{ disable: { null: NOT_INLINE } }] }), markdown)
}
