import { basename } from 'node:path'
import { toHast } from 'mdast-util-to-hast'
import { toString as textOf } from 'mdast-util-to-string'
import { HTML, markupOf } from '../../figure/markup.js'
import type { DrawnDocument } from './document.js'

const STYLE = `
:root { color-scheme: light dark; font: 1rem/1.6 system-ui, sans-serif }
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem }
pre { overflow-x: auto; padding: 1rem; border-radius: 6px; background: #8882 }
img { max-width: 100% }
`

/** The document's own HTML is kept, as by any site generator. */
export function htmlFragment({ tree }: DrawnDocument): string {
  return `${markupOf(toHast(tree, { allowDangerousHtml: true }), HTML)}\n`
}

export function htmlPage(document: DrawnDocument): string {
  const heading = document.tree.children.find((node) => node.type === 'heading')
  const title =
    (heading && textOf(heading, { includeHtml: false, includeImageAlt: false })) ||
    basename(document.path ?? 'Document')
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${markupOf({ type: 'text', value: title }, HTML)}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${htmlFragment(document)}</main>
</body>
</html>
`
}
