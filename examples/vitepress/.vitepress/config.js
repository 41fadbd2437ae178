import euler from 'remark-euler/markdown-it'
import { defineConfig } from 'vitepress'

export default defineConfig({
  title: 'remark-euler',
  markdown: { config: (md) => md.use(euler) },
})
