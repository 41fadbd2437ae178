import type { Box, Point } from '../geometry/shape.js'
/** What a zone needs for its text, in px, with padding. */
export interface Room {
  /** Of a disc that holds the text when it is wrapped most compactly. */
  radius: number
  /** Of a box that holds it when it is wrapped wider than tall. Both are 0 without text. */
  width: number
  height: number
}

/** Something whose height depends on the width that it gets, as that of text does. In px. */
export interface Flow {
  /** The least width that it can do with, and the width beyond which it gains nothing. */
  least: number
  easy: number
  heightAt(width: number): number
}

/** What a block's texts need. Each is worked out only when a method asks. */
export interface Needs {
  /** For each zone, in their order. */
  rooms(): readonly Room[]
  /** The name of a set, with those of the sets equal to it. */
  nameOf(set: number): Flow
  /** What the zone at an index has to say, if anything. */
  textOf(index: number): Flow | undefined
  /** Whether the zone at an index is hatched as empty, and so a poor place for a name. */
  isShaded(index: number): boolean
  /** Whether the author wants each name outside its set. */
  namesOutside: boolean
  /** The px that the drawing should stay within. */
  width: number
  /** Whether the author has asked for that width, which is then there to be used. */
  isWidthGiven: boolean
}

/** A box that a method has kept for a set's name or for a zone's text. */
export interface Reservation {
  box: Box
  align: 'start' | 'middle' | 'end'
  of: { set: number } | { zoneIndex: number }
  /** For a name that stands outside its box and beside others, a line along the side that is its own. */
  bracket?: readonly [Point, Point]
}
