// Compiled within the example, never run.
import type { PluginModule } from '@docusaurus/types'
import docusaurusEuler from 'remark-euler/docusaurus'

export const plugin: PluginModule = docusaurusEuler
