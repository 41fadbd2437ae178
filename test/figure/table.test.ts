import { expect, test } from 'vitest'
import { renderBlock } from '../../src/render.js'
import { file } from '../language/support.js'
import { figureOf, textIn } from './support.js'

test('the table’s words stay apart in the page’s text, with no text between its cells', () => {
  const { tagged } = figureOf('Seals = {walrus}')
  expect(textIn(tagged('table')[0]).trim().split(/ +/)).toEqual(['Region', 'Size', 'Members', 'Seals', '1', 'walrus'])
  expect(tagged('tr').flatMap(({ children }) => children.filter(({ type }) => type === 'text'))).toEqual([])
})

test.each(['Seals\nwalrus', 'name,Seals\nwalrus,1', 'item,set\nwalrus,Seals'])(
  'table-members lists the members of %j in the table and the report, and not in the drawing',
  (csv) => {
    const draw = (lines: string) => renderBlock(`data: d.csv\n${lines}`, {}, file(csv))
    const { figure, report } = draw('table-members: true')
    expect(figure.children.map((child) => textIn(child).includes('walrus'))).toEqual([false, true])
    expect(report.zones[0].members).toEqual(['walrus'])
    expect(JSON.stringify(draw(''))).not.toContain('walrus')
  },
)
