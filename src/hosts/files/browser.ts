// What node.ts becomes in a browser or an edge worker: see `imports` in package.json.
import type * as files from './node.js'

export const findDataFile: typeof files.findDataFile = (path) => ({ path, root: '' })

export const readDataFile: typeof files.readDataFile = () => {
  throw Object.assign(new Error('A data file cannot be read in a browser.'), {
    hint: 'Write the sizes or the members in the block.',
  })
}

export const sameBytes: typeof files.sameBytes = () => false

export const readDocument: typeof files.readDocument = () => undefined

export const displayPath: typeof files.displayPath = ({ path }) => path
