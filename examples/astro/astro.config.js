import mdx from '@astrojs/mdx'
import { defineConfig } from 'astro/config'
import euler from 'remark-euler/astro'

export default defineConfig({
  integrations: [mdx(), euler()],
})
