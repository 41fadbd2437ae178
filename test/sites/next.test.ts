import { describeSite } from './describe-site.js'

describeSite('Next.js with Turbopack', {
  example: 'next',
  untyped: true,
  content: 'content',
  output: 'out',
  config: 'next.config.js',
  inline: ["'remark-euler']", "['remark-euler', { onError: 'inline' }]]"],
  formats: ['mdx'],
  pages: { '/': 2, '/components': 2 },
  ready: 'window.next !== undefined',
})
