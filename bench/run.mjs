// `npm run bench -- [cases] [--only peer|scaling|limits|regions] [--rounds 3] [--seed 1]`: see docs/benchmark.md.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { generateGroups, readGroups } from './cases.mjs'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    rounds: { type: 'string', default: '3' },
    seed: { type: 'string', default: '1' },
  },
})

const benches = {
  async peer() {
    const groups = positionals.length ? positionals.flatMap(readGroups) : generateGroups(Number(values.seed))
    const { benchPeer } = await import('./peer.mjs')
    benchPeer(groups, Number(values.rounds))
  },
  async scaling() {
    const { benchScaling } = await import('./scaling.mjs')
    benchScaling()
  },
  async limits() {
    const { benchLimits } = await import('./limits.mjs')
    console.table(benchLimits(Number(values.seed)))
  },
  async regions() {
    const { benchRegions } = await import('./regions.mjs')
    console.table(benchRegions())
  },
}

const names = values.only ? [values.only] : Object.keys(benches)
if (!names.every((name) => Object.hasOwn(benches, name)))
  throw new Error(`--only takes one of ${Object.keys(benches).join(', ')}.`)
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
for (const name of names) {
  console.log(`\n== ${name}`)
  await benches[name]()
}
