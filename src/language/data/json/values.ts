import { isRecord } from '../../options/is-record.js'
import { refusal } from '../../problems/problems.js'
import type { DataRecorder } from '../data-recorder.js'

export const FORMS = 'Write `{"A": ["x", "y"]}`, `{"A": 40, "A&B": 5}` or `[{"sets": ["A", "B"], "size": 5}]`.'

/** A name or a member. */
export function textOf(value: unknown, line: number, recorder: DataRecorder): string {
  if (typeof value === 'object' && value !== null)
    throw refusal(recorder.at(line), 'bad-data', 'A list or an object stands where a name should.', FORMS)
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw refusal(recorder.at(line), 'bad-data', 'A number is too long to be kept exactly.', 'Put it in double quotes.')
  return String(value ?? '').trim()
}

/** A value as the cell of a table. */
export function cellOf(value: unknown, line: number, recorder: DataRecorder): string {
  if (Array.isArray(value)) return JSON.stringify(value.map((item) => textOf(item, line, recorder)))
  if (isRecord(value)) return '{…}'
  const text = textOf(value, line, recorder)
  // A JSON number has a decimal point whatever `lang` says, and a further zero keeps it from passing for thousands.
  return typeof value === 'number' && /\.\d{3}$/.test(text) ? `${text}0` : text
}
