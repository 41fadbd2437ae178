/** An available cluster of a diagram under construction: the regions that meet in one place. */
export interface Site {
  /** One, two or four. The bits of a region's index here tell which of `circles` it is inside. */
  regions: readonly number[]
  circles: readonly number[]
  /** How many more piercings it can take. Only crossing points run out. */
  vacancies: number
}

/** What flaws cost, counted in hatched zones. */
export interface Prices {
  /** For a set that is in pieces at all. */
  split: number
  /** For each circle beyond one a set. */
  circle: number
}

interface Option {
  site: Site
  /** Its regions that the set is meant to enter. The others come out hatched. */
  covered: number
  cost: number
}

/** The steps that a search may take beyond its first answer. */
const BACKTRACKING = 60

/**
 * How many of a site's regions are `inside`, or 0 if the rest do not all lie between those. A zone between two of a
 * set's zones is in all its containers and in no set that it avoids, so adding it keeps the diagram well-matched.
 */
function coverage({ regions }: Site, inside: ReadonlySet<number>): number {
  let covered = 0
  let spanned = false
  for (let i = 0; i < regions.length; i++) {
    if (!inside.has(regions[i])) continue
    covered++
    spanned ||= inside.has(regions[regions.length - 1 - i])
  }
  return spanned ? covered : 0
}

/** Branch and bound. Its first descent is Strategy 5: large clusters first, for the regions with the least choice. */
function cheapestCover(group: number[], options: Map<number, Option[]>, taken: Uint8Array, price: number): Option[] {
  group.sort((a, b) => options.get(a)!.length - options.get(b)!.length)
  const chosen: Option[] = []
  let best = chosen
  let bestCost = Infinity
  let steps = group.length + BACKTRACKING

  function extend(from: number, uncovered: number, cost: number): void {
    if (cost + Math.ceil(uncovered / 4) * price >= bestCost - 1e-9 || steps-- < 0) return
    if (!uncovered) {
      best = [...chosen]
      bestCost = cost
      return
    }
    let next = from
    while (taken[group[next]]) next++
    for (const option of options.get(group[next])!) {
      const { regions } = option.site
      if (regions.some((region) => taken[region])) continue
      for (const region of regions) taken[region] = 1
      chosen.push(option)
      extend(next + 1, uncovered - option.covered, cost + option.cost)
      chosen.pop()
      for (const region of regions) taken[region] = 0
    }
  }
  extend(0, group.length, 0)
  return best
}

/**
 * Splits the regions `inside` a set into available clusters, one for each of its circles (circles-2012 Strategies 3
 * and 5). A cluster may take in other regions too, where hatching them costs less than more circles would (§12).
 * `around` has the sites of each region.
 */
export function partition(inside: ReadonlySet<number>, around: readonly Site[][], prices: Prices): Site[] {
  const options = new Map<number, Option[]>()
  let whole: Site | undefined
  for (const region of inside) {
    const own: Option[] = []
    for (const site of around[region]) {
      const covered = site.vacancies && coverage(site, inside)
      const hatched = site.regions.length - covered
      if (covered === inside.size && hatched < prices.split + prices.circle) {
        if (!hatched) return [site]
        whole = site
      }
      if (covered) own.push({ site, covered, cost: prices.circle + hatched })
    }
    options.set(
      region,
      own.sort((a, b) => a.cost / a.covered - b.cost / b.covered),
    )
  }
  if (whole) return [whole]

  const sites: Site[] = []
  const taken = new Uint8Array(around.length)
  for (const first of inside) {
    if (taken[first]) continue
    const group = new Set([first])
    for (const region of group)
      for (const { site } of options.get(region)!)
        for (const other of site.regions) if (inside.has(other)) group.add(other)
    for (const { site } of cheapestCover([...group], options, taken, prices.circle)) {
      sites.push(site)
      for (const region of site.regions) taken[region] = 1
    }
  }
  return sites
}
