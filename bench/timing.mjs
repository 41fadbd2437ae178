import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

export const total = (values) => values.reduce((a, b) => a + b, 0)

/** Three significant digits. */
export const rounded = (value) => Number(value.toPrecision(3))

/** What a job returns, and its time in ms. */
export function timed(job) {
  const start = performance.now()
  const result = job()
  return { result, ms: performance.now() - start }
}

/** The median time of each job in ms. They take turns, so that a busy machine slows all alike. */
export function race(rounds, ...jobs) {
  const times = Array.from({ length: rounds }, () => jobs.map((job) => timed(job).ms))
  return jobs.map((_, i) => median(times.map((round) => round[i])))
}

/** What a fresh Node process prints, as JSON. */
export const inNewProcess = (...args) =>
  JSON.parse(
    execFileSync(process.execPath, args, { cwd: fileURLToPath(new URL('.', import.meta.url)), encoding: 'utf8' }),
  )
