import { HTML, markupOf } from '../../figure/markup.js'
import { element } from '../../paint/element.js'
import { LANGUAGE } from '../page/code-block.js'

const TAB_NAME = /(?:^|\s)\[([^\]]*)\](?=\s|$)/

/**
 * What makes the block at `index` a tab, if it lies in a code group of VitePress: the tags to put round it, and its
 * meta without the tab's name. VitePress gives a tab only to a fence and to HTML with a `data-title`.
 */
export function tabOf(
  tokens: readonly { type: string; content: string }[],
  index: number,
  meta: string,
): { open: string; close: string; meta: string } | undefined {
  const start = tokens.findLastIndex(({ type }, i) => i < index && type.startsWith('container_code-group_'))
  if (!tokens[start]?.type.endsWith('_open')) return undefined
  const isFirst = !tokens
    .slice(start, index)
    .some(({ type, content }) => type === 'fence' || (type === 'html_block' && content.includes('data-title=')))
  const className = isFirst ? ['vp-block', 'active'] : ['vp-block']
  const close = '</div>'
  const tags = markupOf(element('div', { className, dataTitle: TAB_NAME.exec(meta)?.[1] || LANGUAGE }), HTML)
  // Spaces keep the columns of what follows the name.
  return { open: tags.slice(0, -close.length), close, meta: meta.replace(TAB_NAME, (name) => ' '.repeat(name.length)) }
}
