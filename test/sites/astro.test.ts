import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describeSite, type Site } from './describe-site.js'
import { repository } from './workspace.js'

const astro = {
  output: 'dist',
  config: 'astro.config.js',
  inline: ['euler()', "euler({ onError: 'inline' })"],
  formats: ['md', 'mdx'],
} satisfies Partial<Site>

describeSite('Astro 5', {
  ...astro,
  example: 'astro',
  content: 'src/content/notes',
  pages: { '/': 3, '/components/': 2 },
  switchTheme: (page) => page.getByRole('button', { name: 'Switch theme' }).click(),
})

const gallery = readdirSync(join(repository, 'fixtures/gallery'), { recursive: true, encoding: 'utf8' })
const starlight: Site = {
  ...astro,
  example: 'starlight',
  content: 'src/content/docs',
  pages: { '/': 3, '/components/': 3, '/gallery/': gallery.filter((path) => path.endsWith('input.md')).length },
  tabs: '/components/',
  hasPlayground: true,
  ready: "customElements.get('starlight-theme-select') !== undefined",
  switchTheme: (page) => page.locator('header starlight-theme-select select').selectOption('dark'),
}

describeSite('Starlight on Astro 7 with Sätteri', starlight)

describeSite('Starlight on Astro 7 with unified', {
  ...starlight,
  variant: [
    ['import ', "import { unified } from '@astrojs/markdown-remark'\nimport "],
    ['integrations:', 'markdown: { processor: unified() }, integrations:'],
  ],
})
