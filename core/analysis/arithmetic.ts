/** The numbers that a model is built in: doubles for the solver, and exact fractions for the proof. */

export interface Arithmetic<T> {
  /** Every finite double is a fraction, so nothing is lost here. */
  of(value: number): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  sign(a: T): number;
}

export const doubles: Arithmetic<number> = {
  of: (value) => value,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  sign: Math.sign,
};

/** `odd` is positive, and the number is top 2^power / odd. Doubles add and multiply in this form with no division at all. */
export interface Fraction {
  readonly top: bigint;
  readonly power: number;
  readonly odd: bigint;
}

function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first < 0n ? -first : first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

function add(a: Fraction, b: Fraction): Fraction {
  if (a.top === 0n || b.top === 0n) return a.top === 0n ? b : a;
  const power = Math.min(a.power, b.power);
  const shared = a.odd === b.odd ? a.odd : gcd(a.odd, b.odd);
  const [forA, forB] = [b.odd / shared, a.odd / shared];
  return {
    top: ((a.top * forA) << BigInt(a.power - power)) + ((b.top * forB) << BigInt(b.power - power)),
    power,
    odd: a.odd * forA,
  };
}

const multiply = (a: Fraction, b: Fraction): Fraction => ({
  top: a.top * b.top,
  power: a.power + b.power,
  odd: a.odd * b.odd,
});

export const fractions: Arithmetic<Fraction> = {
  of(value) {
    if (!Number.isFinite(value)) throw new RangeError(`${value} is not a fraction.`);
    let [top, power] = [value, 0];
    for (; !Number.isInteger(top); power--) top *= 2;
    return { top: BigInt(top), power, odd: 1n };
  },
  add,
  subtract: (a, b) => add(a, { ...b, top: -b.top }),
  multiply,
  divide(a, b) {
    if (b.top === 0n) throw new RangeError("Division by zero.");
    let [odd, power] = [b.top < 0n ? -b.top : b.top, -b.power];
    for (; (odd & 1n) === 0n; power--) odd >>= 1n;
    return multiply(a, { top: b.top < 0n ? -b.odd : b.odd, power, odd });
  },
  sign: ({ top }) => (top > 0n ? 1 : top < 0n ? -1 : 0),
};

/** Whether a symmetric matrix is positive definite, decided exactly by the signs of its leading minors (Bareiss). */
export function isPositiveDefinite(matrix: readonly (readonly Fraction[])[]): boolean {
  const entries = matrix.flat();
  const power = entries.reduce((least, entry) => Math.min(least, entry.power), 0);
  const odd = entries.reduce((common, entry) => (common / gcd(common, entry.odd)) * entry.odd, 1n);
  const rows = matrix.map((row) => row.map((entry) => (entry.top * (odd / entry.odd)) << BigInt(entry.power - power)));
  let previous = 1n;
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows[k][k];
    if (pivot <= 0n) return false;
    for (let i = k + 1; i < rows.length; i++) {
      for (let j = i; j < rows.length; j++) rows[i][j] = (pivot * rows[i][j] - rows[k][i] * rows[k][j]) / previous;
    }
    previous = pivot;
  }
  return true;
}
