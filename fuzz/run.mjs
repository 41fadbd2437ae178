// npm run fuzz -- [--seconds 600] [--seed 1] [--from 0] [--hang 10]
// The cases run in a worker, so that this thread can tell when one never ends.
import { inspect, parseArgs } from 'node:util'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
import { caseAt } from './cases.mjs'
import { check } from './check.mjs'

function work({ seed, from, seconds, current }) {
  const tally = {}
  for (let index = from, end = Date.now() + seconds * 1000; Date.now() < end; index++) {
    Atomics.store(current, 0, index)
    const input = caseAt(seed, index)
    tally[input.parser] ??= { accepted: 0, refused: 0 }
    tally[input.parser][check(input) ? 'accepted' : 'refused']++
  }
  parentPort.postMessage(tally)
}

function watch() {
  const defaults = { seconds: '600', seed: '1', from: '0', hang: '10' }
  const options = Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: value }])
  const { values } = parseArgs({ options: Object.fromEntries(options) })
  const [seconds, seed, from, hang] = Object.keys(defaults).map((name) => Number(values[name]))
  const current = new Int32Array(new SharedArrayBuffer(4))
  const fail = (cause) => {
    const index = Atomics.load(current, 0)
    const { data, ...input } = caseAt(seed, index)
    console.error(cause, inspect({ ...input, data: data?.toString() }, { maxStringLength: 400 }))
    console.error(`Run it again with: npm run fuzz -- --seed ${seed} --from ${index}`)
    process.exit(1)
  }
  // A hang is counted in processor time, which a busy machine does not inflate.
  let last = { index: -1, usage: process.cpuUsage() }
  const timer = setInterval(() => {
    const index = Atomics.load(current, 0)
    if (index !== last.index) last = { index, usage: process.cpuUsage() }
    else if (process.cpuUsage(last.usage).user > hang * 1e6) fail(`A case has run for ${hang} s.`)
  }, 100)
  new Worker(new URL(import.meta.url), { workerData: { seed, from, seconds, current } })
    .on('error', fail)
    .on('message', (tally) => {
      clearInterval(timer)
      console.table(tally)
      console.log(`Seed ${seed}, ${seconds} s: nothing was thrown but EulerError, and nothing hung.`)
    })
}

if (isMainThread) watch()
else work(workerData)
