import { readdirSync, readFileSync } from 'node:fs'

export const GALLERY = new URL('../fixtures/gallery/', import.meta.url)

/** Each fixture's name, and the text between the fences of its block. */
export const gallery = readdirSync(GALLERY).map((name) => ({
  name,
  source: readFileSync(new URL(`${name}/input.md`, GALLERY), 'utf8').match(/```euler\r?\n(.*)\n```/s)[1],
}))
