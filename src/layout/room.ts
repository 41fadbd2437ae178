/** What a zone needs for its text, in px, with padding. */
export interface Room {
  /** Of a disc that holds the text when it is wrapped most compactly. */
  radius: number
  /** Of a box that holds it when it is wrapped wider than tall. Both are 0 without text. */
  width: number
  height: number
}
