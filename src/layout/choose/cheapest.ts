/** A way to get something, and the least that it could cost, which is known without the work of making it. */
export interface Option<Value> {
  floor: number
  /** It has to cost less than `ceiling` to be of use. */
  make(ceiling: number): Costed<Value> | undefined
}

export interface Costed<Value> {
  value: Value
  cost: number
}

/** The cheapest that some options give, in their order. One that could not win is never made. */
export function cheapest<Value>(options: readonly Option<Value>[]): Costed<Value> | undefined {
  let best: Costed<Value> | undefined
  for (const { floor, make } of options) {
    const ceiling = best?.cost ?? Infinity
    const made = floor < ceiling ? make(ceiling) : undefined
    if (made && made.cost < ceiling) best = made
  }
  return best
}
