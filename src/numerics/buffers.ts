/** A typed array of at least `length`: the given one if it will do, or else a longer copy with some to spare. */
export function atLeast<A extends Int32Array | Float64Array>(array: A, length: number): A {
  if (array.length >= length) return array
  const longer = new (array.constructor as new (length: number) => A)(2 * length)
  longer.set(array)
  return longer
}
