import { rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, test, vi } from 'vitest'
import { renderBlock } from '../../../src/render.js'
import { fence, folderWith, sizes, thrownBy, withRemark } from '../support.js'

vi.mock('../../../src/render.js', { spy: true })
beforeEach(() => void vi.mocked(renderBlock).mockClear())

const draw = (value: string, options?: object, path?: string) =>
  String(withRemark(options).processSync({ value, path }))

test('a repeated block is rendered once, across documents and processors', () => {
  const once = draw(fence('Repeated'))
  expect(draw(fence('Repeated') + fence('Repeated'))).toBe(`${once}\n${once}`)
  expect(renderBlock).toHaveBeenCalledTimes(1)
})

test('the meta and the options tell blocks apart', () => {
  const block = fence('Apart')
  const all = [
    draw(block),
    draw(fence('Apart', 'title=One')),
    draw(block, { title: 'Two' }),
    draw(block, { colors: ['red'] }),
  ]
  expect(new Set(all).size).toBe(4)
})

test('what a later plugin does to a figure stays in its document', () => {
  const vandal = () => (node) => {
    node.properties?.className?.push('changed')
    if (node.properties) node.properties.title = 'changed'
    if (node.type === 'text') node.value = 'changed'
    node.children?.forEach(vandal())
    node.children?.push({ type: 'text', value: 'changed' })
  }
  expect(String(withRemark().use(vandal).processSync(fence('Fresh')))).toContain('changed')
  expect(draw(fence('Fresh'))).not.toContain('changed')
})

test('a data file is never stale, even with its size and time unchanged', () => {
  const root = folderWith({ 'orders.csv': sizes(31), 'other/orders.csv': sizes(33) })
  const file = join(root, 'orders.csv')
  const drawAt = (path = 'doc.md') => draw(fence('data: orders.csv'), { root }, join(root, path))
  utimesSync(file, 1, 1)
  expect(drawAt()).toBe(drawAt())
  expect(renderBlock).toHaveBeenCalledTimes(1)

  writeFileSync(file, sizes(32))
  utimesSync(file, 1, 1)
  expect(drawAt()).toContain('>32<')
  expect(drawAt('other/doc.md')).toContain('>33<')
  rmSync(file)
  expect(drawAt).toThrow(/does not exist/)
})

test('a failure within the renderer is reported at its block, and is not kept', () => {
  const bug = new RangeError('Out of range')
  vi.mocked(renderBlock).mockImplementationOnce(() => {
    throw bug
  })
  expect(thrownBy(() => draw(`\n${fence('Unlucky')}`))).toMatchObject({ line: 2, ruleId: 'internal', cause: bug })
  expect(draw(fence('Unlucky'))).toContain('<figure')
})
