import { VFile } from 'vfile'
import { HTML, markupOf, type Syntax } from '../figure/markup.js'
import type { RenderOptions } from '../render.js'
import { tabOf } from './dialects/code-group.js'
import { LANGUAGE } from './page/code-block.js'
import { Page } from './page/page.js'
import { setUp } from './page/set-up.js'

export type { RenderOptions as Options }

/** The parts of markdown-it that are used here, so that its types need not be installed. */
interface MarkdownIt {
  core: { ruler: { push(name: string, rule: (state: State) => void): void } }
  renderer: { rules: object }
  utils: { unescapeAll(text: string): string }
  normalizeLink(url: string): string
}

interface Renderer {
  renderInline(tokens: Token[], settings: unknown, env: unknown): string
}

type Nesting = -1 | 0 | 1

/** Gives a figure's markup, once the host is rendering. */
type Write = (renderInline: (tokens: Token[]) => string) => string

interface State {
  src: string
  env: unknown
  tokens: Token[]
  Token: new (type: string, tag: string, nesting: Nesting) => Token
}

interface Token {
  type: string
  info: string
  content: string
  map: number[] | null
  attrs: unknown
  meta: unknown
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
  md.core.ruler.push('euler', (state) => {
    const { src, env, tokens } = state
    const tokenOf = (type: string, tag: string, nesting: Nesting, fields: Partial<Token> = {}): Token =>
      Object.assign(new state.Token(type, tag, nesting), fields)
    const html = (content: string): Token => tokenOf('html_block', '', 0, { content })

    let page: Page | undefined
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index]
      if (token.type !== 'fence') continue
      const [, language, written] = /^(\S*)\s*(.*)$/s.exec(md.utils.unescapeAll(token.info).trim())!
      if (language !== LANGUAGE) continue

      const host = (env ?? {}) as Env
      page ??= pageOf(src, host, checked)
      const tab = tabOf(tokens, index, written)
      const meta = (tab?.meta ?? written).trimEnd() || undefined
      const fence = token.map ? { line: token.map[0] + 1, column: 1 } : undefined
      const figure = page.replace({ source: token.content.replace(/\n$/, ''), meta, fence })
      // Vue would run what an author wrote between `{{` and `}}`.
      if (!host.eleventy) figure.properties['v-pre'] = true

      // The host's rules for links add its base, change `.md` to `.html`, and check that the page exists.
      const write: Write = (renderInline) => {
        const link: Syntax['link'] = ({ href, ...others }, content) => {
          const attrs = Object.entries({ href: md.normalizeLink(String(href)), ...others }) as [string, string][]
          const inside = tokenOf('html_inline', '', 0, { content })
          return renderInline([tokenOf('link_open', 'a', 1, { attrs }), inside, tokenOf('link_close', 'a', -1)])
        }
        return markupOf(figure, { ...HTML, link })
      }
      Object.assign(token, { type: 'euler_figure', meta: write })
      if (tab) tokens.splice(index, 1, html(tab.open), token, html(tab.close))
    }
  })

  Object.assign(md.renderer.rules, {
    euler_figure: (tokens: Token[], index: number, settings: unknown, env: unknown, renderer: Renderer) =>
      `${(tokens[index].meta as Write)((inline) => renderer.renderInline(inline, settings, env))}\n`,
  })
}

function pageOf(text: string, { realPath, path, page, includes }: Env, options: RenderOptions): Page {
  const file = new VFile({ value: text, path: realPath || path || page?.inputPath || undefined })
  return new Page(file, options, { onDataFile: (data) => Array.isArray(includes) && includes.push(data.path) })
}
