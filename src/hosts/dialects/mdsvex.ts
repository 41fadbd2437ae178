import type { Code, Root } from 'mdast'
import { VFile } from 'vfile'
import { HTML, markupOf, type Syntax } from '../../figure/markup.js'
import type { RenderOptions } from '../../render.js'
import { blockOf, replaceBlocks } from '../mdast/figure-node.js'
import { Page } from '../page/page.js'

/** mdsvex has a `VFile` of an old version, with no path. */
interface MdsvexFile {
  contents: string
  filename?: string
}

/** Svelte runs what stands in braces, and drops a space at either end of an element. */
const SVELTE: Syntax = {
  ...HTML,
  inText: /[&<{}]|^ | $/g,
  inValue: /[\0"&'`{}]/g,
  references: { ...HTML.references, '{': '&#x7B;', '}': '&#x7D;', ' ': "{' '}" },
}

const ESCAPED = { '&lt;': '<', '&gt;': '>', '&#123;': '{', '&#125;': '}' }

export const isMdsvex = (file: VFile): file is VFile & MdsvexFile => 'contents' in file && 'filename' in file

/** mdsvex may have escaped a block before a plugin sees it. What the author did not type is its doing. */
function asTyped({ value, position }: Code, document: string): string {
  const typed = document.slice(position?.start.offset, position?.end.offset)
  return Object.entries(ESCAPED).reduce(
    (text, [reference, sign]) => (typed.includes(reference) ? text : text.replaceAll(reference, sign)),
    value,
  )
}

/** mdsvex writes a tree's text as it is, for Svelte to compile, so it is given markup that is already safe. */
export function transformForMdsvex(tree: Root, { contents, filename }: MdsvexFile, options: RenderOptions): undefined {
  const page = new Page(new VFile({ value: contents, path: filename || undefined }), options)
  replaceBlocks(tree, (code) => {
    const figure = page.replace(blockOf({ ...code, value: asTyped(code, contents) }))
    return { type: 'html', value: markupOf(figure, SVELTE), position: code.position }
  })
}
