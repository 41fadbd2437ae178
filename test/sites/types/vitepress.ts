// Compiled within the example, never run.
import euler from 'remark-euler/markdown-it'
import { defineConfig } from 'vitepress'

defineConfig({ markdown: { config: (md) => md.use(euler, { onError: 'inline' }) } })
