import euler from 'remark-euler'

export default {
  title: 'remark-euler',
  url: 'https://example.com',
  baseUrl: '/',
  presets: [['classic', { docs: { routeBasePath: '/', remarkPlugins: [euler] }, blog: false }]],
  // Only for blocks with `data:`, so that a changed file rebuilds its page.
  plugins: ['remark-euler/docusaurus'],
  themeConfig: { navbar: { title: 'remark-euler' } },
}
