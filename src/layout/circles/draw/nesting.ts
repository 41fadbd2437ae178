import { packEnclose, packSiblings } from 'd3-hierarchy'
import type { Random } from '../../../numerics/random.js'
import { bit, OUTSIDE, type Zone } from '../../../sets/zone.js'
import { type Curve, clearance, type Disc } from '../arcs.js'
import type { Piercing } from '../plan/orders.js'
import type { RoomRadii } from '../relax/rooms.js'
import { openUp } from '../relax/stages.js'
import { place } from './piercings.js'

/** Circles that hang together by their crossings. Its piercings and zones take no notice of any other circles. */
interface Component {
  /** The zone that it lies in. */
  home: Zone
  piercings: Piercing[]
  zones: Zone[]
}

/** A disc with a drawing in it. The parts are placed from the disc's centre, and shrunk by `scale`. */
interface Bundle extends Disc {
  scale: number
  curves: Curve[]
  parts: Bundle[]
}

/** The space kept round a drawing that lies in a zone of another. */
const PADDING = 0.5

/** Containing components come first. */
function componentsOf(piercings: readonly Piercing[]): Component[] {
  const components: Component[] = []
  const owners: { component: Component; index: number }[] = []
  for (const { set, zone, crosses } of piercings) {
    if (!crosses.length) components.push({ home: zone, piercings: [], zones: [] })
    const component = crosses.length ? owners[crosses[0]].component : components.at(-1)!
    const made = [(zone ^ component.home) | bit(set)]
    for (const circle of crosses) made.push(...made.map((one) => one | bit(piercings[circle].set)))
    component.zones.push(...made)
    owners.push({ component, index: component.piercings.length })
    component.piercings.push({ set, zone: zone ^ component.home, crosses: crosses.map((one) => owners[one].index) })
  }
  return components
}

/** Moves discs so that the least disc round them all is at the origin, and gives its radius. */
function centre(discs: Disc[]): number {
  const { x, y, r } = packEnclose(discs)
  for (const disc of discs) {
    disc.x -= x
    disc.y -= y
  }
  return r
}

const bundle = (r: number, curves: Curve[], parts: Bundle[]): Bundle => ({ x: 0, y: 0, r, scale: 1, curves, parts })

/** Packs what a zone holds: other components, and its own `room` if it is wanted. */
function pack(guests: readonly Bundle[] = [], room = 0): Bundle {
  const parts = (room ? [...guests, bundle(room, [], [])] : [...guests]).sort((a, b) => b.r - a.r)
  return bundle(parts.length > 1 ? centre(packSiblings(parts)) : (parts[0]?.r ?? 0), [], parts)
}

/** Draws a component round the `contents` of its zones. */
function surround({ piercings }: Component, contents: ReadonlyMap<Zone, Bundle>, jitter: Random): Bundle {
  if (piercings.length === 1) {
    const parts = [...contents.values()]
    const r = (parts[0]?.r ?? 0) + PADDING
    return bundle(r + PADDING, [{ x: 0, y: 0, r, set: piercings[0].set }], parts)
  }
  const { curves, rooms } = openUp(place(piercings, jitter), new Map([...contents].map(([zone, { r }]) => [zone, r])))
  const parts = rooms.map((room) => ({
    ...contents.get(room.zone)!,
    x: room.x,
    y: room.y,
    r: 0,
    scale: clearance(curves, room) / room.r,
  }))
  return bundle(centre([...curves, ...parts]) + PADDING, curves, parts)
}

function unfold({ x, y, scale, curves, parts }: Bundle, outer: Disc, into: Curve[]): Curve[] {
  const frame = { x: outer.x + outer.r * x, y: outer.y + outer.r * y, r: outer.r * scale }
  for (const curve of curves)
    into.push({ x: frame.x + frame.r * curve.x, y: frame.y + frame.r * curve.y, r: frame.r * curve.r, set: curve.set })
  for (const part of parts) unfold(part, frame, into)
  return into
}

/**
 * Gives a plan its first geometry. Components are drawn from the inside out, each round what its zones must hold,
 * so that however deep they nest, nothing gets smaller than its room.
 */
export function assemble(piercings: readonly Piercing[], radii: RoomRadii, jitter: Random): Curve[] {
  const components = componentsOf(piercings)
  if (components.length === 1) return place(piercings, jitter)
  const guests = new Map<Zone, Bundle[]>()
  for (const component of components.toReversed()) {
    const contents = new Map<Zone, Bundle>()
    for (const zone of component.zones) {
      const packed = pack(guests.get(zone | component.home), radii.get(zone | component.home))
      if (packed.r) contents.set(zone, packed)
    }
    guests.set(component.home, [surround(component, contents, jitter), ...(guests.get(component.home) ?? [])])
  }
  return unfold(pack(guests.get(OUTSIDE)), { x: 0, y: 0, r: 1 }, [])
}
