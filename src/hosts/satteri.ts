import type { RenderOptions } from '../render.js'
import { type SatteriPlugin, satteriPlugin } from './mdast/satteri-plugin.js'
import { setUp } from './page/set-up.js'

export type { RenderOptions as Options }

/** A plugin for Sätteri's `mdastPlugins` that replaces each `euler` code block with a figure. */
export default function satteriEuler(options?: Readonly<RenderOptions> | null): SatteriPlugin {
  return satteriPlugin(setUp(options))
}
