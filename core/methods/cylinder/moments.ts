import { scale, type Vector, zeros } from "../../linalg/vector.ts";
import type { Lifted } from "../../problems/enclose-lifting.ts";
import { Factor } from "./factor.ts";

/** A change that multiplies or divides the determinant by more than this cancels too many digits in the updates. */
const VIOLENT = 1e4;
/** Changes between rebuilds, for each coordinate. A rebuild costs as much as n changes, so this keeps it a small share. */
const CHANGES_A_COORDINATE = 25;

/** Weights w on the points, with each point's variance and leverage kept current in O(mn) a change. */
export class Moments {
  readonly lifted: Lifted;
  readonly weights: Vector;
  readonly factor: Factor;
  /** The paper's omega: a point's squared distance from the axis, measured by K^-1. It is the gradient of ln det K. */
  readonly variance: Vector;
  /** The paper's zeta: z' Szz^-1 z. */
  readonly leverage: Vector;
  /** The changes since the last rebuild. */
  age = 0;
  /** The last point in `focus`, mapped so that its products with a point are zeta_ij and omega_ij. */
  private readonly alongDual: Vector;
  private readonly acrossDual: Vector;

  constructor(lifted: Lifted, weights: Vector) {
    this.lifted = lifted;
    this.weights = weights.slice();
    this.factor = new Factor(lifted.width);
    this.variance = zeros(weights.length);
    this.leverage = zeros(weights.length);
    this.alongDual = zeros(lifted.width);
    this.acrossDual = zeros(lifted.width);
    this.rebuild();
  }

  rebuild(): void {
    this.factor.rebuild(this.lifted.rows, this.weights);
    for (let i = 0; i < this.weights.length; i++) this.measure(i);
    this.age = 0;
  }

  /** Finds one point's variance and leverage afresh, and makes it the j of `sharedLeverage`. */
  focus(j: number): void {
    const { alongDual, acrossDual, factor } = this;
    const { along, width } = this.lifted;
    this.measure(j);
    alongDual.set(acrossDual);
    factor.solveTransposed(alongDual, along);
    factor.solveTransposed(acrossDual.fill(0, 0, along), width);
  }

  /** The paper's zeta_ij. */
  sharedLeverage(i: number): number {
    const { rows, along, width } = this.lifted;
    let sum = 0;
    for (let c = 0; c < along; c++) sum += rows[i * width + c] * this.alongDual[c];
    return sum;
  }

  /** Gives point j this weight, and then divides every weight by `total`. */
  reweigh(j: number, weight: number, total: number): void {
    const { weights, variance, leverage, acrossDual, factor } = this;
    const { rows, width } = this.lifted;
    this.focus(j);
    const step = weight - weights[j];
    const growth = 1 + step * (variance[j] + leverage[j]);
    weights[j] = weight;
    scale(weights, 1 / total);
    if (!(growth > 1 / VIOLENT && growth < VIOLENT) || ++this.age > CHANGES_A_COORDINATE * width) {
      this.rebuild();
      return;
    }
    const p = step / (1 + step * leverage[j]);
    const q = step / growth;
    const pull = p * variance[j];
    for (let i = 0; i < weights.length; i++) {
      const zeta = this.sharedLeverage(i);
      let omega = 0;
      for (let c = 0, at = i * width; c < width; c++) omega += rows[at + c] * acrossDual[c];
      leverage[i] = total * (leverage[i] - p * zeta * zeta);
      variance[i] = total * (variance[i] - q * (omega * omega + zeta * (2 * omega - pull * zeta)));
    }
    factor.change(rows, j, step);
    scale(factor.lower, 1 / Math.sqrt(total));
  }

  /** All the weight goes to a point with z = 0, for k = 1. Szz is then singular, so the axis is kept as it was. */
  collapseOn(j: number): void {
    const { variance, factor } = this;
    this.measure(j);
    const ratio = variance[j];
    factor.lower[factor.lower.length - 1] *= Math.sqrt(ratio);
    for (let i = 0; i < variance.length; i++) variance[i] /= ratio;
    this.weights.fill(0)[j] = 1;
    this.age = 0;
  }

  private measure(i: number): void {
    const { rows, along, width } = this.lifted;
    const white = this.acrossDual;
    this.factor.whiten(rows, i, white);
    let leverage = 0;
    let variance = 0;
    for (let c = 0; c < along; c++) leverage += white[c] * white[c];
    for (let c = along; c < width; c++) variance += white[c] * white[c];
    this.leverage[i] = leverage;
    this.variance[i] = variance;
  }
}
