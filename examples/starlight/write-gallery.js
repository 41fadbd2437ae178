// Writes a page that shows each block of the repository's gallery, with its source beside its figure.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'

const from = '../../fixtures/gallery'
const to = 'src/content/docs/gallery'
mkdirSync(to, { recursive: true })

let page = '---\ntitle: Gallery\ntableOfContents: false\n---\n'
for (const { name } of readdirSync(from, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  for (const file of readdirSync(`${from}/${name}`)) {
    if (/\.(csv|tsv|json)$/.test(file)) copyFileSync(`${from}/${name}/${file}`, `${to}/${file}`)
  }
  page += `\n## ${name}\n`
  for (const [block] of readFileSync(`${from}/${name}/input.md`, 'utf8').matchAll(/^```euler.*?^```$/gms)) {
    page += `\n<div class="pair">\n\n~~~text wrap\n${block}\n~~~\n\n${block}\n\n</div>\n`
  }
}
writeFileSync(`${to}/index.md`, page)
