// `render` beside venn.js's `layout`. Ours goes from text to HTML; theirs from prepared sizes to circles.
import { layout } from '@upsetjs/venn.js'
import { Regions, render } from 'remark-euler/core'
import { namesOf, sourceOf } from './cases.mjs'
import { median, rounded, timed, total } from './timing.mjs'

/** The inclusive sizes that venn.js takes: of each set, each pair that overlaps, and each zone. */
function areasOf(one) {
  const names = namesOf(one)
  const zones = Object.entries(one.zones).map(([key, size]) => ({ sets: key.split('&'), size }))
  const pairs = names.flatMap((a, i) => names.slice(0, i).map((b) => [b, a]))
  const groups = [
    ...names.map((name) => [name]),
    ...pairs,
    ...zones.map(({ sets }) => sets).filter((s) => s.length > 2),
  ]
  const sizeOf = (sets) => total(zones.filter((z) => sets.every((s) => z.sets.includes(s))).map(({ size }) => size))
  return groups.map((sets) => ({ sets, size: sizeOf(sets) })).filter(({ size }) => size > 0)
}

/** Every zone is there, no other covers a ten-thousandth of the area, and at most 1% is misplaced. */
function isTruthful({ zones }, drawn) {
  const shares = (entries) => {
    const sum = total(entries.map(([, size]) => size))
    return new Map(entries.map(([sets, size]) => [sets.toSorted().join('&'), size / sum]))
  }
  const [wanted, got] = [shares(Object.entries(zones).map(([key, size]) => [key.split('&'), size])), shares(drawn)]
  const keys = [...new Set([...wanted.keys(), ...got.keys()])]
  const misplaced = total(keys.map((key) => Math.abs((wanted.get(key) ?? 0) - (got.get(key) ?? 0)))) / 2
  return misplaced <= 0.01 && keys.every((key) => (wanted.has(key) ? got.get(key) > 0 : got.get(key) < 1e-4))
}

function zonesOfPeer(drawing) {
  const regions = new Regions()
  for (const { data, circles } of drawing.filter(({ data }) => data.sets.length === 1))
    regions.add(data.sets[0], { kind: 'circle', x: circles[0].x, y: circles[0].y, r: circles[0].radius })
  return regions.zones.map(({ labels, area }) => [labels, area])
}

function attempt(job) {
  try {
    return job()
  } catch {
    return undefined
  }
}

/** venn.js warns of each zone that it loses, and printing that would count against its time. */
function quietly(job) {
  const { log } = console
  console.log = () => {}
  const result = attempt(job)
  console.log = log
  return result
}

function runCase(one) {
  const [source, areas] = [sourceOf(one), areasOf(one)]
  return [timed(() => attempt(() => render(source))), timed(() => quietly(() => layout(areas)))]
}

function truthOf(one, [{ result: ours }, { result: theirs }]) {
  const ourZones = ours?.report.zones.map(({ sets, drawn }) => [sets, drawn])
  return [
    Boolean(ours && !ours.report.hatched.length && isTruthful(one, ourZones)),
    Boolean(theirs && isTruthful(one, zonesOfPeer(theirs))),
  ]
}

/** Median, total and slowest of each case's `[ours, theirs]` in ms. */
function rowsOf(label, times) {
  const [ours, theirs] = [0, 1].map((side) => times.map((pair) => pair[side]))
  const measures = { median, total, slowest: (all) => Math.max(...all) }
  return Object.entries(measures).map(([name, measure]) => [
    `${label}: ${name}, ms`,
    {
      'remark-euler': rounded(measure(ours)),
      'venn.js': rounded(measure(theirs)),
      ratio: rounded(measure(ours) / measure(theirs)),
    },
  ])
}

/** One pass over each group while the engine is still compiling both sides, then `rounds` more. */
export function benchPeer(groups, rounds) {
  for (const [name, all] of groups) {
    const cases = all.filter(({ sized }) => sized)
    if (!cases.length) continue
    const first = cases.map(runCase)
    const timesOf = (pass) => pass.map((sides) => sides.map(({ ms }) => ms))
    const later = Array.from({ length: rounds }, () => timesOf(cases.map(runCase)))
    const warm = cases.map((_, i) => [0, 1].map((side) => median(later.map((pass) => pass[i][side]))))
    const truths = cases.map((one, i) => truthOf(one, first[i]))
    const truthful = (side) => truths.filter((truth) => truth[side]).length
    console.log(`\n${name}: ${cases.length} cases`)
    console.table({
      ...Object.fromEntries([...rowsOf('warm', warm), ...rowsOf('first pass', timesOf(first))]),
      truthful: { 'remark-euler': truthful(0), 'venn.js': truthful(1) },
    })
  }
}
