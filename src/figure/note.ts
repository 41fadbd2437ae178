// What stands under a picture so that it does not mislead.
import type { Phrasing } from '../text/phrasing.js'
import { fillIn } from '../text/template.js'
import type { DrawnPanel } from '../views/narrow.js'
import type { Picture } from '../views/picture.js'

/** A picture's scale, its own notes, and what `min-size` left out. */
function sentencesOn({ spec, numbers, strings }: Phrasing, { notes }: Picture): string[] {
  const { scale } = spec.settings
  const sentences = scale === 'linear' ? notes : [strings[`${scale}Scale`], ...notes]
  if (!spec.omitted?.zones) return sentences
  const { zones: count, size } = spec.omitted
  const values = { count, size: numbers.size(size), share: numbers.share(size / numbers.total) }
  return [...sentences, fillIn(count > 1 ? strings.omitted : strings.omittedOne, values)]
}

/** A panel's note: what holds at any width, and what of the wide or the narrow picture alone. Each may be empty. */
export interface Note {
  always: string
  wide: string
  narrow: string
}

/** The panels' notes, less the `shared` one, which stands once under them all. A figure on its own shares nothing. */
export function notesOn(panels: readonly DrawnPanel[]): { shared: string; own: Note[] } {
  const wide = panels.map(({ phrasing, picture }) => sentencesOn(phrasing, picture))
  const narrow = panels.map((panel, i) => (panel.narrow ? sentencesOn(panel.phrasing, panel.narrow.picture) : wide[i]))
  const always = wide.map((sentences, i) => sentences.filter((sentence) => narrow[i].includes(sentence)))
  // What hatching means is also true of a panel that has none.
  const { hatched } = panels[0].phrasing.strings
  const shared = [...new Set(always.flat())].filter((sentence) => {
    const count = always.filter((sentences) => sentences.includes(sentence)).length
    return count > 1 && (count === panels.length || sentence === hatched)
  })
  const noteOf = (sentences: readonly string[], said: readonly string[] = []): string =>
    sentences.filter((sentence) => !shared.includes(sentence) && !said.includes(sentence)).join(' ')
  return {
    shared: shared.join(' '),
    own: always.map((both, i) => ({
      always: noteOf(both),
      wide: noteOf(wide[i], both),
      narrow: noteOf(narrow[i], both),
    })),
  }
}
