import { parse } from 'node:path'
import type { DrawnDocument } from './document.js'

/** By file name, the text of each figure: `pets-1.svg` for the first block of pets.md, or `pets-<id>.svg`. */
export function svgFiles(documents: readonly DrawnDocument[]): Map<string, string> {
  const files = new Map<string, string>()
  // In lower case, as some file systems compare them.
  const taken = new Set<string>()
  for (const { path, blocks } of documents) {
    const stem = parse(path ?? 'euler').name
    for (const [index, { drawn }] of blocks.entries()) {
      if (!drawn) continue
      const base = `${stem}-${String(drawn.figure.properties.id ?? index + 1).replace(/[^\p{L}\p{M}\p{N}_-]/gu, '-')}`
      let name = base
      for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${base}-${count}`
      taken.add(name.toLowerCase())
      files.set(`${name}.svg`, drawn.toSvg())
    }
  }
  return files
}
