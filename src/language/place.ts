import type { Problem } from '../problem.js'

export type Place = Pick<Problem, 'line' | 'column'>
