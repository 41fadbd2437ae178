import type { Element } from 'hast'
import { fillIn, type Wording } from '../labels/wording.js'
import type { Spec, ZoneSpec } from '../language/spec.js'
import { OUTSIDE, setsOf, type Zone } from '../sets/zone.js'
import { element } from './element.js'
import { listOf, type Strings } from './strings.js'

const FOR_SCREEN_READERS =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap'

/** A zone in words, such as "A and B only". */
export function zoneName({ sets }: Spec, strings: Strings, zone: Zone): string {
  if (zone === OUTSIDE) return strings.outside
  const names = setsOf(zone).map((set) => sets[set])
  return names.length === sets.length ? listOf(strings, names) : fillIn(strings.only, { sets: listOf(strings, names) })
}

interface Column {
  head: string
  cell(row: ZoneSpec): string | undefined
  numeric?: boolean
}

function columnsOf({ spec, numbers }: Wording, strings: Strings): Column[] {
  const highlighted = new Set(spec.highlight?.zones)
  const withShare = spec.settings.show.includes('percent') && !spec.percentages && numbers.total > 0
  return [
    { head: strings.sizeColumn, numeric: true, cell: ({ size }) => (size === undefined ? size : numbers.size(size)) },
    {
      head: strings.shareColumn,
      numeric: true,
      cell: ({ size }) => (withShare && size !== undefined ? numbers.share(size / numbers.total) : undefined),
    },
    { head: strings.textColumn, cell: ({ text }) => text },
    {
      head: strings.membersColumn,
      cell: ({ members }) => (spec.settings.show.includes('members') ? members?.join(strings.separator) : undefined),
    },
    {
      head: strings.highlightColumn,
      cell: ({ zone }) => spec.highlight && (highlighted.has(zone) ? strings.yes : strings.no),
    },
  ]
}

/** A row for each zone, in whatever wrapper the `table` option asks for. */
export function tableOf(wording: Wording, strings: Strings): Element | undefined {
  const { spec } = wording
  const { table: mode } = spec.settings
  if (mode === 'none') return undefined
  const hasOutside = spec.outside || spec.highlight?.zones.includes(OUTSIDE)
  const rows = hasOutside ? [...spec.zones, { ...spec.outside, zone: OUTSIDE }] : spec.zones
  const columns = columnsOf(wording, strings)
    .map(({ head, numeric, cell }) => ({
      head,
      cells: rows.map(cell),
      style: numeric && mode !== 'hidden' ? 'text-align:end' : undefined,
    }))
    .filter(({ cells }) => cells.some(Boolean))
  const style = mode === 'hidden' ? undefined : 'text-align:start'
  const heads = [{ head: strings.regionColumn, style }, ...columns].map(({ head, style }) =>
    element('th', { scope: 'col', style }, [head]),
  )
  const body = rows.map(({ zone }, i) =>
    element('tr', {}, [
      // With no cell beside it, a name would head nothing.
      element(
        columns.length ? 'th' : 'td',
        { scope: columns.length ? 'row' : undefined, style: style && `${style};font-weight:inherit` },
        [zoneName(spec, strings, zone)],
      ),
      ...columns.map(({ cells, style }) => element('td', { style }, cells[i] ? [cells[i]] : [])),
    ]),
  )
  const table = element(
    'table',
    { style: style && 'margin:.5em auto;width:fit-content;max-width:100%;border-spacing:1em .2em' },
    [element('thead', {}, [element('tr', {}, heads)]), element('tbody', {}, body)],
  )
  const className = ['euler-table']
  if (mode === 'details')
    return element('details', { className }, [
      element('summary', { style: 'text-align:center' }, [strings.summary]),
      table,
    ])
  return element('div', { className, style: mode === 'hidden' ? FOR_SCREEN_READERS : undefined }, [table])
}
