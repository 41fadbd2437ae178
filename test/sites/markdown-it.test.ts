import { describeSite, type Site } from './describe-site.js'

const markdownIt = {
  inline: ['use(euler)', "use(euler, { onError: 'inline' })"],
  formats: ['md'],
  pages: { '/': 3 },
} satisfies Partial<Site>

describeSite('VitePress', {
  ...markdownIt,
  example: 'vitepress',
  content: '.',
  output: '.vitepress/dist',
  config: '.vitepress/config.js',
  resolved: './doubtful-md.html',
  // Its prefetcher reads `pathname`, which an SVG link lacks.
  svgLinkError: "Cannot read properties of undefined (reading 'replace')",
  hasCodeGroups: true,
  phoneColumn: 312,
  tabs: '/tabs',
  routedLink: '[Onward](./panels-md.md)',
  ready: "document.querySelector('#app').__vue_app__ !== undefined",
  switchTheme: (page) => page.locator('.VPNavBarAppearance button').click(),
})

describeSite('Eleventy', {
  ...markdownIt,
  example: 'eleventy',
  untyped: true,
  content: 'src',
  output: '_site',
  config: 'eleventy.config.js',
})
