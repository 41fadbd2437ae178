import type { Account } from '../../language/data/account.js'
import { cite } from '../../language/problems/cite.js'
import type { Report, ZoneReport } from '../../report.js'
import { MEASURE_OF } from '../../sets/conditions.js'
import type { DrawnDocument } from './document.js'
import { jsonPieces } from './json.js'

/** Columns of one role that are named. A table of genes may have thousands. */
const NAMED_COLUMNS = 12

/** One entry for each block of each document. */
export function* reportsAsJson(documents: readonly DrawnDocument[]): Generator<string> {
  const entries = documents.flatMap(({ name, blocks }) =>
    blocks.map(({ line, panels, accounts, errors, warnings }) => ({
      file: name,
      line,
      report: panels[0] ?? null,
      // A lone panel's would only repeat the report, which may list millions of members.
      ...(panels.length > 1 && { panels }),
      data: accounts,
      errors,
      warnings,
    })),
  )
  yield* jsonPieces(entries)
  yield '\n'
}

export function reportsAsText(documents: readonly DrawnDocument[]): string {
  const reports = documents.flatMap(({ name, blocks }) =>
    blocks.flatMap(({ line, panels, accounts }) => {
      const lines = [
        ...(panels.length ? panels.map(describeReport) : ['not drawn']),
        ...accounts.flatMap(describeAccount),
      ]
      return panels.length > 0 || accounts.length > 0 ? [`${name}:${line}: ${lines.join('\n  ')}\n\n`] : []
    }),
  )
  const blocks = documents.flatMap((document) => document.blocks)
  const errors = count(blocks.flatMap((block) => block.errors).length, 'error')
  const warnings = count(blocks.flatMap((block) => block.warnings).length, 'warning')
  return `${reports.join('')}${count(blocks.length, 'block')}, ${errors}, ${warnings}\n`
}

function describeReport(report: Report): string {
  const { layout, sets, zones, proportional, misplaced, diagError, stress, wellFormedness } = report
  const zoneList = (list: string[][]) => list.map(zoneName).join(', ')
  const faults = Object.values(MEASURE_OF).filter((measure) => wellFormedness[measure] > 0)
  const lines = [
    `${count(sets.length, 'set')}, ${count(zones.length, 'zone')}, layout: ${layout}`,
    `${proportional ? ' wanted ' : ''}  drawn  zone`,
    ...zones.map(describeZone),
    proportional && `misplaced ${percent(misplaced)}, diagError ${percent(diagError)}, stress ${stress.toFixed(6)}`,
    report.hatched.length > 0 && `hatched: ${zoneList(report.hatched)}`,
    report.lost.length > 0 && `lost: ${zoneList(report.lost)}`,
    report.require.unmet.length > 0 && `required but not met: ${report.require.unmet.join(', ')}`,
    faults.map((measure) => `${measure} ${wellFormedness[measure]}`).join(', ') || 'well-formed',
  ]
  return lines.filter(Boolean).join('\n  ')
}

function describeAccount({ file, form, columns, rows: { read, merged, skipped } }: Account): string[] {
  const roles = [...new Set(columns.map(({ role }) => role))].map((role) => {
    const names = columns
      .filter((column) => column.role === role)
      .map(({ heading, number }) => (heading ? cite(heading) : `column ${number}`))
    const more = names.length > NAMED_COLUMNS ? ` and ${names.length - NAMED_COLUMNS} more` : ''
    return `  ${role}: ${names.slice(0, NAMED_COLUMNS).join(', ')}${more}`
  })
  return [`${file}, form ${form}: ${count(read, 'row')} read, ${merged} merged, ${skipped} skipped`, ...roles]
}

function describeZone({ sets, wanted, drawn }: ZoneReport): string {
  const shares = (wanted === null ? [drawn] : [wanted, drawn]).map((share) => percent(share).padStart(7))
  return `${shares.join(' ')}  ${zoneName(sets)}`
}

const zoneName = (sets: string[]): string => sets.map((name) => (/[&,]/.test(name) ? `"${name}"` : name)).join(' & ')
const percent = (share: number): string => `${(share * 100).toFixed(2)}%`
const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`
