import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import MarkdownIt from 'markdown-it'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { onTestFinished, vi } from 'vitest'
import markdownItEuler from '../../src/hosts/markdown-it.js'
import rehypeEuler from '../../src/hosts/rehype.js'
import remarkEuler from '../../src/hosts/remark.js'

export const fence = (source: string, meta = '') => `\`\`\`euler${meta && ` ${meta}`}\n${source}\n\`\`\`\n`

const parser = () => unified().use(remarkParse).use(remarkGfm)
export const withoutEuler = () => parser().use(remarkRehype).use(rehypeStringify)
export const withRemark = (options?) => parser().use(remarkEuler, options).use(remarkRehype).use(rehypeStringify)
export const withRehype = (options?) => parser().use(remarkRehype).use(rehypeEuler, options).use(rehypeStringify)

/** Each turns Markdown into HTML, and all have to behave alike. */
export const FORMS = Object.entries<(value: string, options?: object, path?: string) => string>({
  remark: (value, options, path) => String(withRemark(options).processSync({ value, path })),
  rehype: (value, options, path) => String(withRehype(options).processSync({ value, path })),
  'markdown-it': (value, options, path) => new MarkdownIt().use(markdownItEuler, options).render(value, { path }),
})

export function thrownBy(action: () => unknown) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}

/** A folder that lasts for one test. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'remark-euler-')))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

export function captureLog() {
  const lines: string[] = []
  const spy = vi.spyOn(console, 'warn').mockImplementation((line) => lines.push(line))
  onTestFinished(() => spy.mockRestore())
  return lines
}

export const sizes = (tea: number) => `zone,size\nTea,${tea}\nCoffee,47\nTea & Coffee,12\n`

/** Gives one warning, at the start of its second line. */
export const DOUBTFUL = 'Pears = 3\npears = 4'
