import euler from 'remark-euler/markdown-it'
import { defineConfig } from 'vitepress'

export default defineConfig({
  title: 'remark-euler',
  themeConfig: { nav: [{ text: 'In tabs', link: '/tabs' }] },
  markdown: { config: (md) => md.use(euler) },
})
