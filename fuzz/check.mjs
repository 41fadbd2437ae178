import assert from 'node:assert/strict'
import { MAX_SETS, MAX_ZONES } from '../dist/language/limits.js'
import { parseBlock } from '../dist/language/parse.js'
import { EulerError } from '../dist/problem.js'
import { readBack } from '../dist/regions/read-back.js'
import { viewFor } from '../dist/views/views.js'

const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u

function checkProblems(problems, source) {
  const lines = source.split(/\r\n|\r|\n/)
  for (const { ruleId, reason, hint, line, column } of problems) {
    assert.ok(ruleId && reason && hint, 'a problem has a rule, a cause and a mend')
    assert.ok(line === 0 || (column >= 1 && line <= lines.length), 'a problem points into the block')
    assert.ok(reason.length + hint.length < 20_000, 'a message is short')
  }
}

function checkSpec({ sets, zones, outside, shapes, highlight, zoneColors = [], shaded = [], settings }) {
  assert.ok(sets.length <= MAX_SETS && zones.length > 0 && zones.length <= MAX_ZONES, 'the limits hold')
  assert.equal(new Set(sets.filter(Boolean)).size, sets.length, 'sets have distinct names')
  const all = new Set(zones.map(({ zone }) => zone))
  assert.ok(all.size === zones.length && !all.has(0n), 'zones are distinct')
  const named = [...all].reduce((a, b) => a | b)
  assert.equal(named, (1n << BigInt(sets.length)) - 1n, 'every set is in a zone')
  assert.equal((shapes ?? sets).length, sets.length, 'every set has its shapes')
  const selected = [highlight ?? [], zoneColors].flat().flatMap(({ zones }) => zones)
  for (const zone of selected) assert.ok(zone === 0n || all.has(zone), 'highlighted and coloured zones exist')
  const empty = new Set(zones.filter(({ size, members }) => !size && !members?.length).map(({ zone }) => zone))
  for (const zone of shaded) assert.ok(empty.has(zone), 'shaded zones exist and are empty')
  for (const { size } of zones) assert.ok(!settings.proportional || size > 0, 'areas have sizes to follow')
  const contents = outside ? [...zones, outside] : zones
  for (const { size = 0 } of contents) assert.ok(Number.isFinite(size) && size >= 0, 'sizes are numbers')
  const texts = [
    sets,
    settings.title,
    settings.caption,
    settings.heading,
    highlight?.name,
    contents.map(({ text, members }) => [text, members]),
  ]
  assert.doesNotMatch(texts.flat(3).join(), NOT_IN_XML, 'XML can hold every text')
}

const zonesOf = (drawing) => [...readBack(drawing).zones.keys()]
const drawsCurves = (layout) => viewFor(layout).drawsCurves

/** Tells whether a case is accepted, and throws unless that gives a sound spec or it is refused with an `EulerError`. */
export function check({ source, meta, data }) {
  try {
    const { panels, warnings } = parseBlock(source, {}, { meta, zonesOf, drawsCurves, readData: data && (() => data) })
    for (const { spec } of panels) checkSpec(spec)
    assert.ok(panels.flatMap(({ spec }) => spec.zones).length <= MAX_ZONES, 'the limits count the whole block')
    checkProblems(warnings, source)
    return true
  } catch (error) {
    if (!(error instanceof EulerError)) throw error
    checkProblems(error.problems, source)
    return false
  }
}
