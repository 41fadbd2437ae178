import { zonesBeyond } from '../../sets/parts.js'
import type { Description } from '../../sets/zone.js'
import { MAX_COLUMNS, MAX_PART_ZONES, MAX_SETS, MAX_ZONES } from '../limits.js'
import { refusal } from './problems.js'
import { type Place, WHOLE_BLOCK } from './source-place.js'

// The errors for a block that is past one of the limits.

const FEWER_ZONES =
  'Leave out small zones with `min-size`, or use fewer sets or overlaps (`sets:` picks from a data file).'

export const tooManySets = (place: Place, count: string): Error =>
  refusal(
    place,
    'too-many-sets',
    `There are ${count} sets, and the limit is ${MAX_SETS}.`,
    'Split the diagram, leave out small zones with `min-size`, or choose from a data file with `sets:`.',
  )

export const tooManyColumns = (place: Place): Error =>
  refusal(place, 'too-many-columns', `There are more than ${MAX_COLUMNS} columns.`, 'Keep the columns that you need.')

export const tooManyZones = (count: string): Error =>
  refusal(
    WHOLE_BLOCK,
    'too-many-zones',
    `There are ${count} zones, and the limit is ${MAX_ZONES}.`,
    `${FEWER_ZONES} Beyond about 30, \`layout: upset\` reads best.`,
  )

export function checkParts(description: Description): void {
  const largest = zonesBeyond(description, MAX_PART_ZONES)
  if (!largest) return
  const reason = `One connected part has ${largest} zones, and the limit is ${MAX_PART_ZONES}.`
  throw refusal(
    WHOLE_BLOCK,
    'too-many-zones',
    reason,
    `\`layout: upset\` charts up to ${MAX_ZONES} zones. ${FEWER_ZONES}`,
  )
}
