import type { Problem } from '../../problem.js'

export interface Place extends Pick<Problem, 'line' | 'column'> {
  /** For what came from a data file: its path as written, and the line in it. */
  file?: string
  fileLine?: number
}

export const WHOLE_BLOCK: Place = { line: 0, column: 0 }

/** For a message that refers to an earlier statement. Its own line number would not be the document's. */
export function whereFrom(here: Place, other: Place): string {
  if (other.file) return other.fileLine ? `on line ${other.fileLine} of ${other.file}` : `in ${other.file}`
  if (other.line === 0) return 'on the fence'
  return other.line === here.line ? 'on this line' : `on line ${other.line} of the block`
}
