import type { Root } from 'mdast'
import type { VFile } from 'vfile'
import type { RenderOptions } from '../../render.js'
import { type Observer, Page } from '../page/page.js'
import { blockOf, figureNode, replaceBlocks } from './figure-node.js'

export function remarkTransformer(options: RenderOptions, observer?: Observer): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const page = new Page(file, options, observer)
    replaceBlocks(tree, (code) => figureNode(page.replace(blockOf(code)), code))
  }
}
