/** An `euler` block, as a host's parser found it. */
export interface CodeBlock {
  source: string
  meta?: string
  /** The opening fence, in the text that the host parsed. A generated node has no place. */
  fence?: { line: number; column: number }
}

export const LANGUAGE = 'euler'

/** Matches a line that opens a block. Its groups are what comes before the fence, and the meta as written. */
export const OPENING_FENCE = /^([^`~]*)(?:`{3,}|~{3,})[ \t]*euler(?:[ \t]+(.*))?$/

export const splitLines = (text: string): string[] => text.replace(/^\uFEFF/, '').split(/\r\n?|\n/)
