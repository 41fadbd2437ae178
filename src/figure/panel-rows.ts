// Panels stand in rows, as many to a row as the page has room for. A row that is not full is centred.
import { type DrawnPanel, leastColumnFor } from '../views/narrow.js'
import { type Image, sizeOf } from './image.js'

const GAP = 12
/** Panels shrink to no less than this part of their width to share a row. */
const MOST_SHRINKAGE = 0.85

export const ROWS = `display:flex;flex-wrap:wrap;justify-content:center;gap:1.25em ${GAP}px`

/**
 * CSS for the width of each panel. Those of a last row must be no wider than the others, as they are on one scale, so it is
 * worked out from the row: the least share of it that is not too small.
 */
export function panelWidthFor(panels: readonly DrawnPanel[], images: readonly Image[]): string {
  const widths = images.map((image) => sizeOf(image).width)
  const legible = panels.map(({ picture }, i) => leastColumnFor(picture) * images[i].scale)
  const width = Math.max(...widths)
  const least = Math.ceil(Math.max(MOST_SHRINKAGE * width, ...legible))
  const shares = panels.slice(1).map((_, i) => {
    // The half px keeps rounding from pushing the last panel of a row into the next.
    const share = `(100% - ${(i + 1) * GAP + 0.5}px)/${i + 2}`
    return `max(${share},(${least}px - ${share})*999999)`
  })
  return `min(100%,${width + GAP}px,${shares.join(',')})`
}
