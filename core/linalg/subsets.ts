/** The least value of a convex quadratic over points with few nonzero entries, each within a bound. */
import { solveDense } from "./symmetric-solve.ts";
import { dot, largestSize, type Vector, zeros } from "./vector.ts";

/** x'Qx/2 + c'x, with Q row by row. */
export interface Quadratic {
  readonly Q: Float64Array;
  readonly c: Vector;
}

export interface Fit {
  readonly x: Vector;
  readonly value: number;
  /** Whether the conditions for a minimum on its support were seen to hold. */
  readonly settled: boolean;
}

export const MOST_SUPPORTS = 3e6;
/** Relative to the terms of the gradient. */
const STATIONARY = 1e-10;
/** Relative to its diagonal entry: a column with less than this left depends on those before it. */
const DEPENDENT = 1e-10;
const MOST_SWEEPS = 200;

/** Sweeps of coordinate descent choose the entries at the bound, and Newton steps solve for the others. */
export function fitOn({ Q, c }: Quadratic, support: readonly number[], bound: number): Fit {
  const rows = support.map((i) => new Float64Array(support.map((j) => Q[i * c.length + j])));
  const pull = new Float64Array(support.map((i) => c[i]));
  const w = zeros(support.length);
  const slope = (i: number): number => dot(rows[i], w) + pull[i];
  const clip = (entry: number): number => Math.max(-bound, Math.min(bound, entry));
  let settled = false;
  for (let sweep = 0; sweep < MOST_SWEEPS && !settled; sweep++) {
    for (let i = 0; i < w.length; i++) w[i] = clip(w[i] - (slope(i) / rows[i][i] || 0));
    if (!w.every(Number.isFinite)) break;
    const free = [...w.keys()].filter((i) => Math.abs(w[i]) < bound);
    const step = zeros(free.length);
    const block = new Float64Array(free.flatMap((i) => free.map((j) => rows[i][j])));
    if (free.length > 0) solveDense(block, new Float64Array(free.map((i) => -slope(i))), step, true);
    const share = free.reduce((least, i, k) => {
      const room = bound - Math.sign(step[k]) * w[i];
      return Math.min(least, room / Math.abs(step[k]));
    }, 1);
    for (const [k, i] of free.entries()) w[i] = clip(w[i] + share * step[k]);
    const slack = STATIONARY * largestSize(pull);
    settled = w.every(
      (entry, i) => (Math.abs(entry) < bound ? Math.abs(slope(i)) : Math.sign(entry) * slope(i)) <= slack,
    );
  }
  const x = zeros(c.length);
  for (const [k, i] of support.entries()) x[i] = w[k];
  return { x, value: w.reduce((sum, entry, i) => sum + (entry * (slope(i) + pull[i])) / 2, 0), settled };
}

export function supportCount(size: number, count: number): number {
  let ways = 1;
  for (let k = 1; k <= Math.min(count, size - count); k++) ways = (ways * (size - k + 1)) / k;
  return ways;
}

/** Goes through the supports in order. Those with the same beginning share its Cholesky factor. */
export class SubsetSearch {
  best: Fit;
  tried = 0;
  /** Whether every fit that had to be made was seen to be a minimum. */
  sound = true;
  private readonly quadratic: Quadratic;
  private readonly count: number;
  private readonly bound: number;
  private readonly support: number[] = [];
  /** At each depth: a row of the factor, and what is left of each column's curvature and slope. */
  private readonly levels: { row: Vector; bend: Vector; slope: Vector }[];

  constructor(quadratic: Quadratic, count: number, bound: number) {
    const { Q, c } = quadratic;
    [this.quadratic, this.count, this.bound] = [quadratic, Math.min(count, c.length), bound];
    this.best = { x: zeros(c.length), value: 0, settled: true };
    const bend = c.map((_, i) => Q[i * c.length + i]);
    this.levels = Array.from({ length: this.count }, () => ({ row: c.slice(), bend: bend.slice(), slope: c.slice() }));
  }

  /** Yields true when `best` has improved, and false now and then. `value` is the least with no bound, so far. */
  *search(first = 0, value = 0): Generator<boolean, void> {
    const { support, count } = this;
    const size = this.quadratic.c.length;
    const depth = support.length;
    for (let j = first; j <= size - count + depth && this.tried < MOST_SUPPORTS; j++) {
      const lower = value - this.gain(depth, j);
      support.push(j);
      if (depth + 1 < count) {
        this.eliminate(depth, j);
        yield* this.search(j + 1, lower);
      } else {
        const improved = lower < this.best.value && this.refit();
        if (++this.tried % 4096 === 0 || improved) yield improved;
      }
      support.pop();
    }
  }

  private isDependent(depth: number, j: number): boolean {
    const { Q, c } = this.quadratic;
    return !(this.levels[depth].bend[j] > DEPENDENT * Q[j * c.length + j]);
  }

  /** What column j takes off the value. Rounding hides that of a dependent column, so its supports are all fitted. */
  private gain(depth: number, j: number): number {
    const { bend, slope } = this.levels[depth];
    if (this.isDependent(depth, j)) return slope[j] === 0 ? 0 : Infinity;
    return (slope[j] * slope[j]) / (2 * bend[j]);
  }

  private eliminate(depth: number, j: number): void {
    const { Q, c } = this.quadratic;
    const { levels } = this;
    const { row, bend, slope } = levels[depth];
    const next = levels[depth + 1];
    const inverse = this.isDependent(depth, j) ? 0 : 1 / Math.sqrt(bend[j]);
    for (let i = j + 1; i < c.length; i++) {
      let entry = Q[j * c.length + i];
      for (let d = 0; d < depth; d++) entry -= levels[d].row[j] * levels[d].row[i];
      row[i] = entry * inverse;
      next.bend[i] = bend[i] - row[i] * row[i];
      next.slope[i] = slope[i] - row[i] * slope[j] * inverse;
    }
  }

  private refit(): boolean {
    const fit = fitOn(this.quadratic, this.support, this.bound);
    this.sound &&= fit.settled;
    if (!(fit.value < this.best.value)) return false;
    this.best = fit;
    return true;
  }
}
