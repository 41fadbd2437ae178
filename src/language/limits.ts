export const MAX_SETS = 128
export const MAX_ZONES = 512
/** Zones in one connected part, which is drawn as a whole. */
export const MAX_PART_ZONES = 256
/** Bytes of UTF-8. */
export const MAX_BLOCK_BYTES = 256 * 1024
export const MAX_DATA_BYTES = 32 * 1024 * 1024
export const MAX_PANELS = 64
/** Of all the files that a block reads, as often as its panels read them. */
export const MAX_READ_BYTES = 4 * MAX_DATA_BYTES
/** Brackets and complements inside one another in a set expression. */
export const MAX_NESTING = 64

/** Sets that may be named, before `min-size` and `sets:` leave some out. */
export const MAX_NAMED_SETS = 1024
/** Inclusive sizes above zero. Each is held against all the others. */
export const MAX_INCLUSIVE_SIZES = 8192
/** Each zone is held against all of them. */
export const MAX_DEFINITIONS = 256
/** Of placed shapes, whose zones cannot be counted until the work of finding them is done. */
export const MAX_SHAPES = 256
export const MAX_CORNERS = 4096
export const MAX_CROSSINGS = 4096
export const MAX_COLUMNS = 16_384
