import { describeSite } from './describe-site.js'

describeSite('Next.js with Turbopack', {
  example: 'next',
  untyped: true,
  content: 'content',
  output: 'out',
  config: 'next.config.js',
  inline: ["'remark-euler']", "['remark-euler', { onError: 'inline' }]]"],
  formats: ['mdx'],
  pages: { '/': 3, '/components': 2 },
  routedLink: `import Link from 'next/link'\n\n<Link href="/panels-mdx">Onward</Link>`,
  ready: 'window.next !== undefined',
})
