// Compiled within the example, never run.
import type { AstroIntegration } from 'astro'
import astroEuler from 'remark-euler/astro'
import satteriEuler from 'remark-euler/satteri'
import { markdownToHtml } from 'satteri'

export const integration: AstroIntegration = astroEuler({ onError: 'inline' })
markdownToHtml('', { mdastPlugins: [satteriEuler({ layout: 'circles' })] })
