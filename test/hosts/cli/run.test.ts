import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { render } from '../../../src/core.js'
import { run } from '../../../src/hosts/cli/run.js'
import { DOUBTFUL, fence, folderWith, sizes } from '../support.js'

async function command(args: string[], input: string | Uint8Array = '') {
  const seen = { out: '', err: '' }
  const stream = (name: 'out' | 'err') => ({ write: (text: string) => (seen[name] += text) })
  const code = await run(args, {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: stream('out'),
    stderr: stream('err'),
  })
  return { code, ...seen }
}

const GOOD = 'A = 3\nB = 4\nA & B = 1'
const BAD = 'A\nlayout: squares'

describe('HTML', () => {
  test('is a page, titled by the first heading, without the front matter', async () => {
    const { code, out } = await command(
      ['-'],
      `\uFEFF---\nsecret: 1\n---\n# Cats & *dogs*\n\n| a |\n|---|\n\n${fence(GOOD)}`,
    )
    expect(code).toBe(0)
    expect(out).toMatch(/^<!doctype html>.*<title>Cats &#x26; dogs<\/title>.*<table>/s)
    expect(out).toContain(render(GOOD).html)
    expect(out).not.toContain('secret')
  })

  test('can be a fragment', async () => {
    expect(await command(['--fragment', '-'], fence(GOOD))).toEqual({ code: 0, out: `${render(GOOD).html}\n`, err: '' })
  })

  test('goes to --out, with data from under --root', async () => {
    const root = folderWith({ 'doc.md': fence('data: orders.csv'), 'orders.csv': sizes(31) })
    const args = [join(root, 'doc.md'), '--out', join(root, 'site/doc.html')]
    expect(await command(args)).toMatchObject({ code: 1, err: expect.stringContaining('outside the root') })
    expect(existsSync(args[2])).toBe(false)
    expect(await command([...args, '--root', root])).toMatchObject({ code: 0, out: `${args[2]}\n` })
    expect(readFileSync(args[2], 'utf8')).toContain('>31<')
  })

  test('never replaces its document', async () => {
    const path = join(folderWith({ 'doc.md': 'Text.' }), 'doc.md')
    expect((await command([path, '-o', path])).code).toBe(2)
    expect((await command([path, '-o', relative('.', path)])).code).toBe(2)
    expect(readFileSync(path, 'utf8')).toBe('Text.')
  })

  test.each([symlinkSync, linkSync])('never replaces its document or its data through a link', async (link) => {
    const files = { 'doc.md': fence('data: orders.csv'), 'orders.csv': sizes(31) }
    const root = folderWith(files)
    link(join(root, 'doc.md'), join(root, 'doc.html'))
    link(join(root, 'orders.csv'), join(root, 'doc-1.svg'))
    symlinkSync(root, join(root, 'here'))
    const refused = { code: 2, err: expect.stringContaining('would overwrite') }
    const args = [join(root, 'doc.md'), '--root', root, '--out']
    for (const out of ['doc.html', 'here/doc.md', 'orders.csv'])
      expect(await command([...args, join(root, out)])).toMatchObject(refused)
    expect(await command(['svg', ...args, root])).toMatchObject(refused)
    for (const [name, text] of Object.entries(files)) expect(readFileSync(join(root, name), 'utf8')).toBe(text)
  })

  test.each([
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('is the same from %s', async (_, encode) => {
    const text = `# Crème\r\n\r\n${fence('Café < Thé')}`
    expect(await command(['-'], encode(text))).toEqual(await command(['-'], text))
  })

  test('tells of a doubtful encoding, and refuses what is no text', async () => {
    const cyrillic = Buffer.from('a\n\xca\xee\xf8\xea\xe8', 'latin1')
    expect(await command(['-'], cyrillic)).toMatchObject({
      code: 0,
      err: expect.stringContaining('<stdin>:2:1: warning'),
    })
    expect((await command(['--strict', '-'], cyrillic)).code).toBe(1)
    expect(await command(['-'], Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]))).toMatchObject({ code: 2, out: '' })
  })

  test('is not written when blocks are bad, and all of them are named', async () => {
    const { code, out, err } = await command(['-'], `---\r\na: 1\r\n---\r\n${fence(BAD)}${fence(GOOD)}${fence(BAD)}`)
    expect({ code, out }).toEqual({ code: 1, out: '' })
    expect(err).toMatch(/^<stdin>:6:9: error: .*squares.*\n<stdin>:15:9: error: .*\n$/)
  })
})

test('svg writes a file for each block, and no name twice', async () => {
  const root = folderWith({ 'a/doc.md': fence(GOOD) + fence('id: pets\nDogs'), 'b/doc.md': fence('Cats') })
  const out = join(root, 'images')
  const result = await command(
    ['svg', join(root, 'a/doc.md'), join(root, 'b/doc.md'), '-', '--out', out],
    fence('Fish'),
  )
  const names = ['doc-1.svg', 'doc-pets.svg', 'doc-1-2.svg', 'euler-1.svg']
  expect(result).toEqual({ code: 0, out: names.map((name) => `${join(out, name)}\n`).join(''), err: '' })
  expect(readdirSync(out)).toHaveLength(4)
  expect(readFileSync(join(out, 'doc-pets.svg'), 'utf8')).toMatch(/<svg [^>]*xmlns=.*data-euler-set="Dogs"/s)
})

test('svg writes the same file for a block that is recalled, with its meta and its data', async () => {
  const root = folderWith({ 'orders.csv': sizes(37), 'doc.md': fence('data: orders.csv', 'caption=Orders').repeat(2) })
  await command(['svg', join(root, 'doc.md'), '--root', root, '--out', root])
  const [first, second] = [1, 2].map((number) => readFileSync(join(root, `doc-${number}.svg`), 'utf8'))
  expect(first).toMatch(/>37<.*>Orders</)
  expect(second).toBe(first)
})

test('svg gives no two files names that differ only in case', async () => {
  const out = folderWith({})
  await command(['svg', '-', '--out', out], fence('id: Pets\nA') + fence('id: pets\nA'))
  expect(readdirSync(out).sort()).toEqual(['euler-Pets.svg', 'euler-pets-2.svg'])
})

describe('check', () => {
  test('names the zones that are hatched', async () => {
    const { out } = await command(['check', '-'], fence('layout: circles\nA\nB\nC\nA & B & C'))
    expect(out).toMatch(/hatched: [ABC] & [ABC]/)
  })

  test('prints each report, and fails on an error', async () => {
    const { code, out, err } = await command(['check', '-'], fence(GOOD) + fence(BAD))
    expect(code).toBe(1)
    expect(out).toMatch(/^<stdin>:1: 2 sets, 3 zones, layout: circles\n.*12\.50% +12\.50% +A & B\n.*well-formed/s)
    expect(out).toMatch(/2 blocks, 1 error, 0 warnings\n$/)
    expect(err).toContain('<stdin>:8:9: error: ')
  })

  test('--json gives reports and problems as data', async () => {
    const { code, out, err } = await command(['check', '--json', '-'], fence(GOOD) + fence(BAD))
    expect({ code, err }).toEqual({ code: 1, err: '' })
    expect(JSON.parse(out)).toMatchObject([
      { file: '<stdin>', line: 1, report: render(GOOD).report, errors: [], warnings: [] },
      { line: 6, report: null, errors: [{ line: 8, column: 9, reason: expect.stringContaining('squares') }] },
    ])
  })

  test('says how a data file was read, also from the cache and after an error', async () => {
    const csv = 'Clubs\n\nname,team,age\nann,A,31\nbob,A,40\nann,B,31'
    const root = folderWith({
      'doc.md': fence('data: d.csv').repeat(2) + fence('data: d.csv\nhighlight: C'),
      'd.csv': csv,
    })
    const args = ['check', join(root, 'doc.md'), '--root', root]
    const account =
      'd.csv, form item-set: 3 rows read, 1 merged, 1 skipped\n    items: “name”\n    sets: “team”\n    unused: “age”\n'
    expect((await command(args)).out.split(account)).toHaveLength(4)
    const { out } = await command([...args, '--json'])
    const [first, second, third] = JSON.parse(out)
    expect(out).toBe(`${JSON.stringify([first, second, third], null, 2)}\n`)
    expect(first.data).toMatchObject([{ form: 'item-set', rows: { read: 3, merged: 1, skipped: 1 } }])
    expect([second.data, third.data]).toEqual([first.data, first.data])
    expect(first.report.zones).toMatchObject([
      { sets: ['A'], members: ['bob'] },
      { sets: ['A', 'B'], members: ['ann'] },
    ])
  })

  test('every panel is reported', async () => {
    const input = fence('A = 1\n---\nB = 2\nC = 3')
    expect((await command(['check', '-'], input)).out).toMatch(/1 set, 1 zone.*2 sets, 2 zones/s)
    const [{ report, panels }] = JSON.parse((await command(['check', '--json', '-'], input)).out)
    expect(panels).toMatchObject([report, { sets: ['B', 'C'] }])
  })

  test('--json lists every member of a long file', async () => {
    const members = Array.from({ length: 20_000 }, (_, i) => `gene ${i}`)
    const root = folderWith({ 'doc.md': fence('data: d.csv'), 'd.csv': `A\n${members.join('\n')}` })
    const { out } = await command(['check', '--json', join(root, 'doc.md'), '--root', root])
    expect(JSON.parse(out)[0].report.zones[0].members).toEqual(members)
  })

  test('fails on a warning only with --strict', async () => {
    expect(await command(['check', '-'], fence(DOUBTFUL))).toMatchObject({
      code: 0,
      err: expect.stringContaining('3:1: warning'),
    })
    expect((await command(['check', '--strict', '-'], fence(DOUBTFUL))).code).toBe(1)
  })

  test('finds the blocks within the elements of an .mdx file', async () => {
    const text = '<Tabs>\n  <Tab>\n    ```euler\n    layout: squares\n    A\n    ```\n  </Tab>\n</Tabs>\n'
    const { err } = await command(['check', join(folderWith({ 'doc.mdx': text }), 'doc.mdx')])
    expect(err).toContain('doc.mdx:4:13: error')
  })
})

test('tells its usage and its version', async () => {
  expect(await command(['--help'])).toMatchObject({ code: 0, out: expect.stringContaining('remark-euler check') })
  expect(await command(['-v'])).toMatchObject({ code: 0, out: expect.stringMatching(/^\d+\.\d+\.\d+/) })
})

test.each([
  [[], 'Name a Markdown file'],
  [['svg'], 'Name a Markdown file'],
  [['chek', 'doc.md'], '"chek" is neither'],
  [['--jason', '-'], "Unknown option '--jason'."],
  [['--json', '-'], '--json goes only with check'],
  [['absent.md'], 'Cannot read absent.md: no such file or directory.'],
])('%j is refused', async (args, message) => {
  expect(await command(args)).toEqual({ code: 2, out: '', err: expect.stringContaining(message) })
})
