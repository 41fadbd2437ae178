import type { Code, Root } from 'mdast'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import type { RenderOptions } from '../../render.js'
import { isMdsvex, transformForMdsvex } from '../dialects/mdsvex.js'
import { fitToNuxt } from '../dialects/nuxt.js'
import { type Observer, Page } from '../page/page.js'
import { blockOf, linkedFigureNode, replaceBlocks } from './figure-node.js'

const mayHaveLink = ({ value, meta }: Code): boolean => `${meta} ${value}`.includes('](')

/** Docusaurus and Rspress run a site's plugins after their own. Each is known by the data that it passes on. */
const resolvesLinksFirst = (processor: Processor, file: VFile): boolean =>
  'compilerName' in file.data || 'pageMeta' in processor.data()

export function remarkTransformer(
  options: RenderOptions,
  observer?: Observer,
  processor?: Processor,
): (tree: Root, file: VFile) => undefined {
  const replace = (page: Page, code: Code) => linkedFigureNode(fitToNuxt(page.replace(blockOf(code)), processor), code)

  // Where links are resolved before this plugin's turn, a block with links is drawn as soon as it is parsed.
  const begun = new WeakMap<VFile, Page>()
  const parse = processor?.parser
  if (parse) {
    processor.parser = (text, file) => {
      const tree = parse(text, file) as Root
      if (!resolvesLinksFirst(processor, file)) return tree
      const page = new Page(file, options, observer)
      begun.set(file, page)
      replaceBlocks(tree, (code) => (mayHaveLink(code) ? replace(page, code) : undefined))
      return tree
    }
  }

  return (tree, file) => {
    if (isMdsvex(file)) return transformForMdsvex(tree, file, options)
    const page = begun.get(file) ?? new Page(file, options, observer)
    replaceBlocks(tree, (code) => replace(page, code))
  }
}
