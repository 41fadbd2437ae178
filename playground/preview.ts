// The right half of the page: the figure, its switches and its downloads.
import { part } from './dom.js'
import { download, pngFile, svgFile } from './downloads.js'
import type { Outcome } from './draw.js'

const stage = part('stage')
const sheet = part('figure')
const status = part('status')
const [svgButton, pngButton] = ['svg', 'png'].map((id) => part<HTMLButtonElement>(id))
let svg = ''

export function setUpPreview(say: (notice: string) => void): void {
  const dark = part<HTMLInputElement>('dark')
  dark.checked = matchMedia('(prefers-color-scheme: dark)').matches
  dark.addEventListener('change', () => {
    document.documentElement.style.colorScheme = dark.checked ? 'dark' : 'light'
  })
  const phone = part<HTMLInputElement>('phone')
  phone.addEventListener('change', () => stage.classList.toggle('phone', phone.checked))

  svgButton.addEventListener('click', () => download(svgFile(svg), 'euler.svg'))
  pngButton.addEventListener('click', () =>
    pngFile(svg).then(
      (file) => download(file, 'euler.png'),
      () => say('This browser could not make the PNG. Download the SVG instead.'),
    ),
  )
}

export function showBusy(): void {
  stage.ariaBusy = 'true'
}

function showFigure(html: string): void {
  // The renderer escapes all that a block says. Should it ever fail to, the page's security policy lets nothing run.
  sheet.innerHTML = html
  // A block's `id` must not take the place of one of the page's own.
  for (const element of sheet.querySelectorAll('[id]')) element.removeAttribute('id')
  for (const link of sheet.querySelectorAll('a')) {
    link.setAttribute('target', '_blank')
    link.setAttribute('rel', 'noopener noreferrer')
  }
}

function summaryOf({ figure, messages: { length } }: Outcome): string {
  const counted = (noun: string): string => `${length} ${noun}${length > 1 ? 's' : ''}`
  if (figure) return length > 0 ? `Drawn, with ${counted('warning')}` : 'Drawn'
  return `${counted('error')}. ${sheet.hasChildNodes() ? 'This is the last figure that could be drawn.' : 'Nothing is drawn.'}`
}

/** The last figure stays through an error, as most lines are wrong while they are half typed. */
export function showOutcome(outcome: Outcome): void {
  const { figure } = outcome
  if (figure) showFigure(figure.html)
  svg = figure?.svg ?? ''
  for (const button of [svgButton, pngButton]) button.disabled = !figure
  stage.classList.toggle('stale', !figure)
  stage.ariaBusy = 'false'
  // A screen reader repeats a status that is written again.
  const summary = summaryOf(outcome)
  if (status.textContent !== summary) status.textContent = summary
}
