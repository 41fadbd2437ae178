// These functions run in the page, so each has to stand alone.

/** The drawings that show in a figure: one, or one for each panel. */
export const drawingsIn = (figure) =>
  [...figure.querySelectorAll('svg')].filter((svg) => svg.getBoundingClientRect().width > 0)

/** What is wrong with the place of each text in a drawing, by its real extent. */
export function textFaults(svg) {
  const view = svg.viewBox.baseVal
  const shapes = [...svg.querySelectorAll('[data-euler-set]')]
  const zoneAt = (x, y) =>
    JSON.stringify(
      shapes.filter((shape) => shape.isPointInFill(new DOMPoint(x, y))).map((shape) => shape.dataset.eulerSet),
    )
  const leaders = [...svg.querySelectorAll('[data-euler-leader], [data-euler-pointer] path')]
  const along = (path) =>
    Array.from({ length: 101 }, (_, i) => path.getPointAtLength((i * path.getTotalLength()) / 100))
  // The ink of a line is about its middle 0.7 em.
  const lines = [...svg.querySelectorAll('text')].flatMap((text) =>
    (text.querySelector('tspan') ? [...text.querySelectorAll('tspan')] : [text]).map((line) => {
      const { x, width } = line.getBBox()
      const baseline = line.getStartPositionOfChar(0).y
      const size = Number.parseFloat(getComputedStyle(line).fontSize)
      return {
        text,
        says: line.textContent,
        x0: x,
        x1: x + width,
        y0: baseline - 0.75 * size,
        y1: baseline + 0.05 * size,
      }
    }),
  )
  const faults = []
  for (const [i, { text, says, x0, y0, x1, y1 }] of lines.entries()) {
    if (x0 < view.x || y0 < view.y || x1 > view.x + view.width || y1 > view.y + view.height)
      faults.push(`clipped: ${says}`)
    // The stretches of one line, in their several styles, touch.
    for (const other of lines.slice(0, i))
      if ((text !== other.text || y0 !== other.y0) && x0 < other.x1 && other.x0 < x1 && y0 < other.y1 && other.y0 < y1)
        faults.push(`collides: ${says} / ${other.says}`)
    if (leaders.flatMap(along).some(({ x, y }) => x > x0 && x < x1 && y > y0 && y < y1))
      faults.push(`under a leader: ${says}`)
    const zones = new Set([0, 0.25, 0.5, 0.75, 1].flatMap((t) => [y0, y1].map((y) => zoneAt(x0 + t * (x1 - x0), y))))
    if (zones.size > 1) faults.push(`across a curve: ${says}`)
    const zone = text.dataset.eulerZone
    const start = zone && leaders.find((path) => path.dataset.eulerLeader === zone)?.getPointAtLength(0)
    if (zone && shapes.length && (start ? zoneAt(start.x, start.y) : [...zones][0]) !== zone)
      faults.push(`in the wrong zone: ${says}`)
  }
  return faults
}

/** The least contrast of any text with the fills and the page behind it, and that of any curve with the page. */
export function contrasts(svg) {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
  const luminanceOf = (layers) => {
    for (const [color, opacity] of layers) {
      canvas.globalAlpha = opacity
      canvas.fillStyle = color
      canvas.fillRect(0, 0, 1, 1)
    }
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data].map((c) =>
      c <= 10 ? c / 3294.6 : ((c / 255 + 0.055) / 1.055) ** 2.4,
    )
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
  }
  const page = [getComputedStyle(document.body).backgroundColor, 1]
  const contrast = (color, layers) => {
    const ratio = luminanceOf([[color, 1]]) / luminanceOf([page, ...layers])
    return Math.max(ratio, 1 / ratio)
  }
  const all = (selector) => [...svg.querySelectorAll(selector)]
  const texts = all('text').map((text) => {
    const { x, y, width, height } = text.getBBox()
    const behind = all(
      '[data-euler-overlaps] path, [data-euler-heat], [data-euler-color], [data-euler-highlight], [data-euler-empty], [data-euler-fill], [data-euler-set], [data-euler-legend] circle',
    )
      .filter((shape) => shape.isPointInFill(new DOMPoint(x + width / 2, y + height / 2)))
      .map((shape) => getComputedStyle(shape))
    return contrast(
      getComputedStyle(text).fill,
      behind.map(({ fill, fillOpacity }) => [fill, Number(fillOpacity)]),
    )
  })
  // An author's own colours are not themed, and their contrast with the page is not promised.
  const strokes = all(
    ':is([data-euler-set][stroke], [data-euler-stroke], [data-euler-divider])[style*="--euler-color"]',
  ).map((shape) => contrast(getComputedStyle(shape).stroke, []))
  return { text: Math.min(...texts), curve: Math.min(...strokes) }
}

/** The size in px at which a drawing's smallest text is shown. */
export const smallestText = (svg) =>
  Math.min(
    ...[...svg.querySelectorAll('text')].map(
      (text) => Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a,
    ),
  )
