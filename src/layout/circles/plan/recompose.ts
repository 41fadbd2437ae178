import type { Membership } from './membership.js'
import { type Prices, partition, type Site } from './partition.js'

/** Region 0 is the outside. Each step adds a circle, and a new region inside it for each region of its site. */
export interface Recomposition {
  steps: { set: number; site: Site }[]
  hatched: number
  cost: number
}

/** The sides of a site's square of regions: the indices of two regions, and of the circle between them. */
const SIDES = [
  [],
  [[0, 1, 0]],
  [
    [0, 1, 0],
    [2, 3, 0],
    [0, 2, 1],
    [1, 3, 1],
  ],
]

/**
 * Draws a circle round a site, in the abstract, and gives the regions inside it. The sites that this makes and uses
 * up are exactly the available clusters (circles-2012 Lemmas 7.5 and 7.6), so those need never be searched for.
 */
function pierce(around: Site[][], site: Site, circle: number): number[] {
  const add = (regions: number[], circles: readonly number[], vacancies = Infinity): void => {
    const made = { regions, circles, vacancies }
    for (const region of regions) around[region].push(made)
  }
  const { regions, circles } = site
  const inner = regions.map(() => around.push([]) - 1)
  inner.forEach((region, i) => {
    add([region], [])
    add([regions[i], region], [circle])
  })
  for (const [i, j, between] of SIDES[circles.length]) {
    add([inner[i], inner[j]], [circles[between]])
    add([regions[i], regions[j], inner[i], inner[j]], [circles[between], circle], 2 / circles.length)
  }
  if (circles.length === 2) {
    site.vacancies--
    add(inner, circles, 1)
  }
  return inner
}

/**
 * Adds the sets in the given order. Every region stays outside each new set too, which is the region-adding
 * recomposition (circles-2012 §8.2), and each set is split into piercings as it comes (§8.3), so that no split has to
 * be filtered along afterwards. Gives up once it costs more than `limit`.
 */
export function recompose(
  { zones, members }: Membership,
  order: readonly number[],
  prices: Prices,
  limit = Infinity,
): Recomposition | undefined {
  const around: Site[][] = [[{ regions: [0], circles: [], vacancies: Infinity }]]
  const regionOf = zones.map(() => 0)
  /** How many wanted zones, the outside among them, are still to be cut from each region. */
  const load = [zones.length + 1]
  const innerOf: number[] = []
  const result: Recomposition = { steps: [], hatched: 0, cost: 0 }

  for (const set of order) {
    const inside = new Set<number>()
    for (const zone of members[set]) inside.add(regionOf[zone])
    const sites = partition(inside, around, prices)
    let hatched = -inside.size
    for (const site of sites) {
      pierce(around, site, result.steps.length).forEach((inner, i) => {
        innerOf[site.regions[i]] = inner
        load[inner] = 0
        hatched++
      })
      result.steps.push({ set, site })
    }
    for (const zone of members[set]) {
      if (--load[regionOf[zone]] === 0) hatched++
      regionOf[zone] = innerOf[regionOf[zone]]
      load[regionOf[zone]]++
    }
    result.hatched += hatched
    result.cost += hatched + (sites.length > 1 ? prices.split + prices.circle * (sites.length - 1) : 0)
    if (result.cost > limit) return undefined
  }
  return result
}
