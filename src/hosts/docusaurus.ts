import { fileURLToPath } from 'node:url'

interface Plugin {
  name: string
  configureWebpack(): { module: { rules: { test: RegExp; enforce: 'pre'; loader: string }[] } }
}

/** A Docusaurus plugin that rebuilds a page when one of its data files changes. The remark plugin draws the figures. */
export default function docusaurusEuler(): Plugin {
  const loader = fileURLToPath(new URL('./docusaurus-loader.js', import.meta.url))
  return {
    name: 'remark-euler',
    configureWebpack: () => ({ module: { rules: [{ test: /\.mdx?$/i, enforce: 'pre', loader }] } }),
  }
}
