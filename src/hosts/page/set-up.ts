import { checkRenderOptions, type RenderOptions } from '../../render.js'

/** Bad options throw when a plugin is set up, not at the first block. */
export function setUp(options: Readonly<RenderOptions> | null | undefined): RenderOptions {
  checkRenderOptions(options ?? {})
  return { ...options }
}
