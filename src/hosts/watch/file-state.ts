import { createHash } from 'node:crypto'
import { type DataFile, readDataFile } from '../files/node.js'

/** A digest of a data file, or why it cannot be read. */
export function stateOf(file: DataFile): string {
  try {
    return createHash('sha256').update(readDataFile(file, '')).digest('base64')
  } catch (error) {
    return (error as Error).message
  }
}
