import type { Element, ElementContent } from 'hast'
import type { Problem } from '../../problem.js'
import { type CodeBlock, LANGUAGE } from './code-block.js'

const STYLE = 'margin:1em 0;padding:0 1em;border-inline-start:4px solid #d55e00'

/** What `onError: 'inline'` shows in place of a figure. */
export function errorBox({ source, meta }: CodeBlock, problems: readonly Problem[]): Element {
  const fence = `\`\`\`${LANGUAGE}${meta ? ` ${meta}` : ''}`
  return {
    type: 'element',
    tagName: 'div',
    properties: { className: ['euler-error'], role: 'note', style: STYLE },
    children: [
      wrap('p', wrap('strong', 'This diagram could not be drawn.')),
      ...problems.map(({ line, column, reason, hint }) =>
        wrap('p', `Line ${line}, column ${column}: ${reason} ${hint}`),
      ),
      wrap('pre', wrap('code', `${fence}\n${source}\n\`\`\`\n`)),
    ],
  }
}

function wrap(tagName: string, content: string | Element): Element {
  const child: ElementContent = typeof content === 'string' ? { type: 'text', value: content } : content
  return { type: 'element', tagName, properties: {}, children: [child] }
}
