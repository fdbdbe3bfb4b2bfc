import { dot, scale, type Vector, zeros } from "../../linalg/vector.ts";
import type { Model } from "./model.ts";

/** out += t a, and returns out'b. Most of a run is spent here, so it is one pass, and takes four entries at a time. */
function stepAndDot(out: Vector, t: number, a: Vector, b: Vector): number {
  const size = out.length;
  let sum = 0;
  let i = 0;
  for (; i < size - 3; i += 4) {
    const first = out[i] + t * a[i];
    const second = out[i + 1] + t * a[i + 1];
    const third = out[i + 2] + t * a[i + 2];
    const fourth = out[i + 3] + t * a[i + 3];
    out[i] = first;
    out[i + 1] = second;
    out[i + 2] = third;
    out[i + 3] = fourth;
    sum += first * b[i] + second * b[i + 1] + (third * b[i + 2] + fourth * b[i + 3]);
  }
  for (; i < size; i++) {
    out[i] += t * a[i];
    sum += out[i] * b[i];
  }
  return sum;
}

/** B is theta I, updated by the last few pairs. It is never formed: Nocedal's two-loop recursion applies its inverse. */
export class LimitedModel implements Model {
  readonly memory: number;
  pairs = 0;
  theta = 1;
  /** y, then s, of each pair from the oldest. Those past `pairs` are spare. */
  readonly columns: Vector[] = [];
  /** s'y of each pair. */
  readonly curvatures: Vector;
  private readonly shares: Vector;

  constructor(memory: number) {
    this.memory = memory;
    this.curvatures = zeros(memory);
    this.shares = zeros(memory);
  }

  learn(s: Vector, y: Vector, sy: number, yy: number): void {
    const { columns } = this;
    if (this.pairs === this.memory) {
      columns.push(...columns.splice(0, 2));
      this.curvatures.copyWithin(0, 1);
      this.pairs--;
    }
    const newest = this.pairs++;
    if (columns.length === 2 * newest) columns.push(zeros(s.length), zeros(s.length));
    columns[2 * newest].set(y);
    columns[2 * newest + 1].set(s);
    this.curvatures[newest] = sy;
    this.theta = yy / sy;
  }

  forget(): void {
    this.pairs = 0;
    this.theta = 1;
  }

  newtonStep(gradient: Vector, out: Vector): void {
    const { columns, curvatures, shares, pairs } = this;
    for (let i = 0; i < out.length; i++) out[i] = -gradient[i];
    if (pairs === 0) return;
    let product = dot(out, columns[2 * pairs - 1]);
    for (let i = pairs - 1; i >= 0; i--) {
      shares[i] = product / curvatures[i];
      const next = columns[i > 0 ? 2 * i - 1 : 0];
      product = stepAndDot(out, -shares[i], columns[2 * i], next);
    }
    scale(out, 1 / this.theta);
    product /= this.theta;
    for (let i = 0; i < pairs; i++) {
      const next = i + 1 < pairs ? columns[2 * i + 2] : gradient;
      product = stepAndDot(out, shares[i] - product / curvatures[i], columns[2 * i + 1], next);
    }
  }
}
