import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../browser/chromium.js'
import { visit } from './visit.js'
import {
  copySources,
  emptyFolder,
  install,
  node,
  repository,
  run,
  succeed,
  tarball,
  tool,
  typeCheck,
  write,
} from './workspace.js'

const DOCUMENT = '# Drinks\n\n```euler\nTea = 31\nCoffee = 47\nTea & Coffee = 12\n```\n'
const FIGURE = /<figure class="euler.*data-euler-set="Coffee".*>47</s

/** Hatching, a highlight, a box, a legend, a leader and a link: React has names of its own for their attributes. */
const MANY_MARKS = [
  'layout: circles\nA\nB\nC\nA & B & C\nhighlight: !A\nuniverse: All\nlabels: legend\ntable: visible',
  'A = 10000\nB = 5000\nA & B = 1\ncaption: [Source](/source)\nid: survey\nlang: de',
]
  .map((block) => `\n~~~euler\n${block}\n~~~\n`)
  .join('')

const COMPANIONS = [
  'unified@11.0.5',
  'remark-parse@11.0.0',
  'remark-rehype@11.1.2',
  'rehype-stringify@10.0.1',
  'rehype-sanitize@6.0.0',
  'react@19.2.0',
  'react-dom@19.2.0',
  'react-markdown@10.1.0',
  'markdown-it@14.1.0',
  '@types/markdown-it@14.1.2',
]

test('publint finds nothing', async () => {
  expect(await run(repository, tool('publint'), 'run', tarball, '--strict')).toMatchObject({ code: 0 })
})

test('attw finds nothing', async () => {
  expect(
    await run(repository, tool('attw'), tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'style.css'),
  ).toMatchObject({ code: 0 })
})

test('the tarball alone gives the command and every export', async () => {
  const folder = emptyFolder('alone')
  write(folder, { 'package.json': '{}', 'doc.md': DOCUMENT })
  await install(folder, tarball)
  expect(await succeed(folder, 'node_modules/.bin/remark-euler', 'doc.md')).toMatch(FIGURE)

  const exported = async (path: string) =>
    (await node(folder, `console.log(...Object.keys(await import('${path}')))`)).trim()
  expect(await exported('remark-euler/core')).toBe('EulerError Regions render')
  for (const path of ['', '/rehype', '/astro', '/satteri', '/docusaurus', '/markdown-it', '/loader']) {
    expect(await exported(`remark-euler${path}`)).toBe('default')
  }
  const required = (code: string) => succeed(folder, process.execPath, '--print', code)
  for (const path of ['', '/rehype', '/markdown-it']) {
    const plugin = `require('remark-euler${path}')`
    expect(await required(`typeof ${plugin} + ' ' + typeof ${plugin}.default`)).toContain('function function')
  }
  expect(await required("fs.readFileSync(require.resolve('remark-euler/style.css'), 'utf8')")).toContain('.euler svg')
})

describe('the packed code', () => {
  let folder: string
  let scripts: string[]
  const read = (path: string) => readFileSync(join(folder, 'package', path), 'utf8')
  beforeAll(async () => {
    folder = emptyFolder('unpacked')
    await succeed(folder, 'tar', '-xzf', tarball)
    scripts = readdirSync(join(folder, 'package'), { recursive: true }).filter((path) => path.endsWith('.js'))
  })

  test('holds no copy of a library, and its source maps hold our source', () => {
    const maps = scripts.map((path) => JSON.parse(read(`${path}.map`)))
    const sources = maps.flatMap(({ sources }) => sources)
    expect(sources.filter((source) => !/^(\.\.\/)+src\/.*\.ts$/.test(source))).toEqual([])
    expect(maps.flatMap(({ sourcesContent }) => sourcesContent)).toContain(
      readFileSync(join(repository, 'src/render.ts'), 'utf8'),
    )
  })

  test('imports exactly the libraries that it declares', () => {
    const imports = scripts.flatMap((path) => [...read(path).matchAll(/^(?:import|}) .*?"(?!node:)([\w@][^"]*)";$/gm)])
    const declared = Object.keys(JSON.parse(read('package.json')).dependencies)
    expect(new Set(imports.map(([, name]) => name))).toEqual(
      new Set(declared.filter((name) => !name.startsWith('@types/'))),
    )
  })
})

test('it installs from a git URL', async () => {
  // A repository of its own holds what is not yet committed too.
  const origin = emptyFolder('origin')
  await copySources(repository, origin)
  await succeed(origin, 'git', 'init')
  await succeed(origin, 'git', 'add', '.')
  await succeed(
    origin,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  )

  const folder = emptyFolder('from-git')
  write(folder, { 'package.json': '{}', 'doc.md': DOCUMENT })
  await install(folder, `git+${pathToFileURL(origin)}`)
  expect(await succeed(folder, 'node_modules/.bin/remark-euler', 'doc.md')).toMatch(FIGURE)
})

describe('beside unified and React', () => {
  let folder: string
  beforeAll(async () => {
    folder = emptyFolder('beside')
    write(folder, { 'package.json': '{ "type": "module" }' })
    await install(folder, tarball, ...COMPANIONS)
  })

  test.each([
    ['remark-euler', '.use(euler).use(remarkRehype)'],
    ['remark-euler/rehype', '.use(remarkRehype).use(euler)'],
  ])('%s renders a document', async (name, plugins) => {
    const html = await node(
      folder,
      `import euler from '${name}'
       import rehypeStringify from 'rehype-stringify'
       import remarkParse from 'remark-parse'
       import remarkRehype from 'remark-rehype'
       import { unified } from 'unified'
       console.log(String(unified().use(remarkParse)${plugins}.use(rehypeStringify).processSync(${JSON.stringify(DOCUMENT)})))`,
    )
    expect(html).toMatch(FIGURE)
  })

  const reactMarkdown = (name: string, props: string, markdown = DOCUMENT) =>
    `import euler from '${name}'
     import { createElement } from 'react'
     import Markdown from 'react-markdown'
     import rehypeSanitize from 'rehype-sanitize'
     const element = createElement(Markdown, { ${props} }, ${JSON.stringify(markdown)})`

  test.each([
    ['remark-euler', 'remarkPlugins: [euler]'],
    ['remark-euler/rehype', 'rehypePlugins: [rehypeSanitize, euler]'],
  ])('react-markdown renders a figure with %s, and React has no complaint', async (name, props) => {
    const render = "import { renderToString } from 'react-dom/server'; console.log(renderToString(element))"
    const log = await node(folder, `${reactMarkdown(name, props, DOCUMENT + MANY_MARKS)}\n${render}`)
    expect(log).toMatch(FIGURE)
    expect(log).toMatch(/^<h1>.*<\/figure>\n$/s)
  })

  test.each([
    [
      'remark-euler/core',
      "import { render } from 'remark-euler/core'; document.body.innerHTML = render('Coffee = 47').html",
    ],
    [
      'react-markdown with remark-euler',
      `${reactMarkdown('remark-euler', 'remarkPlugins: [euler]')}
       import { createRoot } from 'react-dom/client'
       createRoot(document.querySelector('main')).render(element)`,
    ],
  ])('%s bundles for a browser, and draws there', async (_, contents) => {
    await build({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      platform: 'browser',
      outfile: join(folder, 'site/app.js'),
    })
    write(folder, { 'site/index.html': '<!doctype html><main></main><script src="app.js"></script>' })
    const browser = await launchChromium()
    const errors = await visit(browser, join(folder, 'site'), '/', true, async (page) => {
      expect(await page.locator('figure').evaluate((figure) => figure.outerHTML)).toMatch(FIGURE)
    }).finally(() => browser.close())
    expect(errors).toEqual([])
  })

  test.each(['worker', 'workerd', 'edge-light'])(
    'under the condition %s, nothing of Node is imported',
    async (name) => {
      const { metafile } = await build({
        stdin: { contents: "export { default } from 'remark-euler'", resolveDir: folder },
        bundle: true,
        platform: 'neutral',
        mainFields: ['module', 'main'],
        conditions: [name],
        external: ['node:*'],
        metafile: true,
        write: false,
      })
      expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([])
    },
  )

  test('the types fit their uses, with no types of Node', async () => {
    expect(await typeCheck(folder, 'unified')).toEqual({ code: 0, log: '' })
  })
})
