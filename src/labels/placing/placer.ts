// The placer. Whatever has to be placed is an item that offers candidates, and the cheapest is taken.

import type { Block } from '../../text/text-block.js'
import { GAP } from '../gaps.js'
import type { Scene } from '../scene/scene.js'
import { type Candidate, COST, costOf } from './cost.js'

export interface Item {
  /** Shows its candidates to a search. It may leave out those that the search could not afford. */
  offer(search: Search): void
  /** The cost from which it is better left out. */
  limit?: number
  row?: Row
}

/** What makes items peers, which should stand level. */
export interface Row {
  /** Peers have the same. */
  kin: unknown
  /** The height of what the item belongs to, and the px by which a peer's may differ. */
  height: number
  within: number
  /** From a block's middle down to the line that peers share. */
  anchorOf(block: Block): number
}

/** Keeps the cheapest candidate that it is shown. */
export class Search {
  best: Candidate | undefined

  constructor(
    readonly scene: Scene,
    /** What the best costs, and so what another has to beat. */
    public cost: number,
    /** In a search for a place that is level with peers, where the middle of a block has to be. */
    readonly heightFor?: (block: Block) => number,
  ) {}

  /** Whether a block could still win at a place that has some bias. */
  affords(bias: number, block?: Block): boolean {
    return bias + COST.line * (block?.lineCount ?? 1) < this.cost
  }

  /** Tells whether the candidate is the best so far. */
  consider(candidate: Candidate): boolean {
    const cost = costOf(this.scene, candidate, this.cost)
    if (cost === Infinity) return false
    this.best = candidate
    this.cost = cost
    return true
  }
}

/** Among more items than this, nobody looks for a symmetry. */
const MOST_LEVELLED = 40

/** Places some items in their order, each row of peers as one, and gives those that found no place. */
export function place<One extends Item>(scene: Scene, items: readonly One[]): One[] {
  return rowsOf(items).flatMap((row) => {
    const chosen = placeRow(scene, row)
    return row.filter((_, i) => !chosen[i])
  })
}

function rowsOf<One extends Item>(items: readonly One[]): One[][] {
  const arePeers = (a?: Row, b?: Row): boolean =>
    a !== undefined && a.kin === b?.kin && Math.abs(a.height - b!.height) < Math.max(a.within, b!.within)
  const rows: One[][] = []
  for (const item of items) {
    const row = items.length <= MOST_LEVELLED && rows.find(([first]) => arePeers(first.row, item.row))
    if (row) row.push(item)
    else rows.push([item])
  }
  return rows
}

/** A candidate for each item of a row, and what they cost together. */
interface Trial {
  chosen: (Candidate | undefined)[]
  cost: number
}

/** Searches for each item in turn, with those before it in their places. */
function trialOf(scene: Scene, row: readonly Item[], searchFor: (item: Item, i: number) => Search): Trial {
  const trial: Trial = { chosen: [], cost: 0 }
  const count = scene.placed.length
  for (const [i, item] of row.entries()) {
    const { best, cost } = searchFor(item, i)
    trial.chosen.push(best)
    trial.cost += cost
    if (best && i < row.length - 1) scene.add(best.label, best.ground)
  }
  scene.keep(count)
  return trial
}

/** The heights at which its items would stand alone are the ones to try for a row. Any of them may keep out of it. */
function placeRow(scene: Scene, row: readonly Item[]): (Candidate | undefined)[] {
  const alone = trialOf(scene, row, (item) => {
    const search = new Search(scene, item.limit ?? Infinity)
    item.offer(search)
    return search
  }).chosen
  const placed = row.filter((_, i) => alone[i])
  const free = alone.filter((one) => one !== undefined)
  const heights = free.map(({ label }, i) => label.y + (placed[i].row?.anchorOf(label.block) ?? 0))
  let best: Trial = { chosen: free, cost: Infinity }
  for (const level of levelsFor(heights)) {
    const trial = trialOf(scene, placed, (item, i) => {
      const search = new Search(scene, Infinity, (block) => level - item.row!.anchorOf(block))
      const { label, bias } = free[i]
      if (Math.abs(level - heights[i]) < GAP.unseen)
        search.consider({ ...free[i], label: { ...label, y: label.y + level - heights[i] } })
      if (search.best) return search
      search.consider({ ...free[i], bias: bias + COST.uneven })
      item.offer(search)
      return search
    })
    if (trial.cost < best.cost) best = trial
  }
  for (const one of best.chosen) scene.add(one!.label, one!.ground)
  return alone
}

/** Each of some heights that is not nearly another, and the one between them all. None if they are level already. */
function levelsFor(heights: readonly number[]): number[] {
  const [top, bottom] = [Math.min(...heights), Math.max(...heights)]
  if (!(bottom - top > 1e-3)) return []
  const all = [(top + bottom) / 2, ...heights]
  return all.filter((height, i) => all.findIndex((other) => Math.abs(other - height) < GAP.unseen) === i)
}
