export const MAX_SETS = 128
export const MAX_ZONES = 512
/** Zones in one connected part, which is drawn as a whole. */
export const MAX_PART_ZONES = 256
/** Bytes of UTF-8. */
export const MAX_BLOCK_BYTES = 256 * 1024
export const MAX_DATA_BYTES = 32 * 1024 * 1024
/** Brackets and complements inside one another in a set expression. */
export const MAX_NESTING = 64
