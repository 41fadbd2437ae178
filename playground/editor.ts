// A plain text area, so that Tab leaves it and undo works. A copy of its lines lies behind it, wrapped as they are, and
// carries the line numbers and the marks of problems.
import { make, part } from './dom.js'
import type { Message } from './draw.js'

/** The lines beyond these share one element, as thousands more would slow typing. */
const NUMBERED_LINES = 999

const area = part<HTMLTextAreaElement>('block')
const backdrop = part('lines')
const list = part('messages')

function showLines(messages: readonly Message[] = []): void {
  const lines = area.value.split('\n')
  const rows = lines.slice(0, NUMBERED_LINES).map((text, i) => {
    const message = messages.find(({ line }) => line === i + 1)
    if (!message) return make('div', {}, text)
    const at = message.column - 1
    return make('div', { className: message.severity }, text.slice(0, at), make('span', {}, text.slice(at)))
  })
  if (lines.length > NUMBERED_LINES) rows.push(make('p', {}, `${lines.slice(NUMBERED_LINES).join('\n')}\n`))
  backdrop.replaceChildren(...rows)
}

function goTo({ line, column }: Message): void {
  const before = area.value.split('\n').slice(0, line - 1)
  const at = before.reduce((length, text) => length + text.length + 1, column - 1)
  area.focus({ preventScroll: true })
  area.setSelectionRange(at, at)
  backdrop.children[line - 1]?.scrollIntoView({ block: 'nearest' })
}

/** Messages put code between backticks. */
const withCode = (text: string): (Node | string)[] =>
  text.split(/`([^`]+)`/).map((piece, i) => (i % 2 ? make('code', {}, piece) : piece))

function itemOf(message: Message): HTMLElement {
  const { severity, line, reason, hint } = message
  const kind = severity === 'error' ? 'Error' : 'Warning'
  return make(
    'li',
    { className: severity },
    line > 0 ? make('button', { onclick: () => goTo(message) }, `${kind} in line ${line}`) : make('strong', {}, kind),
    make('p', {}, ...withCode(reason)),
    make('p', { className: 'hint' }, ...withCode(hint)),
  )
}

area.addEventListener('input', () => showLines())

export const editor = {
  area,

  /** Sets the text with no `input` event, and forgets what could be undone. */
  load(text: string): void {
    area.value = text
    showLines()
  },

  /** Replaces the text as typing would, so that undo brings the old one back. */
  replace(text: string): void {
    area.focus()
    area.select()
    if (!document.execCommand('insertText', false, text)) {
      area.value = text
      area.dispatchEvent(new Event('input'))
    }
    backdrop.firstElementChild?.scrollIntoView({ block: 'nearest' })
  },

  showMessages(messages: readonly Message[]): void {
    showLines(messages)
    list.replaceChildren(...messages.map(itemOf))
    area.ariaInvalid = String(messages.some(({ severity }) => severity === 'error'))
  },
}
