// Hosts that are tested by their own compilers, with no site round them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { render } from '../../src/core.js'
import { launchChromium } from '../browser/chromium.js'
import { fence, sizes } from '../hosts/support.js'
import { visit } from './visit.js'
import { emptyFolder, install, node, succeed, tarball, write } from './workspace.js'

const HOSTS = [
  '@mdx-js/loader@3.1.1',
  '@nuxtjs/mdc@0.23.2',
  '@rspack/core@1.7.12',
  'esbuild@0.25.12',
  'fumadocs-core@15.8.5',
  'fumadocs-mdx@11.10.1',
  'marked@18.4.2',
  'mdsvex@0.12.8',
  'pagefind@1.6.0',
  'react@19.2.0',
  'svelte@5.61.1',
  'vue@3.5.48',
]

const AWKWARD = [
  'caption: Use {x} or {{ y }} when **a** < b',
  'title: {title}',
  'markdown: true',
  'table: visible',
  '"{name}" = {"a **bold** one", two}',
  'Cats < Mammals',
  'highlight: Cats',
].join('\n')

let folder: string
let browser: Browser
beforeAll(async () => {
  folder = emptyFolder('compilers')
  write(folder, { 'package.json': '{ "type": "module" }', 'docs/orders.csv': sizes(31) })
  await install(folder, '--legacy-peer-deps', tarball, ...HOSTS)
  browser = await launchChromium()
})
afterAll(() => browser?.close())

/** What a reader gets of each element of a figure: its text, its place and its paint. */
async function seen(html: string) {
  const page = await browser.newPage()
  await page.setContent(`<!doctype html>${html}`)
  const looks = await page
    .locator('figure :is(svg, text, path, rect, circle, ellipse, th, td, figcaption)')
    .evaluateAll((elements) =>
      elements.map((element) => {
        const { fill, fillOpacity, fillRule, stroke, strokeWidth, strokeDasharray, fontWeight } =
          getComputedStyle(element)
        const { x, width, height } = element.getBoundingClientRect()
        const text = element.matches('svg') ? element.ariaLabel : element.textContent
        return [text, x, width, height, fill, fillOpacity, fillRule, stroke, strokeWidth, strokeDasharray, fontWeight]
      }),
    )
  await page.close()
  expect(looks.length).toBeGreaterThan(5)
  return looks
}

describe('mdsvex', () => {
  const compiled = (markdown: string, settings = '') =>
    node(
      folder,
      `import { writeFileSync } from 'node:fs'
       import { mdsvex } from 'mdsvex'
       import euler from 'remark-euler'
       import { compile } from 'svelte/compiler'
       import { render } from 'svelte/server'
       const page = { content: ${JSON.stringify(markdown)}, filename: process.cwd() + '/docs/page.svx' }
       const { code } = await mdsvex({ remarkPlugins: [euler], ${settings} }).markup(page)
       writeFileSync('page.js', compile(code, { generate: 'server' }).js.code)
       console.log(render((await import('./page.js')).default).body)`,
    )

  test.each(['', 'highlight: false'])('draws what `render` does, with { %s }', async (settings) => {
    expect(await seen(await compiled(fence(AWKWARD), settings))).toEqual(await seen(render(AWKWARD).html))
  })

  test('finds a data file beside the page, and names the page in an error', async () => {
    expect(await compiled(`---\ntitle: Orders\n---\n\n${fence('data: ./orders.csv')}`)).toContain('>31<')
    await expect(compiled(`Text\n\n${fence('A\nlayout: squares')}`)).rejects.toThrow('docs/page.svx:5:9: ')
  })
})

test("Nuxt's parser and renderer draw what `render` does", async () => {
  const html = await node(
    folder,
    `import { readFileSync } from 'node:fs'
     import { build } from 'esbuild'
     import euler from 'remark-euler'
     import { createSSRApp } from 'vue'
     import { parse } from 'vue/compiler-sfc'
     import { renderToString } from 'vue/server-renderer'
     const runtime = process.cwd() + '/node_modules/@nuxtjs/mdc/dist/runtime/'
     const { parseMarkdown } = await import(runtime + 'parser/index.js')
     const plugins = { euler: { instance: euler } }
     const { body } = await parseMarkdown(${JSON.stringify(fence(AWKWARD))}, { remark: { plugins } })

     // The renderer is a component of a script alone, whose imports need a bundler.
     const { content } = parse(readFileSync(runtime + 'components/MDCRenderer.vue', 'utf8')).descriptor.script
     const stdin = { contents: content, resolveDir: runtime + 'components' }
     await build({ stdin, bundle: true, format: 'esm', external: ['vue'], outfile: 'renderer.js' })
     const { default: Renderer } = await import('./renderer.js')
     const app = createSSRApp(Renderer, { body, prose: false })
     app.config.warnHandler = () => {}
     console.log(await renderToString(app))`,
  )
  expect(await seen(html)).toEqual(await seen(render(AWKWARD).html))
})

test.each([
  [
    'remark-euler/loader',
    `{ test: /\\.mdx$/, loader: '@mdx-js/loader', options: { remarkPlugins: [euler] } },
     { test: /\\.mdx$/, enforce: 'pre', loader: 'remark-euler/loader' }`,
  ],
  [
    "Fumadocs' own loader",
    `{ test: /\\.mdx$/, loader: 'fumadocs-mdx/loader-mdx', options: { configPath: '.source/source.config.mjs', outDir: '.source' } }`,
  ],
])('with %s, Rspack depends on every file that a page reads', async (_, rules) => {
  write(folder, {
    'docs/page.mdx': fence('data: ./orders.csv\n---\nLeaf = ./leaf.txt'),
    'docs/leaf.txt': 'oak\nash\n',
    '.source/source.config.mjs': `import { defineConfig } from 'fumadocs-mdx/config'
      import euler from 'remark-euler'
      export default defineConfig({ mdxOptions: { remarkPlugins: [euler] } })`,
  })
  const log = await node(
    folder,
    `import { rspack } from '@rspack/core'
     import euler from 'remark-euler'
     const module = { rules: [${rules}] }
     rspack({ mode: 'development', entry: './docs/page.mdx', externals: [/^react/], module }, (error, stats) => {
       if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
       console.log(...stats.compilation.fileDependencies)
     })`,
  )
  for (const name of ['orders.csv', 'leaf.txt']) expect(log).toContain(join(folder, 'docs', name))
  expect(readFileSync(join(folder, 'dist/main.js'), 'utf8')).toContain('data-euler-set')
})

test('Pagefind finds the name of a set, a member and a word of the caption', async () => {
  const { html } = render('caption: Arctic\nshow: counts, members\nwalrus = {tusk}\nnarwhal = {horn}')
  write(folder, { 'site/index.html': `<!doctype html><html lang="en"><body><h1>Title</h1>${html}</body></html>` })
  await succeed(folder, 'node_modules/.bin/pagefind', '--site', 'site')
  await visit(browser, join(folder, 'site'), '/', true, async (page) => {
    for (const word of ['walrus', 'narwhal', 'tusk', 'horn', 'arctic']) {
      const found = `import('/pagefind/pagefind.js').then(({ search }) => search('"${word}"')).then(({ results }) => results.length)`
      expect(await page.evaluate(found), word).toBe(1)
    }
  })
})

test('marked draws a block through `render`', async () => {
  const html = await node(
    folder,
    `import { marked } from 'marked'
     import { render } from 'remark-euler/core'
     marked.use({ renderer: { code: ({ lang, text }) => lang === 'euler' && render(text).html } })
     console.log(marked.parse(${JSON.stringify(`${fence(AWKWARD)}\n~~~js\nowls()\n~~~`)}))`,
  )
  expect(html).toContain(`${render(AWKWARD).html}<pre><code class="language-js">`)
})
