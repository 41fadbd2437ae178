import starlight from '@astrojs/starlight'
import { defineConfig } from 'astro/config'
import euler from 'remark-euler/astro'

export default defineConfig({
  integrations: [
    starlight({
      title: 'remark-euler',
      sidebar: ['index', 'components', 'gallery', { label: 'Playground', link: '/playground/' }],
      customCss: ['./src/gallery.css'],
    }),
    euler(),
  ],
})
