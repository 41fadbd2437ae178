/** The distances, in px, by which labels are spaced and read. */
export const GAP = {
  /** Two places or distances that differ by less look the same. */
  unseen: 1,
  /** Things this far apart do not touch. */
  tight: 2.5,
  /** Things this far apart are plainly separate. */
  clear: 5,
  /** A name nearer than this to a text reads as its heading. */
  heading: 10,
  /** More room than this is no better. */
  ample: 14,
  /** Beyond this, a name no longer seems to belong with a curve or a text. */
  far: 80,
}
