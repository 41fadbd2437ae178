const bit = (set) => 1n << BigInt(set)

/** The zones of an inductively pierced description, as bits: each new set pierces a random arc or a free crossing. */
export function piercedZones(setCount, random) {
  const zones = [1n]
  const arcs = [[0n, 0]]
  const crossings = []
  for (let set = 1; set < setCount; set++) {
    const from = crossings.length && random() < 0.5 ? crossings : arcs
    const index = Math.floor(random() * from.length)
    const [base, a, b] = from[index]
    const own = bit(set)
    const cluster = b === undefined ? [0n, bit(a)] : [0n, bit(a), bit(b), bit(a) | bit(b)]
    zones.push(...cluster.map((zone) => base | zone | own))
    arcs.push(...cluster.map((zone) => [base | zone, set]), [base | own, a])
    if (b === undefined) {
      crossings.push([base, a, set], [base, a, set])
      continue
    }
    arcs.push([base | own, b], [base | own | bit(b), a], [base | own | bit(a), b])
    crossings[index] = [base | own, a, b]
    crossings.push([base, a, set], [base, b, set], [base | bit(b), a, set], [base | bit(a), b, set])
  }
  return zones
}
