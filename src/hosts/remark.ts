import type { Root } from 'mdast'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import type { RenderOptions } from '../render.js'
import { remarkTransformer } from './mdast/remark-transformer.js'
import { setUp } from './page/set-up.js'

export type { RenderOptions as Options }

/** A remark plugin that replaces each `euler` code block with a figure. */
export default function remarkEuler(
  this: unknown,
  options?: Readonly<RenderOptions> | null,
): (tree: Root, file: VFile) => undefined {
  return remarkTransformer(setUp(options), undefined, this as Processor | undefined)
}
