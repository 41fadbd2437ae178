import { pathToFileURL } from 'node:url'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import astroEuler from '../../src/hosts/astro.js'
import { fence, folderWith } from './support.js'

test('a bad block fails the build, even where Astro only logs the error', () => {
  const { hooks } = astroEuler()
  const processor = unified().use(remarkParse)
  hooks['astro:config:setup']({
    config: { cacheDir: pathToFileURL(`${folderWith({})}/`), markdown: {} },
    updateConfig: ({ markdown }) => processor.use(markdown.remarkPlugins),
    addWatchFile() {},
  })
  const transform = (text: string) => processor.runSync(processor.parse(text), text)

  transform(fence('A'))
  expect(hooks['astro:build:start']).not.toThrow()
  expect(() => transform(fence('layout: squares\nA'))).toThrow(/squares/)
  expect(hooks['astro:build:start']).toThrow(/squares/)
})
