const FENCED = /^(\s*)(`{3,}|~{3,})[ \t]*euler\b(.*)\n([\s\S]*?)(?:^[ \t]*\2[`~]*\s*(?![\s\S])|(?![\s\S]))/my

/** The block in the editor's text, which may have been copied from a document with its fence. */
export function unfence(text: string): { source: string; meta?: string; fenceLine: number } {
  FENCED.lastIndex = 0
  const [, before, , meta, source] = FENCED.exec(text) ?? []
  if (source === undefined) return { source: text, fenceLine: 0 }
  return { source, meta: meta.trim(), fenceLine: before.split('\n').length }
}

/** The editor's text as it goes into a document. */
export function fence(text: string): string {
  const { source, meta } = unfence(text)
  const ticks = (source.match(/`{3,}/g) ?? []).reduce(
    (most, run) => (run.length < most.length ? most : `${run}\``),
    '```',
  )
  // The meta of a fence of backticks may hold none.
  const mark = meta?.includes('`') ? '~~~' : ticks
  return `${mark}euler${meta ? ` ${meta}` : ''}\n${source.trimEnd()}\n${mark}\n`
}
