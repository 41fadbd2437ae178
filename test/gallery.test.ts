// `npm run gallery` rewrites the expected figures and the pictures in docs/images.
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { standaloneSvg } from '../src/figure/standalone.js'
import { render } from '../src/render.js'
import { GALLERY, gallery } from './gallery.js'

const PICTURED = [
  'who-builds-what',
  'desirable-feasible-viable',
  'number-systems',
  'sql-left-join',
  'permissions',
  'survey-neither',
  'venn-4',
  'dense',
]

const pathOf = (relative) => fileURLToPath(new URL(relative, GALLERY))

test.each(gallery)('$name', async ({ name, source }) => {
  const { figure, html, warnings } = render(source)
  expect(warnings).toEqual([])
  // A line for each element keeps a change easy to read.
  const lines = html.replace(/></g, '>\n<').replace(/\n(<\/|<tspan|<t[dh][ >])/g, '$1')
  await expect(`${lines}\n`).toMatchFileSnapshot(pathOf(`${name}/expected.html`))
  if (PICTURED.includes(name))
    await expect(standaloneSvg(figure)).toMatchFileSnapshot(pathOf(`../../docs/images/${name}.svg`))
})
