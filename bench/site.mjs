// Builds a site of so many pages, each with a diagram of its own, and prints its time and peak memory.
import rehypeStringify from 'rehype-stringify'
import remarkEuler from 'remark-euler'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { smallCases, sourceOf } from './cases.mjs'
import { timed } from './timing.mjs'

const processor = unified()
  .use(remarkParse)
  .use(remarkEuler, { onWarning: 'silent' })
  .use(remarkRehype)
  .use(rehypeStringify)
const pages = smallCases(Number(process.argv[2]), 1).map(
  (one) => `# ${one.id}\n\n\`\`\`euler\n${sourceOf(one)}\n\`\`\`\n`,
)
const { ms } = timed(() => {
  for (const page of pages) processor.processSync(page)
})
console.log(JSON.stringify({ ms, megabytes: process.resourceUsage().maxRSS / 1024 }))
