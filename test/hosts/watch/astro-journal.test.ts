import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { Journal } from '../../../src/hosts/watch/astro-journal.js'
import { folderWith } from '../support.js'

/** A first build, which read one data file and missed another. */
function built() {
  const root = folderWith({ 'a.csv': 'one' })
  const open = (setting = 'same') => new Journal(pathToFileURL(join(root, 'cache/')), setting)
  const [present, absent] = ['a.csv', 'b.csv'].map((name) => ({ path: join(root, name), root }))
  const journal = open()
  journal.record(present)
  journal.record(absent)
  return { root, open, journal, present, absent }
}

test('the stamp and the files last while nothing changes', () => {
  const { open, journal, present, absent } = built()
  open().record(present)
  expect(open()).toMatchObject({ stamp: journal.stamp, files: [present, absent] })
})

test.each<[string, (site: ReturnType<typeof built>) => void]>([
  ['a file changes', ({ present }) => writeFileSync(present.path, 'two')],
  ['a file goes', ({ present }) => rmSync(present.path)],
  ['a file appears', ({ absent }) => writeFileSync(absent.path, '')],
  ['the options changed for a build', ({ open }) => open('other')],
  ['a page failed', ({ journal }) => journal.spoil()],
  ['the journal is damaged', ({ root }) => writeFileSync(join(root, 'cache/remark-euler.jsonl'), '{')],
  [
    'a page read a change that was undone later',
    ({ journal, present }) => {
      writeFileSync(present.path, 'two')
      journal.record(present)
      writeFileSync(present.path, 'one')
    },
  ],
])('the stamp changes, once, when %s', (_, change) => {
  const site = built()
  change(site)
  const { stamp } = site.open()
  expect(stamp).not.toBe(site.journal.stamp)
  expect(site.open().stamp).toBe(stamp)
})
