import type { Code } from 'mdast'
import { VFile } from 'vfile'
import type { RenderOptions } from '../../render.js'
import { LANGUAGE } from '../page/code-block.js'
import { type Observer, Page } from '../page/page.js'
import { blockOf, figureNode } from './figure-node.js'

/** The part of Sätteri's mdast plugin interface that is used here. */
export interface SatteriPlugin {
  name: string
  options: { position: boolean }
  code(node: Readonly<Code>, context: SatteriContext): undefined
}

interface SatteriContext {
  readonly source: string
  readonly fileURL: URL | undefined
  replaceNode(node: Readonly<Code>, replacement: { type: string }): void
}

export function satteriPlugin(options: RenderOptions, observer?: Observer): SatteriPlugin {
  // Sätteri makes one context for each document.
  const pages = new WeakMap<SatteriContext, Page>()
  return {
    name: 'remark-euler',
    options: { position: true },
    code(node, context) {
      if (node.lang !== LANGUAGE) return
      const page =
        pages.get(context) ?? new Page(new VFile({ value: context.source, path: context.fileURL }), options, observer)
      pages.set(context, page)
      context.replaceNode(node, figureNode(page.replace(blockOf(node)), node))
    },
  }
}
