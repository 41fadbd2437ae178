import { VFile } from 'vfile'
import { HTML, markupOf } from '../figure/markup.js'
import type { RenderOptions } from '../render.js'
import { LANGUAGE } from './page/code-block.js'
import { Page } from './page/page.js'
import { setUp } from './page/set-up.js'

export type { RenderOptions as Options }

/** The parts of markdown-it that are used here, so that its types need not be installed. */
interface MarkdownIt {
  core: { ruler: { push(name: string, rule: (state: State) => void): void } }
  renderer: { rules: object }
  utils: { unescapeAll(text: string): string }
}

interface State {
  src: string
  env: unknown
  tokens: Token[]
}

interface Token {
  type: string
  info: string
  content: string
  map: number[] | null
}

/** What hosts tell of a document. `page` and `eleventy` are Eleventy's, and the others VitePress's. */
interface Env {
  path?: string
  /** Differs from `path` for a page under `rewrites`. */
  realPath?: string
  /** Files whose change makes the dev server render the page again. */
  includes?: string[]
  page?: { inputPath?: string }
  eleventy?: unknown
}

/** A markdown-it plugin that replaces each `euler` code block with a figure. */
export default function markdownItEuler(md: MarkdownIt, options?: Readonly<RenderOptions> | null): void {
  const checked = setUp(options)

  // With a token type of its own, a figure is out of reach of the plugins that wrap and highlight fences.
  md.core.ruler.push('euler', ({ src, env, tokens }) => {
    let page: Page | undefined
    for (const token of tokens) {
      if (token.type !== 'fence') continue
      const [, language, meta] = /^(\S*)\s*(.*)$/s.exec(md.utils.unescapeAll(token.info).trim())!
      if (language !== LANGUAGE) continue

      const host = (env ?? {}) as Env
      page ??= pageOf(src, host, checked)
      const fence = token.map ? { line: token.map[0] + 1, column: 1 } : undefined
      const figure = page.replace({ source: token.content.replace(/\n$/, ''), meta: meta || undefined, fence })
      // Vue would run what an author wrote between `{{` and `}}`.
      if (!host.eleventy) figure.properties['v-pre'] = true
      token.type = 'euler_figure'
      token.content = markupOf(figure, HTML)
    }
  })

  Object.assign(md.renderer.rules, { euler_figure: (tokens: Token[], index: number) => `${tokens[index].content}\n` })
}

function pageOf(text: string, { realPath, path, page, includes }: Env, options: RenderOptions): Page {
  const file = new VFile({ value: text, path: realPath || path || page?.inputPath || undefined })
  return new Page(file, options, { onDataFile: (data) => Array.isArray(includes) && includes.push(data.path) })
}
