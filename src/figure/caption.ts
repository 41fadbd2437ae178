import type { ElementContent } from 'hast'
import { element } from '../paint/element.js'
import { type Inline, readInline } from '../text/inline-markdown.js'

const TAGS = { code: 'code', emphasis: 'em', strong: 'strong', link: 'a' }

function nodeOf(inline: Inline): ElementContent {
  if (typeof inline === 'string') return { type: 'text', value: inline }
  return element(TAGS[inline.kind], inline.kind === 'link' ? { ...inline.link } : {}, inline.children.map(nodeOf))
}

/** Inline Markdown as hast: emphasis, code and links that cannot run a script. */
export const captionOf = (markdown: string): ElementContent[] => readInline(markdown).map(nodeOf)
