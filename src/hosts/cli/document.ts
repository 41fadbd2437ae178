import type { Root } from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { VFile } from 'vfile'
import type { Account } from '../../language/data/account.js'
import type { Problem } from '../../problem.js'
import type { RenderedBlock, RenderOptions } from '../../render.js'
import type { Report } from '../../report.js'
import { blockOf, figureNode, replaceBlocks } from '../mdast/figure-node.js'
import { Page } from '../page/page.js'

interface DrawnBlock {
  /** Of the opening fence. */
  line: number
  drawn?: Pick<RenderedBlock, 'figure' | 'toSvg'>
  /** A report for each panel, or none after an error. */
  panels: Report[]
  accounts: Account[]
  errors: Problem[]
  warnings: Problem[]
}

export interface DrawnDocument {
  /** Standard input has none. */
  path?: string
  /** What messages call it. */
  name: string
  /** With figures in place of the blocks that could be drawn. */
  tree: Root
  blocks: DrawnBlock[]
  /** The paths of the data files that its blocks name. */
  dataFiles: string[]
}

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\r?\n(?=\S)[\s\S]*?\n\1[ \t]*(?=\r?\n|$)/

/** In MDX a block may be indented within an element, or follow its tag at once. */
const LIKE_MDX = { disable: { null: ['codeIndented', 'htmlFlow'] } }

/** Draws every block, so that one run tells of all that is wrong. */
export function drawDocument(path: string | undefined, text: string, options: RenderOptions): DrawnDocument {
  const dataFiles: string[] = []
  const page = new Page(new VFile({ value: text, path }), options, { onDataFile: (file) => dataFiles.push(file.path) })
  const tree = unified()
    .use(remarkParse)
    .data('micromarkExtensions', path?.endsWith('.mdx') ? [LIKE_MDX] : [])
    .use(remarkGfm)
    .parse(text.replace(FRONT_MATTER, (matter) => matter.replace(/[^\n]/g, '')))

  const blocks: DrawnBlock[] = []
  replaceBlocks(tree, (code) => {
    const { result, errors, warnings, accounts } = page.attempt(blockOf(code))
    blocks.push({
      line: code.position!.start.line,
      drawn: result,
      panels: result?.panels ?? [],
      accounts,
      errors,
      warnings,
    })
    return result && figureNode(result.figure, code)
  })
  return { path, name: path ?? '<stdin>', tree, blocks, dataFiles }
}
