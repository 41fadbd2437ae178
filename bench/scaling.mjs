// How cost grows with the job, and what the plugin costs a document that does not use it.
import rehypeStringify from 'rehype-stringify'
import remarkEuler from 'remark-euler'
import { render } from 'remark-euler/core'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { pierced, sourceOf } from './cases.mjs'
import { inNewProcess, median, race, rounded } from './timing.mjs'

const THREE_SETS =
  'Web = 40\nMobile = 30\nData = 25\nWeb & Mobile = 9\nWeb & Data = 7\nMobile & Data = 5\nWeb & Mobile & Data = 4'

const row = ([ms, against]) => ({ ms: rounded(ms), 'against, ms': rounded(against), ratio: rounded(ms / against) })

/** The time that the plugin adds to a process which has loaded remark-parse and remark-rehype, and the time of those. */
const IMPORTS = `
  const start = performance.now()
  await import('remark-parse')
  await import('remark-rehype')
  const loaded = performance.now()
  await import('remark-euler')
  console.log(JSON.stringify([performance.now() - loaded, loaded - start]))`

function importTimes() {
  const runs = Array.from({ length: 11 }, () => inNewProcess('--input-type=module', '--eval', IMPORTS))
  return [0, 1].map((side) => median(runs.map((run) => run[side])))
}

/** The plugin's own step is timed alone, because it is far less than the noise in two runs of a whole pipeline. */
function pluginTimes() {
  const plain = unified().use(remarkParse).use(remarkRehype).use(rehypeStringify)
  const plugin = unified().use(remarkEuler).freeze()
  const stepOn = (text) => {
    const tree = plain.parse(text)
    return () => plugin.runSync({ ...tree, children: [...tree.children] }, text)
  }
  const prose = '## Heading\n\nSome *prose* with a [link](#here).\n\n- one\n- two\n\n```js\nlet a = 1\n```\n\n'.repeat(
    40,
  )
  const page = `\`\`\`euler\n${THREE_SETS}\n\`\`\`\n`
  return {
    'a page with no block, against its whole pipeline': row(race(201, stepOn(prose), () => plain.processSync(prose))),
    'a repeated block, against `render`': row(race(401, stepOn(page), () => render(THREE_SETS))),
  }
}

/** Of ten random families, the one whose cost grows most. */
function piercedTimes() {
  const pairs = Array.from({ length: 10 }, (_, i) => [52, 13].map((sets) => sourceOf(pierced(sets, i + 1))))
  const times = pairs.map((sources) => race(7, ...sources.map((source) => () => render(source))))
  return times.reduce((a, b) => (b[0] / b[1] > a[0] / a[1] ? b : a))
}

export function benchScaling() {
  const [thousand, hundred] = [1000, 100].map((pages) => inNewProcess('site.mjs', String(pages)))
  console.table({
    '52 pierced sets, against 13, at worst': row(piercedTimes()),
    'import after remark-parse and remark-rehype, against theirs': row(importTimes()),
    ...pluginTimes(),
    '1,000 pages, against 100': row([thousand.ms, hundred.ms]),
  })
  console.log(`Peak memory for 1,000 pages: ${Math.round(thousand.megabytes)} MB`)
  console.log(`A three-set figure: ${Buffer.byteLength(render(THREE_SETS).html)} bytes`)
}
