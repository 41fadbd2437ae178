// Engines differ in the last bits of `Math.sin` and its kin, and a search can turn one bit into another drawing. These use
// only arithmetic and square roots, which are the same everywhere, so a figure drawn in a browser is the server's.
// Each is a Taylor series on a reduced argument, good to a few units in the last place.

const HALF_PI = Math.PI / 2
/** π/2 and ln 2 in two parts. The first has few enough bits that its product with a whole number is exact. */
const HALF_PI_HIGH = Math.floor(HALF_PI * 2 ** 30) / 2 ** 30
const HALF_PI_LOW = HALF_PI - HALF_PI_HIGH + 6.123233995736766e-17
const LN2_HIGH = Math.floor(Math.LN2 * 2 ** 30) / 2 ** 30
const LN2_LOW = Math.LN2 - LN2_HIGH + 2.3190468138462996e-17
/** Beyond this many radians, that product is no longer exact. */
const MANY_TURNS = 1e6
const ROOT_3 = Math.sqrt(3)

/** The sine of an angle plus some quarter turns. */
function turned(angle: number, quarters: number): number {
  const x = Math.abs(angle) < MANY_TURNS ? angle : angle % (2 * Math.PI)
  const count = Math.round(x / HALF_PI)
  const r = x - count * HALF_PI_HIGH - count * HALF_PI_LOW
  const z = r * r
  const quadrant = (count + quarters) & 3
  const value =
    quadrant & 1
      ? 1 -
        z *
          (1 / 2 -
            z *
              (1 / 24 -
                z *
                  (1 / 720 -
                    z *
                      (1 / 40320 -
                        z * (1 / 3628800 - z * (1 / 479001600 - z * (1 / 87178291200 - z / 20922789888000)))))))
      : r -
        r *
          z *
          (1 / 6 -
            z *
              (1 / 120 -
                z * (1 / 5040 - z * (1 / 362880 - z * (1 / 39916800 - z * (1 / 6227020800 - z / 1307674368000))))))
  return quadrant & 2 ? -value : value
}

export const sine = (angle: number): number => turned(angle, 0)
export const cosine = (angle: number): number => turned(angle, 1)

/** x + z·x/3 + z²·x/5 + …, which is the arctangent of x where z is -x², and the inverse hyperbolic one where it is x². */
function oddSeries(x: number, z: number): number {
  const tail = 1 / 15 + z * (1 / 17 + z * (1 / 19 + z * (1 / 21 + z * (1 / 23 + z * (1 / 25 + z / 27)))))
  return x + x * z * (1 / 3 + z * (1 / 5 + z * (1 / 7 + z * (1 / 9 + z * (1 / 11 + z * (1 / 13 + z * tail))))))
}

/** As `Math.atan2`, for finite numbers. */
export function atan2(y: number, x: number): number {
  const across = Math.abs(x)
  const down = Math.abs(y)
  const slope = down > across ? across / down : down === 0 ? 0 : down / across
  // Beyond a twelfth of a half turn, it is measured from a sixth.
  const isFar = slope > 2 - ROOT_3
  const near = isFar ? (slope * ROOT_3 - 1) / (slope + ROOT_3) : slope
  let angle = oddSeries(near, -near * near) + (isFar ? Math.PI / 6 : 0)
  if (down > across) angle = HALF_PI - angle
  if (x < 0) angle = Math.PI - angle
  return y < 0 || Object.is(y, -0) ? -angle : angle
}

export const acos = (x: number): number => atan2(Math.sqrt((1 - x) * (1 + x)), x)

export const hypot = (x: number, y: number): number => Math.sqrt(x * x + y * y)

/** Looking these up is several times as fast as `**`. */
const POWERS_OF_TWO = Float64Array.from({ length: 129 }, (_, i) => 2 ** (i - 64))
const twoTo = (whole: number): number => (Math.abs(whole) <= 64 ? POWERS_OF_TWO[whole + 64] : 2 ** whole)

/** Beyond this, e to the power is 0 or infinite. */
const LARGEST_EXPONENT = 750

export function exp(x: number): number {
  if (Math.abs(x) > LARGEST_EXPONENT) return x > 0 ? Infinity : 0
  const twos = Math.round(x / Math.LN2)
  const r = x - twos * LN2_HIGH - twos * LN2_LOW
  let value = 1
  for (let term = 13; term; term--) value = 1 + (value * r) / term
  return value * twoTo(twos)
}

const bits = new DataView(new ArrayBuffer(8))

/** The power of two that is nearest to a positive number, by their ratio. */
function twosIn(x: number): number {
  bits.setFloat64(0, x * Math.SQRT2)
  return (bits.getUint16(0) >> 4) - 1023
}

function logNearOne(x: number): number {
  const s = (x - 1) / (x + 1)
  return 2 * oddSeries(s, s * s)
}

export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? x : Number.NaN
  const twos = twosIn(x)
  return twos * LN2_HIGH + (logNearOne(x / twoTo(twos)) + twos * LN2_LOW)
}

/** Exact for the powers of two. */
export function log2(x: number): number {
  const twos = twosIn(x)
  return x > 0 && x < Infinity ? twos + logNearOne(x / twoTo(twos)) / Math.LN2 : log(x)
}

export const log10 = (x: number): number => log(x) / Math.LN10

/** For a positive base. */
export const power = (base: number, exponent: number): number => exp(exponent * log(base))
