// `npm run gallery` rewrites the expected figures and the pictures in docs/images.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { render } from '../src/render.js'
import { GALLERY, gallery } from './gallery.js'

const PICTURED = [
  'who-builds-what',
  'desirable-feasible-viable',
  'exceptions',
  'sql-left-join',
  'roles',
  'two-partitions',
  'upset',
  'survey-neither',
  'dense',
]

const pathOf = (relative) => fileURLToPath(new URL(relative, GALLERY))

test.each(gallery)('$name', async ({ name, source }) => {
  const { html, svg, warnings } = render(source)
  expect(warnings).toEqual([])
  // A line for each element keeps a change easy to read.
  const lines = html.replace(/></g, '>\n<').replace(/\n(<\/|<tspan|<t[dh][ >])/g, '$1')
  await expect(`${lines}\n`).toMatchFileSnapshot(pathOf(`${name}/expected.html`))
  if (PICTURED.includes(name)) await expect(svg).toMatchFileSnapshot(pathOf(`../../docs/images/${name}.svg`))
})

const RECIPE = /```euler\n([^`]*)```\n\n!\[[^\]]*\]\((.*)\)/g
const recipes = [...readFileSync(pathOf('../../docs/recipes.md'), 'utf8').matchAll(RECIPE)]

test.each(recipes.map(([, source, image]) => ({ source, image })))(
  'the recipe for $image',
  async ({ source, image }) => {
    await expect(render(source).svg).toMatchFileSnapshot(pathOf(`../../docs/${image}`))
  },
)
