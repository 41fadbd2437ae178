// Compiled within the example, never run.
import type { AstroIntegration } from 'astro'
import astroEuler from 'remark-euler/astro'

export const integration: AstroIntegration = astroEuler({ onError: 'inline' })
