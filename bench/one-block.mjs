// `node one-block.mjs family sets seed` draws one block four times, and prints what that took as JSON.
import { render } from 'remark-euler/core'
import { sourceOf } from './cases.mjs'
import { familyCase } from './families.mjs'
import { race, rounded, timed } from './timing.mjs'

const [name, setCount, seed] = process.argv.slice(2)
const one = familyCase(name, Number(setCount), Number(seed))
const { result, ms } = timed(() => render(sourceOf(one)))
const peak = process.resourceUsage().maxRSS
console.log(
  JSON.stringify({
    zones: Object.keys(one.zones).length,
    layout: result.report.layout,
    'extra curves': result.report.wellFormedness.duplicateLabels,
    'first, ms': rounded(ms),
    'warm, ms': rounded(race(3, () => render(sourceOf(one)))[0]),
    MB: rounded(peak / 1024),
    kB: rounded(result.html.length / 1000),
  }),
)
