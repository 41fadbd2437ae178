import { expect, test } from 'vitest'
import { PHONE_COLUMN } from '../../src/labels/widths.js'
import { inBothBrowsers } from './both-browsers.js'
import { figureOf, LAWS } from './figures.js'
import { atWidths } from './shown.js'

const LONG = `Wide.${' This goes on for several lines.'.repeat(12)}`
const noted = figureOf(LAWS, { wide: ['Both.', LONG], narrow: ['Both.', 'Narrow.'] })
const withoutWide = figureOf(LAWS, { wide: ['Both.'], narrow: ['Both.', 'Narrow.'] })
/** Starlight's way to part the blocks of a page. */
const SPACED = 'main :not(a, strong, em, span) + :not(a, strong, em, span){margin-top:1rem}'

/** Runs in the page: the first word of each note that is painted, and the figure's height. */
function notesIn(main) {
  const isPainted = (node) => {
    const { x, y, width, height } = node.getBoundingClientRect()
    const isAt = (down) => document.elementsFromPoint(x + width / 2, y + down * height).includes(node)
    return [0.1, 0.9].some(isAt)
  }
  const words = [...main.querySelectorAll('.euler-note, svg > text')]
    .filter(isPainted)
    .flatMap((node) => /^(Both|Wide|Narrow)\./.exec(node.textContent)?.[1] ?? [])
  return { notes: words.sort().join(), height: main.querySelector('.euler').getBoundingClientRect().height }
}

inBothBrowsers((open) => {
  test.each([
    ['its own styles', {}, noted.at],
    ['its own styles and style.css', { sheet: true }, noted.at],
    ['style.css under a strict policy', { sheet: true, strict: true }, 540],
    ["a site's margins between blocks", { css: SPACED }, noted.at],
    ["a site's margins and style.css under a strict policy", { css: SPACED, sheet: true, strict: true }, 540],
    ['a figure that shrinks to fit', { css: '.euler{display:table}' }, noted.at],
  ])('with %s, a note shows with the drawing that it is true of, and else takes no room', async (_, setting, at) => {
    const narrow = [PHONE_COLUMN, at - 0.02]
    const seen = await atWidths(await open(noted.html, setting), [...narrow, at, 720], notesIn)
    expect(seen.map(({ notes }) => notes)).toEqual(['Both,Narrow', 'Both,Narrow', 'Both,Wide', 'Both,Wide'])
    expect(seen.slice(0, 2)).toEqual(await atWidths(await open(withoutWide.html, setting), narrow, notesIn))
  })

  test("under a strict policy with no style sheet, the notes are the wide drawing's", async () => {
    const seen = await atWidths(await open(noted.html, { strict: true }), [PHONE_COLUMN, 720], notesIn)
    expect(seen.map(({ notes }) => notes)).toEqual(['Both,Wide', 'Both,Wide'])
  })
})
