import { describeSite, type Site } from './describe-site.js'

const docusaurus: Site = {
  example: 'docusaurus',
  content: 'docs',
  output: 'build',
  config: 'docusaurus.config.js',
  inline: ['[euler]', "[[euler, { onError: 'inline' }]]"],
  formats: ['md', 'mdx'],
  pages: { '/': 3, '/components': 3 },
  tabs: '/components',
  routedLink: '[Onward](./panels-mdx.mdx)',
  resolved: '/doubtful-md',
  ready: "document.documentElement.dataset.hasHydrated === 'true'",
  switchTheme: (page) => page.getByRole('button', { name: /dark and light mode/ }).click(),
}

describeSite('Docusaurus with webpack', docusaurus)

describeSite('Docusaurus with future.faster, a CommonJS configuration, and .md as CommonMark', {
  ...docusaurus,
  variant: [
    ['presets:', "future: { v4: true, faster: true }, markdown: { format: 'detect' }, presets:"],
    ["import euler from 'remark-euler'", "const euler = require('remark-euler')"],
    ['export default', 'module.exports ='],
  ],
})
