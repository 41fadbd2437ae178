/** The zone of the sets A, B and so on whose bits a number has, as a block writes it. */
export const key = (mask: number) => [...'ABCDEFGHI'].filter((_, i) => (mask >> i) & 1).join(' & ')
