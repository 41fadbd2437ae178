import { expect, test } from 'vitest'
import satteriEuler from '../../src/hosts/satteri.js'

test('numbers a repeated id within a document, and only there', () => {
  const plugin = satteriEuler()
  const ids: string[] = []
  const newDocument = () => ({ source: '', replaceNode: (_, { data }) => ids.push(data.hProperties.id) })
  const [first, second] = [newDocument(), newDocument()]
  for (const context of [first, first, second])
    plugin.code({ type: 'code', lang: 'euler', value: 'id: pets\nA' }, context)
  expect(ids).toEqual(['pets', 'pets-2', 'pets'])
})
