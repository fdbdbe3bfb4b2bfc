/** A certified V along a real run. */
import { combine, dot, scale, type Vector, zeros } from "../../linalg/vector.ts";
import type { Minimiser } from "./minimiser.ts";
import type { Certificate } from "./model.ts";

/** Rounding takes over below the first share of the first V, and below the second of what f* adds to V. */
const FLOOR = { first: 1e-8, optimum: 1e-9 };
/** What rounding may add to V: the first share of the V before, and the second of the sizes of x* and f*. */
const SLACK = { relative: 1e-6, absolute: 1e-13 };
/** Ratios are still counted past this many values, but the values are not kept. */
const MOST_KEPT = 100_000;

const totalSize = (entries: readonly number[]): number => entries.reduce((sum, entry) => sum + Math.abs(entry), 0);

export class Energy {
  /** V at k = degree, degree + period, and so on. */
  readonly values: number[] = [];
  /** The ratios counted, and the largest of them for each gradient. */
  steps = 0;
  largestRatio = NaN;
  /** The first k at which V did what no function of the class allows. */
  breach: number | undefined = undefined;
  private readonly certificate: Certificate;
  private readonly period: number;
  private readonly minimiser: Minimiser;
  private readonly L: number;
  private readonly slack: number;
  /** Newest first. */
  private readonly positions: Vector[] = [];
  private readonly gradients: Vector[] = [];
  private readonly gaps: number[] = [];
  private last = NaN;
  private floor: number;

  constructor(certificate: Certificate, period: number, minimiser: Minimiser, L: number) {
    this.certificate = certificate;
    this.period = period;
    this.minimiser = minimiser;
    this.L = L;
    const offset = (Math.abs(minimiser.value) * totalSize(certificate.p)) / L;
    this.floor = FLOOR.optimum * offset;
    this.slack = SLACK.absolute * (offset + totalSize(certificate.P.flat()) * dot(minimiser.x, minimiser.x));
  }

  /** Takes in x_k, with the gradient and the value at y_k. */
  observe(k: number, x: Vector, gradient: Vector, value: number): void {
    if (this.last <= this.floor || k % this.period !== 0) return;
    const { positions, gradients, gaps, minimiser, L } = this;
    const { length } = this.certificate.p;
    const spare = (held: Vector[]): Vector => (held.length === length && held.pop()) || zeros(x.length);
    positions.unshift(combine(spare(positions), 1, x, -1, minimiser.x));
    const slope = spare(gradients);
    slope.set(gradient);
    gradients.unshift(scale(slope, 1 / L));
    if (gaps.unshift((value - minimiser.value) / L) > length) gaps.pop();
    if (gaps.length === length) this.count(k, this.current());
  }

  private current(): number {
    const { P, p } = this.certificate;
    const vectors = [...this.positions, ...this.gradients];
    let sum = p.reduce((total, weight, j) => total + weight * this.gaps[j], 0);
    for (let a = 0; a < vectors.length; a++)
      for (let b = 0; b <= a; b++) sum += (a === b ? 1 : 2) * P[a][b] * dot(vectors[a], vectors[b]);
    return sum;
  }

  private count(k: number, value: number): void {
    const { last, period } = this;
    if (!Number.isFinite(value)) return;
    if (this.values.length === 0) {
      this.floor = Math.max(this.floor, FLOOR.first * value);
      if (value < -this.slack) this.breach = k;
    } else {
      const ratio = Math.max(0, value / last) ** (1 / period);
      this.largestRatio = this.steps++ === 0 ? ratio : Math.max(ratio, this.largestRatio);
      const allowed = this.slack + SLACK.relative * last;
      if (value < -allowed || value > this.certificate.rate ** (2 * period) * last + allowed) this.breach ??= k;
    }
    this.last = value;
    if (this.values.length < MOST_KEPT) this.values.push(value);
  }
}
