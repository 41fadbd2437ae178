import type { RenderOptions } from '../render.js'
import { packageVersion } from './files/version.js'
import { remarkTransformer } from './mdast/remark-transformer.js'
import { satteriPlugin } from './mdast/satteri-plugin.js'
import type { Observer } from './page/page.js'
import { setUp } from './page/set-up.js'
import { Journal } from './watch/astro-journal.js'

export type { RenderOptions as Options }

/** The parts of Astro's integration interface that are used here, so that they fit each of its versions. */
interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: SetupContext): void
    'astro:server:setup'(context: { server: { watcher: Watcher } }): void
    'astro:build:start'(): void
  }
}

interface Watcher {
  add(path: string): unknown
}

interface SetupContext {
  command: string
  config: { cacheDir: URL; markdown: object }
  updateConfig(config: object): unknown
  addWatchFile(path: string): void
}

interface Processor {
  name: string
  options: { mdastPlugins: unknown[]; remarkPlugins: unknown[] }
}

/** A page that throws while the dev server starts stays a 404, even after it is mended. */
const withoutThrowing = ({ onWarning, ...options }: RenderOptions): RenderOptions => ({
  ...options,
  onError: 'inline',
  onWarning: onWarning === 'throw' ? undefined : onWarning,
})

/** An Astro integration that replaces each `euler` code block in `.md` and `.mdx` with a figure. */
export default function astroEuler(options?: Readonly<RenderOptions> | null): Integration {
  const given = setUp(options)
  const failures = new Set<string>()
  const watched = new Set<string>()
  let watcher: Watcher | undefined

  return {
    name: 'remark-euler',
    hooks: {
      'astro:config:setup'({ command, config, updateConfig, addWatchFile }) {
        const checked = command === 'dev' ? withoutThrowing(given) : given
        const watch = (path: string): void => {
          addWatchFile(path)
          watched.add(path)
          watcher?.add(path)
        }
        watcher = undefined
        const journal = new Journal(config.cacheDir, JSON.stringify([packageVersion(), checked]))
        for (const { path } of journal.files) watch(path)
        failures.clear()
        const observer: Observer = {
          onDataFile(file) {
            journal.record(file)
            watch(file.path)
          },
          onFailure({ message }) {
            // Astro 5 caches the page that failed, empty.
            journal.spoil()
            failures.add(message)
          },
        }

        const { stamp } = journal
        const remarkPlugin = [() => remarkTransformer(checked, observer), { stamp }]
        const { processor } = config.markdown as { processor?: Processor }
        if (!processor) updateConfig({ markdown: { remarkPlugins: [remarkPlugin] } })
        else if (processor.name === 'unified') processor.options.remarkPlugins.push(remarkPlugin)
        else if (processor.name === 'satteri')
          processor.options.mdastPlugins.push({ ...satteriPlugin(checked, observer), stamp })
        else throw new Error(`remark-euler needs the Markdown processor satteri or unified, not ${processor.name}.`)
      },

      // `addWatchFile` only says which changes restart the server, which sees none outside the project by itself.
      'astro:server:setup'({ server }) {
        watcher = server.watcher
        for (const path of watched) watcher.add(path)
      },

      // Astro 5 only logs an error in a collection's `.md`, and would publish the page empty.
      'astro:build:start'() {
        if (failures.size > 0) throw new Error([...failures].join('\n'))
      },
    },
  }
}
