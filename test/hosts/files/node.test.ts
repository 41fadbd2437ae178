import { execFileSync } from 'node:child_process'
import { symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { MAX_DATA_BYTES } from '../../../src/language/limits.js'
import { FORMS, fence, folderWith, sizes, thrownBy, withRemark } from '../support.js'

function project() {
  const folder = folderWith({
    'site/docs/near.csv': sizes(31),
    'site/docs/..dots.csv': sizes(31),
    'site/data/far.csv': sizes(32),
    'site-private/secret.csv': sizes(33),
  })
  const draw = (path: string, options = {}) =>
    String(
      withRemark(options).processSync({
        value: fence(`data: ${path}`),
        cwd: join(folder, 'site'),
        path: 'docs/doc.md',
      }),
    )
  return { folder, draw }
}

test.each(FORMS)('%s reads a data file beside the document', (_, toHtml) => {
  const root = folderWith({ 'docs/orders.csv': sizes(31) })
  expect(toHtml(fence('data: ./orders.csv'), { root }, join(root, 'docs/doc.md'))).toContain('>31<')
})

describe('reads', () => {
  test.each([
    ['near.csv', 31],
    ['..dots.csv', 31],
    ['../data/far.csv', 32],
    ['..\\data\\far.csv', 32],
  ])('%s', (path, size) => {
    expect(project().draw(path)).toContain(`>${size}<`)
  })

  test('above the working directory, when `root` allows it', () => {
    expect(project().draw('../../site-private/secret.csv', { root: '..' })).toContain('>33<')
  })

  test('through links that stay within the root, and a root that is a link', () => {
    const { folder, draw } = project()
    symlinkSync('../data', join(folder, 'site/docs/linked'))
    symlinkSync('site', join(folder, 'alias'))
    expect(draw('linked/far.csv', { root: '../alias' })).toContain('>32<')
  })

  test('from the root, for a document with no path', () => {
    const root = folderWith({ 'orders.csv': sizes(31) })
    expect(String(withRemark({ root }).processSync(fence('data: orders.csv')))).toContain('>31<')
  })
})

describe('refuses, at its line and with no path of the machine,', () => {
  function expectRefusal(draw: () => unknown, folder: string, cause: RegExp) {
    const error = thrownBy(draw)
    expect(error).toMatchObject({ line: 2, reason: expect.stringMatching(cause) })
    expect(error.message).not.toContain(folder)
  }

  test.each([
    ['../../site-private/secret.csv', /lies outside the root.*`root`/],
    ['../../site-private/absent.csv', /lies outside the root/],
    ['absent.csv', /“absent.csv” does not exist/],
    ['near.csv/below.csv', /does not exist/],
  ])('%s', (path, cause) => {
    const { folder, draw } = project()
    expectRefusal(() => draw(path), folder, cause)
  })

  test('a link that leaves the root, to a file or to a folder', () => {
    const { folder, draw } = project()
    symlinkSync('../../site-private/secret.csv', join(folder, 'site/docs/file.csv'))
    symlinkSync('../../site-private', join(folder, 'site/docs/folder'))
    for (const path of ['file.csv', 'folder/secret.csv']) expectRefusal(() => draw(path), folder, /symbolic link/)
  })

  test.skipIf(process.platform === 'win32')('a folder and a named pipe', () => {
    const { folder, draw } = project()
    execFileSync('mkdir', [join(folder, 'site/docs/folder.csv')])
    execFileSync('mkfifo', [join(folder, 'site/docs/pipe.csv')])
    for (const path of ['folder.csv', 'pipe.csv']) expectRefusal(() => draw(path), folder, /not a regular file/)
  })

  test('a file above the limit', () => {
    const { folder, draw } = project()
    truncateSync(join(folder, 'site/docs/near.csv'), MAX_DATA_BYTES + 1)
    expectRefusal(() => draw('near.csv'), folder, /larger than the limit of 32 MB/)
  })

  test('a root that does not exist', () => {
    const { folder, draw } = project()
    expectRefusal(() => draw('near.csv', { root: 'nowhere' }), folder, /`root` does not exist/)
  })
})
