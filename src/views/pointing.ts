// The marks that let a reader point at a figure, with no script.
import type { Element, Properties } from 'hast'
import { zoneOf } from '../sets/zone.js'
import { element } from '../svg/element.js'
import { type Phrasing, zoneName } from '../text/phrasing.js'

/** With fewer sets than this, a zone's sets are plain to see. */
const MANY_SETS = 4
/** The marks whose value is the name of a set. */
const SET_MARKS = new Set(
  ['Set', 'Ground', 'Fill', 'Stroke', 'Label', 'Key', 'Pointer', 'Dot', 'Total', 'Guide'].map(
    (mark) => `dataEuler${mark}`,
  ),
)

function setMarkIn(properties: Properties): string | undefined {
  for (const key in properties) if (SET_MARKS.has(key)) return key
  return undefined
}

/**
 * A letter for each bit of a set's number. A style sheet cannot compare two attributes, but two sets differ in some bit,
 * so a pair of rules for each letter tells one set's elements from all the others'.
 */
function lettersOf(set: number): string {
  let letters = ''
  for (let bit = 0; set >> bit; bit++) if ((set >> bit) & 1) letters += 'abcdefg'[bit]
  return letters
}

/** Marks each element of a set for the style sheet, and in a figure of many sets has each zone's text name its zone. */
export function markForPointing(elements: Element[], phrasing: Phrasing): void {
  const { sets } = phrasing.spec
  for (const node of elements) {
    const { properties, children } = node
    const mark = setMarkIn(properties)
    if (mark) properties.dataEulerBits = lettersOf(sets.indexOf(properties[mark] as string))
    else if (node.tagName === 'g') markForPointing(children as Element[], phrasing)
    else if (sets.length >= MANY_SETS && node.tagName === 'text' && properties.dataEulerZone) {
      const names: string[] = JSON.parse(properties.dataEulerZone as string)
      children.unshift(element('title', {}, [zoneName(phrasing, zoneOf(names.map((name) => sets.indexOf(name))))]))
    }
  }
}
