// The three ways in which a table comes to the page, and the list of those that it holds.
import { make, part } from './dom.js'
import { endsInList, pastedTableName, type Tables } from './tables.js'

/** A table's first lines show its headings, which `sets:` needs. */
const PREVIEW = { bytes: 2000, lines: 6 }

export function onTables(area: HTMLTextAreaElement, take: (files: File[]) => void): void {
  const picker = part<HTMLInputElement>('table-file')
  part('open-table').addEventListener('click', () => picker.click())
  picker.addEventListener('change', () => {
    take([...picker.files!])
    // The same file may be chosen again after a change to it.
    picker.value = ''
  })

  document.addEventListener('paste', (event) => {
    const text = event.clipboardData!.getData('text/plain')
    if (event.target === area && endsInList(area.value.slice(0, area.selectionStart))) return
    const name = pastedTableName(text)
    // Spreadsheets put a picture of the cells beside their text.
    const files = name ? [new File([text], name)] : [...event.clipboardData!.files]
    if (files.length === 0 || (!name && text && text !== files[0].name)) return
    event.preventDefault()
    take(files)
  })

  const showTarget = (isShown: boolean): boolean => document.body.classList.toggle('dropping', isShown)
  document.addEventListener('dragover', (event) => {
    if (showTarget(event.dataTransfer!.types.includes('Files'))) event.preventDefault()
  })
  document.addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || showTarget(false))
  document.addEventListener('drop', (event) => {
    showTarget(false)
    const files = [...event.dataTransfer!.files]
    if (files.length === 0) return
    event.preventDefault()
    take(files)
  })
}

export function listTables(tables: Tables, remove: (name: string) => void): void {
  const items = [...tables].map(([name, table]) => {
    const preview = make('pre')
    table
      .slice(0, PREVIEW.bytes)
      .text()
      .then((text) => preview.append(text.split(/\r\n?|\n/, PREVIEW.lines).join('\n')))
    const size = make('span', { className: 'hint' }, ` ${Math.ceil(table.size / 1024).toLocaleString('en')} kB`)
    return make(
      'li',
      {},
      make('details', {}, make('summary', {}, name, size), preview),
      make('button', { ariaLabel: `Remove ${name}`, onclick: () => remove(name) }, 'Remove'),
    )
  })
  part('table-list').replaceChildren(...items)
  part('tables').hidden = tables.size === 0
}
