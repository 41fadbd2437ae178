export const orders = (items: number[]): number[][] =>
  items.length ? items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest])) : [[]]

/**
 * One description of each shape with up to four sets: 1,991 in all. Some have equal sets; `distinct` tells which.
 * A description is a number with bit `z - 1` set for each zone `z`, and the least of its renamings stands for all.
 */
export function upToFourSets() {
  const all = Array.from({ length: 15 }, (_, i) => i + 1)
  const renamings = orders([0, 1, 2, 3]).map((order) =>
    all.map((zone) => order.reduce((to, set, i) => to | (((zone >> i) & 1) << set), 0)),
  )
  const seen = new Uint8Array(1 << 15)
  const descriptions: { setCount: number; zones: bigint[] }[] = []
  for (let code = 1; code < seen.length; code++) {
    if (seen[code]) continue
    const zones = all.filter((zone) => (code >> (zone - 1)) & 1)
    for (const renamed of renamings) seen[zones.reduce((to, zone) => to | (1 << (renamed[zone - 1] - 1)), 0)] = 1
    descriptions.push({ setCount: 32 - Math.clz32(zones.at(-1)!), zones: zones.map(BigInt) })
  }
  return descriptions
}

/** Whether no two sets are equal, as a layout request promises. */
export function distinct({ setCount, zones }: { setCount: number; zones: readonly bigint[] }) {
  const column = (set: number) => zones.map((zone) => (zone >> BigInt(set)) & 1n).join('')
  return new Set(Array.from({ length: setCount }, (_, set) => column(set))).size === setCount
}
