// The marks that let a reader point at a figure, with no script.
import type { Element } from 'hast'
import { zoneOf } from '../sets/zone.js'
import { element } from '../svg/element.js'
import { type Phrasing, zoneName } from '../text/phrasing.js'

/** With fewer sets than this, a zone's sets are plain to see. */
const MANY_SETS = 4
/** The marks whose value is the name of a set. */
const SET_MARKS = ['Set', 'Ground', 'Fill', 'Stroke', 'Label', 'Key', 'Pointer', 'Dot', 'Total', 'Guide'].map(
  (mark) => `dataEuler${mark}`,
)

/**
 * A letter for each bit of a set's number. A style sheet cannot compare two attributes, but two sets differ in some bit,
 * so a pair of rules for each letter tells one set's elements from all the others'.
 */
const lettersOf = (set: number): string => [...'abcdefg'].filter((_, bit) => (set >> bit) & 1).join('')

/** Marks each element of a set for the style sheet, and in a figure of many sets has each zone's text name its zone. */
export function markForPointing(elements: Element[], phrasing: Phrasing): Element[] {
  const { sets } = phrasing.spec
  const numbers = new Map(sets.map((name, set) => [name, set]))
  for (const node of elements) {
    const { properties, children } = node
    const mark = SET_MARKS.find((each) => each in properties)
    if (mark) properties.dataEulerBits = lettersOf(numbers.get(properties[mark] as string)!)
    else if (node.tagName === 'g') markForPointing(children as Element[], phrasing)
    else if (sets.length >= MANY_SETS && node.tagName === 'text' && properties.dataEulerZone) {
      const names: string[] = JSON.parse(properties.dataEulerZone as string)
      children.unshift(element('title', {}, [zoneName(phrasing, zoneOf(names.map((name) => numbers.get(name)!)))]))
    }
  }
  return elements
}
