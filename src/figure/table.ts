import type { Element, Properties } from 'hast'
import type { ZoneSpec } from '../language/spec.js'
import { element } from '../paint/element.js'
import { OUTSIDE } from '../sets/zone.js'
import type { Phrasing } from '../text/phrasing.js'
import { zoneName } from '../text/phrasing.js'

const FOR_SCREEN_READERS =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap'
/** `border-spacing` would leave gaps in the rules that a site draws under its rows. */
const PADDED = 'padding-inline:.5em'

interface Column {
  head: string
  cells: (string | undefined)[]
  numeric: boolean
}

/** The columns that have something to say. */
function columnsOf({ spec, numbers, strings }: Phrasing, rows: readonly ZoneSpec[]): Column[] {
  const { show, tableMembers } = spec.settings
  const columns: Column[] = []
  const add = (head: string, numeric: boolean, cell: (row: ZoneSpec) => string | undefined): void => {
    const cells = rows.map(cell)
    if (cells.some(Boolean)) columns.push({ head, cells, numeric })
  }
  add(strings.sizeColumn, true, ({ size }) => (size === undefined ? size : numbers.size(size)))
  if (show.includes('percent') && !spec.percentages && numbers.total > 0)
    add(strings.shareColumn, true, ({ size }) => (size === undefined ? size : numbers.share(size / numbers.total)))
  add(strings.textColumn, false, ({ text }) => text)
  if (tableMembers || show.includes('members'))
    add(strings.membersColumn, false, ({ members }) => members?.join(strings.separator))
  if (spec.highlight) {
    const highlighted = new Set(spec.highlight.zones)
    add(strings.highlightColumn, false, ({ zone }) => (highlighted.has(zone) ? strings.yes : strings.no))
  }
  const { shaded } = spec
  if (shaded) add(strings.emptyColumn, false, ({ zone }) => (shaded.includes(zone) ? strings.yes : strings.no))
  return columns
}

/** Spaces keep the words of two cells apart for a search indexer. They go inside, as React refuses them between cells. */
const cell = (tag: 'th' | 'td', properties: Properties, text?: string): Element =>
  element(tag, properties, text ? [` ${text} `] : [])

/** A row for each zone, in whatever wrapper the `table` option asks for. */
export function tableOf(phrasing: Phrasing): Element | undefined {
  const { spec, strings } = phrasing
  const { table: mode } = spec.settings
  if (mode === 'none') return undefined
  const hasOutside = spec.outside || spec.highlight?.zones.includes(OUTSIDE)
  const rows = hasOutside ? [...spec.zones, { ...spec.outside, zone: OUTSIDE }] : spec.zones
  const columns = columnsOf(phrasing, rows)
  const style = mode === 'hidden' ? undefined : `${PADDED};text-align:start`
  const heads = [cell('th', { scope: 'col', style }, strings.regionColumn)]
  // With no cell beside it, a name would head nothing.
  const nameAttributes = { scope: columns.length ? 'row' : undefined, style: style && `${style};font-weight:inherit` }
  const body = rows.map(({ zone }) =>
    element('tr', {}, [cell(columns.length ? 'th' : 'td', nameAttributes, zoneName(phrasing, zone))]),
  )
  for (const [position, { head, cells, numeric }] of columns.entries()) {
    // The spaces of its neighbours are enough for a size, which a script can then read as it is.
    const isBare = numeric && position === 0
    const attributes = { style: style && (numeric ? `${PADDED};text-align:end` : PADDED) }
    heads.push(cell('th', { scope: 'col', style: attributes.style }, head))
    for (let i = 0; i < rows.length; i++)
      body[i].children.push(
        isBare && cells[i] ? element('td', attributes, [cells[i]!]) : cell('td', attributes, cells[i]),
      )
  }
  const table = element(
    'table',
    { style: style && 'margin:.5em auto;width:fit-content;max-width:100%;break-inside:avoid' },
    [element('thead', {}, [element('tr', {}, heads)]), element('tbody', {}, body)],
  )
  const className = ['euler-table']
  if (mode === 'details')
    return element('details', { className }, [
      element('summary', { style: 'margin-top:.5em;text-align:center' }, [`${strings.summary} `]),
      table,
    ])
  return element('div', { className, style: mode === 'hidden' ? FOR_SCREEN_READERS : undefined }, [table])
}
