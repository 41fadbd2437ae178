// Compiled against the installed tarball, never run.
import type { Element } from 'hast'
import MarkdownIt from 'markdown-it'
import remarkEuler, { type Options } from 'remark-euler'
import { EulerError, Regions, type Report, render } from 'remark-euler/core'
import markdownItEuler from 'remark-euler/markdown-it'
import rehypeEuler from 'remark-euler/rehype'
import { unified } from 'unified'

const options: Options = { layout: 'circles', onError: 'inline', show: ['counts', 'percent'], root: 'docs' }
unified().use(remarkEuler).use(remarkEuler, options).use(rehypeEuler, options)
new MarkdownIt().use(markdownItEuler).use(markdownItEuler, options)

export const { figure, html, report }: { figure: Element; html: string; report: Report } = render('A', options)
export const lineOf = (error: unknown): number | false => error instanceof EulerError && error.problems[0].line
render('A = 1', { scale: 'log', look: 'print', narrow: false })
export const regions: Regions = new Regions()

// @ts-expect-error: there is no such layout.
remarkEuler({ layout: 'squares' })
// @ts-expect-error: there is no such scale.
remarkEuler({ scale: 'cubic' })
// @ts-expect-error: there is no such option.
rehypeEuler({ colour: 'red' })
