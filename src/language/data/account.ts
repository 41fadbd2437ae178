import type { Chosen } from '../options/choose-options.js'

export type Form = NonNullable<Chosen['values']['dataForm']>

/** What a column was read as. */
export type ColumnRole =
  /** One set: its members, or whether each row is in it. */
  | 'set'
  /** The names of the sets that each row is in. */
  | 'sets'
  | 'items'
  /** How many items each row stands for. */
  | 'count'
  /** Whether each row's item is in its set. */
  | 'membership'
  | 'zones'
  | 'sizes'
  | 'texts'
  | 'row numbers'
  | 'row totals'
  | 'unused'

/** How a data file was read. Plain data. */
export interface Account {
  /** Its path as written. */
  file: string
  form: Form
  /** Those that hold anything, numbered from 1. A file with a row for each set has none. */
  columns: { number: number; heading: string; role: ColumnRole }[]
  rows: {
    /** Without the header and empty rows. */
    read: number
    /** Of those read, the ones that added to the item of an earlier row. */
    merged: number
    /** Titles, notes, totals and the like, which are not among those read. */
    skipped: number
  }
}
