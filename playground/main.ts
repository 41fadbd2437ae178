import { MAX_DATA_BYTES } from '../src/language/limits.js'
import { part } from './dom.js'
import { Drawer } from './drawer.js'
import { editor } from './editor.js'
import { fence } from './fence.js'
import { examples, setUpGallery } from './gallery.js'
import { fitsLink, MAX_LINKED_BYTES, readFragment, writeFragment } from './link.js'
import { setUpPreview, showBusy, showOutcome } from './preview.js'
import { listTables, onTables } from './table-input.js'
import type { Tables } from './tables.js'

/** worker.ts as a bundle, which the build writes in. So a worker is replaced with no request to a server. */
declare const WORKER_SOURCE: string

const FIRST_EXAMPLE = 'who-builds-what'
/** Browsers refuse a page that rewrites its address many times a second. */
const ADDRESS_DELAY_MS = 400

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }))
const startWorker = (): Worker => new Worker(workerUrl)
const drawer = new Drawer(startWorker)
const linkTables = part<HTMLInputElement>('link-tables')

let tables = new Map<string, Blob>()
/** The tables that the block asked for when it was last drawn. */
let named: string[] = []
let addressTimer: ReturnType<typeof setTimeout> | undefined

function say(notice: string): void {
  part('notice').textContent = notice
}

async function redraw(): Promise<void> {
  showBusy()
  const outcome = await drawer.draw({ text: editor.area.value, tables: new Map(tables) })
  if (!outcome) return
  named = outcome.named
  editor.showMessages(outcome.messages)
  showOutcome(outcome)
}

const namedTables = (): Tables => new Map([...tables].filter(([name]) => named.includes(name)))

/** Puts the block in the address, with the tables that it reads if that was asked for and they fit. */
async function updateAddress(): Promise<void> {
  const linked = linkTables.checked && fitsLink(namedTables()) ? namedTables() : new Map()
  history.replaceState(null, '', await writeFragment({ text: editor.area.value, tables: linked }))
}

/** The address follows at once, in case the drawing is slow, and again once it is known which tables were read. */
async function changed(): Promise<void> {
  const updateSoon = (): void => {
    clearTimeout(addressTimer)
    addressTimer = setTimeout(updateAddress, ADDRESS_DELAY_MS)
  }
  updateSoon()
  await redraw()
  updateSoon()
}

function linkNotice(): string {
  if (named.length === 0) return 'The link is copied. It holds the block.'
  if (!linkTables.checked) return 'The link is copied. It holds the block, but not the table.'
  if (fitsLink(namedTables())) return 'The link is copied. It holds the block and the table.'
  return `The link is copied without the table, which is over the ${MAX_LINKED_BYTES / 1024} kB that a link holds.`
}

async function copy(text: string, notice: string, otherwise: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    say(notice)
  } catch {
    say(`The browser did not allow copying. ${otherwise}`)
  }
}

function removeTable(name: string): void {
  tables.delete(name)
  listTables(tables, removeTable)
  part('open-table').focus()
  say(`${name} is removed.`)
  changed()
}

/** A block that asks for one of the files stays. Any other gives way to one that draws the first. */
async function takeTables(files: File[]): Promise<void> {
  if (files.length === 0) return
  const large = files.find(({ size }) => size > MAX_DATA_BYTES)
  if (large)
    return say(`${large.name} is over the limit of ${MAX_DATA_BYTES / 2 ** 20} MB. Drop the columns that are not sets.`)
  try {
    // A copy, as a file cannot be read again once it has changed on the disk.
    for (const file of files) tables.set(file.name, new Blob([await file.arrayBuffer()]))
  } catch {
    return say('That could not be read. Give the page a file, such as a CSV, and not a folder.')
  }
  linkTables.checked = false
  listTables(tables, removeTable)
  const [{ name }] = files
  if (files.some((file) => named.includes(file.name))) {
    changed()
    say(`${name} is read, and stays in this browser.`)
  } else {
    editor.replace(`data: ./${name}\n`)
    say(`${name} is read, and stays in this browser. Undo brings your block back.`)
  }
}

async function openAddress(): Promise<void> {
  clearTimeout(addressTimer)
  say('')
  const job = await readFragment(location.hash).catch((error) => {
    say(error instanceof RangeError ? error.message : 'The link is damaged, or was cut short. Ask for it again.')
  })
  if (job) {
    tables = new Map([...tables, ...job.tables])
    // A link's own tables stay in its address, but it cannot put those of this page there.
    linkTables.checked = tables.size > 0 && tables.size === job.tables.size
    listTables(tables, removeTable)
  }
  editor.load(job?.text ?? (editor.area.value || examples.get(FIRST_EXAMPLE)!))
  await redraw()
}

editor.area.addEventListener('input', () => {
  say('')
  changed()
})
linkTables.addEventListener('change', updateAddress)
part('copy-link').addEventListener('click', async () => {
  await updateAddress()
  await copy(location.href, linkNotice(), 'The link is in the address bar.')
})
part('copy-markdown').addEventListener('click', () =>
  copy(fence(editor.area.value), 'The block is copied, with its fence.', 'Select the block, and copy it.'),
)
addEventListener('hashchange', openAddress)
onTables(editor.area, takeTables)
setUpGallery(new Drawer(startWorker), editor.replace)
setUpPreview(say)
openAddress()
