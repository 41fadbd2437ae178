import { defineCollection } from 'astro:content'
import { glob } from 'astro/loaders'

export const collections = {
  notes: defineCollection({ loader: glob({ pattern: '*.{md,mdx}', base: './src/content/notes' }) }),
}
