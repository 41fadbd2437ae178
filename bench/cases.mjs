// A case is { id, sized, zones }, where `zones` maps keys such as "A&B" to exclusive sizes.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { seededRandom } from '../dist/numerics/random.js'
import { piercedZones } from './pierced.mjs'

export const namesOf = ({ zones }) => [...new Set(Object.keys(zones).flatMap((key) => key.split('&')))]

export function sourceOf({ zones, sized }) {
  const quoted = (key) => key.split('&').map((name) => (/^[A-Z]\d*$/.test(name) ? name : JSON.stringify(name)))
  return Object.entries(zones)
    .map(([key, size]) => quoted(key).join(' & ') + (sized ? ` = ${size}` : ''))
    .join('\n')
}

/** The groups in a JSON file of cases, or in a folder of such files, by name. */
export function readGroups(path) {
  const files = statSync(path).isDirectory() ? readdirSync(path).map((file) => join(path, file)) : [path]
  return files
    .filter((file) => file.endsWith('.json'))
    .map((file) => [basename(file, '.json'), JSON.parse(readFileSync(file, 'utf8'))])
}

/** Members that each start in one set and spread to others that the first is tied to, as people do among groups. */
function population(id, random, setCount, memberCount, tie) {
  const sets = Array.from({ length: setCount }, (_, i) => `S${i + 1}`)
  const ties = sets.map(() => sets.map(() => (random() < tie ? random() : 0)))
  const zones = {}
  for (let member = 0; member < memberCount; member++) {
    const home = member < setCount ? member : Math.floor(setCount * random() ** 1.5)
    const key = sets.filter((_, other) => other === home || random() < ties[home][other]).join('&')
    zones[key] = (zones[key] ?? 0) + 1
  }
  return { id, sized: true, zones }
}

function generate(name, count, seed, sets, members, tie) {
  const random = seededRandom(seed)
  const between = ([least, most]) => least + Math.floor(random() * (most - least + 1))
  return Array.from({ length: count }, (_, i) =>
    population(`${name}-${i + 1}`, random, between(sets), between(members), tie),
  )
}

export const smallCases = (count, seed) => generate('small', count, seed, [2, 4], [20, 500], 0.35)

export const generateGroups = (seed) => [
  ['small', smallCases(150, seed)],
  ['medium', generate('medium', 50, seed, [5, 9], [20, 100], 0.15)],
  ['dense', generate('dense', 10, seed, [6, 12], [200, 600], 0.3)],
]

export function pierced(setCount, seed) {
  const names = Array.from({ length: setCount }, (_, i) => `S${i + 1}`)
  const keyOf = (zone) => names.filter((_, i) => (zone >> BigInt(i)) & 1n).join('&')
  const zones = Object.fromEntries(piercedZones(setCount, seededRandom(seed)).map((zone) => [keyOf(zone), 1]))
  return { id: `pierced-${setCount}-${seed}`, sized: false, zones }
}
