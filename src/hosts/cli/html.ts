import { basename } from 'node:path'
import { toHtml } from 'hast-util-to-html'
import type { Nodes } from 'mdast'
import { toHast } from 'mdast-util-to-hast'
import type { DrawnDocument } from './document.js'

const STYLE = `
:root { color-scheme: light dark; font: 1rem/1.6 system-ui, sans-serif }
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem }
pre { overflow-x: auto; padding: 1rem; border-radius: 6px; background: #8882 }
img { max-width: 100% }
`

/** The document's own HTML is kept, as by any site generator. */
export function htmlFragment({ tree }: DrawnDocument): string {
  return `${toHtml(toHast(tree, { allowDangerousHtml: true }), { allowDangerousHtml: true })}\n`
}

export function htmlPage(document: DrawnDocument): string {
  const heading = document.tree.children.find((node) => node.type === 'heading')
  const title = (heading && textOf(heading)) || basename(document.path ?? 'Document')
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${toHtml({ type: 'text', value: title })}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${htmlFragment(document)}</main>
</body>
</html>
`
}

const textOf = (node: Nodes): string =>
  'children' in node ? node.children.map(textOf).join('') : 'value' in node && node.type !== 'html' ? node.value : ''
