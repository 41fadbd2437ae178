import { fileURLToPath } from 'node:url'

interface Plugin {
  name: string
  configureWebpack(): { module: { rules: { resource: RegExp; enforce: 'pre'; loader: string }[] } }
}

/** A Docusaurus plugin that rebuilds a page when one of its data files changes. The remark plugin draws the figures. */
export default function docusaurusEuler(): Plugin {
  const loader = fileURLToPath(new URL('./watch/loader.js', import.meta.url))
  return {
    name: 'remark-euler',
    // Not `test`: Docusaurus would take the rule for one that compiles MDX, and withdraw its own fallback.
    configureWebpack: () => ({ module: { rules: [{ resource: /\.mdx?$/i, enforce: 'pre', loader }] } }),
  }
}
