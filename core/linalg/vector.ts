export type Vector = Float64Array;

export const zeros = (length: number): Vector => new Float64Array(length);

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0, size = a.length; i < size; i++) sum += a[i] * b[i];
  return sum;
}

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

export function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) * (a[i] - b[i]);
  return Math.sqrt(sum);
}

/** out = s a + t b. `out` may be `a` or `b`. */
export function combine(out: Vector, s: number, a: Vector, t: number, b: Vector): Vector {
  for (let i = 0; i < out.length; i++) out[i] = s * a[i] + t * b[i];
  return out;
}

/** out += t a. */
export function addScaled(out: Vector, t: number, a: Vector): Vector {
  for (let i = 0; i < out.length; i++) out[i] += t * a[i];
  return out;
}

/** out *= t. */
export function scale(out: Vector, t: number): Vector {
  for (let i = 0; i < out.length; i++) out[i] *= t;
  return out;
}

/** A new vector a + t b, for pictures and other work outside a hot loop. */
export const shifted = (a: Vector, t: number, b: Vector): Vector => combine(zeros(a.length), 1, a, t, b);

/** A plain array. `Array.from` goes through an iterator and takes many times as long. */
export function toArray(a: ArrayLike<number>): number[] {
  const out: number[] = [];
  for (let i = 0; i < a.length; i++) out.push(a[i]);
  return out;
}

/** The largest absolute value of an entry. */
export function largestSize(a: Vector): number {
  let most = 0;
  for (let i = 0; i < a.length; i++) most = Math.max(most, Math.abs(a[i]));
  return most;
}
