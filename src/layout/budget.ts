/** What the searches of one block may spend in all: about three times what the dearest real data of 150 zones takes. */
const BLOCK = 1.4e6
/** What is set aside for each set, as reading a drawing back and naming its curves cannot be cut short. */
const FOR_EACH_SET = 5e3
/** However little is left, a part gets this much for each zone, which is enough for a small one. */
const FOR_EACH_ZONE = 3e3

/** A bound on the work of a whole block. Its unit is one entry of a sparse factor, and other steps are priced in that. */
export class Budget {
  private spent: number
  private limit = BLOCK

  constructor(setCount: number) {
    this.spent = FOR_EACH_SET * setCount
  }

  /** Begins a part of so many zones. */
  open(zoneCount: number): void {
    this.limit = Math.max(BLOCK, this.spent + FOR_EACH_ZONE * zoneCount)
  }

  spend(work: number): void {
    this.spent += work
  }

  /** Whether the part in hand has so much left. */
  affords(work: number): boolean {
    return this.spent + work < this.limit
  }

  /** Whether the part in hand has to make do with what it has. */
  get isSpent(): boolean {
    return !this.affords(0)
  }

  /** Whether the block can no longer afford to draw a part again. */
  get isOverdrawn(): boolean {
    return this.spent >= BLOCK
  }
}
