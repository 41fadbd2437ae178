/** Runs in the page: what the figures in an element show. `blank` is the px of their height that is no drawing. */
export function shownIn(holder) {
  const drawings = [...holder.querySelectorAll('.euler svg')].flatMap((svg) => {
    const { x, y, width, height } = svg.getBoundingClientRect()
    if (!svg.checkVisibility() || (width === 0 && height === 0)) return []
    const scale = Math.min(width / svg.viewBox.baseVal.width, height / svg.viewBox.baseVal.height)
    const sizes = [...svg.querySelectorAll('text')].map((text) => Number.parseFloat(getComputedStyle(text).fontSize))
    const kind = svg.hasAttribute('data-euler-narrow') ? 'narrow' : 'wide'
    const spare = height - scale * svg.viewBox.baseVal.height
    return { kind, x, y, width, height: height - spare, scale, text: scale * Math.min(...sizes) }
  })
  const heightOf = (boxes) => boxes.reduce((sum, { height }) => sum + height, 0)
  const figures = [...holder.querySelectorAll('.euler')].filter((figure) => figure.checkVisibility())
  return {
    drawings,
    kinds: drawings.map(({ kind }) => kind).join(),
    blank: heightOf(figures.map((figure) => figure.getBoundingClientRect())) - heightOf(drawings),
    overflow: holder.scrollWidth - holder.clientWidth,
  }
}

/** Gives a page's `<main>` each width in turn, and runs `look` on it. A script may set styles under any policy. */
export const atWidths = (page, widths: number[], look: (main) => unknown = shownIn) =>
  page.evaluate(`${JSON.stringify(widths)}.map((column) => {
    const main = document.querySelector('main')
    main.style.width = column + 'px'
    return { column, ...(${look})(main) }
  })`)
