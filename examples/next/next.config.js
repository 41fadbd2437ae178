import createMDX from '@next/mdx'

// Turbopack takes plugins by name.
const withMDX = createMDX({ options: { remarkPlugins: ['remark-frontmatter', 'remark-euler'] } })

export default withMDX({
  output: 'export',
  // The loader is only for blocks that read files, so that a changed file rebuilds its page.
  turbopack: { root: import.meta.dirname, rules: { '*.mdx': { loaders: ['remark-euler/loader'] } } },
  webpack(config) {
    config.module.rules.push({ test: /\.mdx$/, enforce: 'pre', loader: 'remark-euler/loader' })
    return config
  },
})
