/** The normal law that CMA-ES adapts, with the default rates of Hansen, "The CMA Evolution Strategy: A Tutorial". */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { addScaled, combine, dot, norm, scale, toArray, type Vector, zeros } from "../../linalg/vector.ts";

/** Relative to the largest. A smaller eigenvalue of the covariance is rounding. */
const LEAST_EIGENVALUE = 1e-16;

function ratesFor(n: number, size: number) {
  const logs = zeros(Math.floor(size / 2)).map((_, i) => Math.log((size + 1) / 2) - Math.log(i + 1));
  const weights = scale(logs, 1 / logs.reduce((sum, entry) => sum + entry));
  const effective = 1 / dot(weights, weights);
  const stepPath = (effective + 2) / (n + effective + 5);
  const rankOne = 2 / ((n + 1.3) ** 2 + effective);
  return {
    weights,
    effective,
    stepPath,
    damping: 1 + 2 * Math.max(0, Math.sqrt((effective - 1) / (n + 1)) - 1) + stepPath,
    shapePath: (4 + effective / n) / (n + 4 + (2 * effective) / n),
    rankOne,
    rankMu: Math.min(1 - rankOne, (2 * (effective - 2 + 1 / effective)) / ((n + 2) ** 2 + effective)),
    usualLength: Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n)),
  };
}

/** The law of a step sigma y, where y is normal with covariance C. */
export class CmaLaw {
  sigma: number;
  /** The eigenvectors of C, each as long as its deviation. */
  readonly axes: Vector[];
  /** The weighted mean of the last steps y that it learnt from. */
  readonly shift: Vector;
  /** How many of the best steps it learns from. */
  readonly parents: number;
  private readonly rates: ReturnType<typeof ratesFor>;
  /** The lower triangle of C. */
  private readonly covariance: Vector[];
  private readonly stepPath: Vector;
  private readonly shapePath: Vector;
  private generations = 0;
  private stale = 0;

  constructor(dimension: number, size: number, sigma: number) {
    const unit = (length: number, i: number): Vector => zeros(length).fill(1, i, i + 1);
    this.sigma = sigma;
    this.rates = ratesFor(dimension, size);
    this.parents = this.rates.weights.length;
    this.axes = Array.from({ length: dimension }, (_, i) => unit(dimension, i));
    this.covariance = this.axes.map((_, i) => unit(i + 1, i));
    this.shift = zeros(dimension);
    this.stepPath = zeros(dimension);
    this.shapePath = zeros(dimension);
  }

  deviation(coordinate: number): number {
    return this.sigma * Math.sqrt(this.covariance[coordinate][coordinate]);
  }

  /** `ranked` are the steps y, the best first. */
  learn(ranked: readonly Vector[]): void {
    const { shift, stepPath, shapePath, covariance, rates } = this;
    const { weights, effective, rankOne, rankMu, usualLength } = rates;
    const n = shift.length;
    shift.fill(0);
    for (let rank = 0; rank < weights.length; rank++) addScaled(shift, weights[rank], ranked[rank]);

    const gain = (rate: number): number => Math.sqrt(rate * (2 - rate) * effective);
    scale(stepPath, 1 - rates.stepPath);
    for (const axis of this.axes)
      addScaled(stepPath, (gain(rates.stepPath) * dot(axis, shift)) / norm(axis) ** 3, axis);
    const length = norm(stepPath) / usualLength;
    const warmth = Math.sqrt(1 - (1 - rates.stepPath) ** (2 * ++this.generations));
    const steady = length / warmth < 1.4 + 2 / (n + 1);
    combine(shapePath, 1 - rates.shapePath, shapePath, steady ? gain(rates.shapePath) : 0, shift);

    const kept = 1 - rankOne - rankMu + (steady ? 0 : rankOne * rates.shapePath * (2 - rates.shapePath));
    for (let i = 0; i < n; i++) {
      const row = combine(covariance[i], kept, covariance[i], rankOne * shapePath[i], shapePath);
      for (let rank = 0; rank < weights.length; rank++) {
        addScaled(row, rankMu * weights[rank] * ranked[rank][i], ranked[rank]);
      }
    }
    // A clamped step can be far longer than the law would draw, so the growth is capped.
    this.sigma *= Math.exp(Math.min(1, (rates.stepPath / rates.damping) * (length - 1)));
    if (++this.stale * 10 * n * (rankOne + rankMu) >= 1) this.findAxes();
  }

  private findAxes(): void {
    const { covariance, axes } = this;
    this.stale = 0;
    if (!covariance.every((row) => row.every(Number.isFinite))) return;
    const whole = axes.map((axis, i) => toArray(axis).map((_, j) => covariance[Math.max(i, j)][Math.min(i, j)]));
    const found = new EigenvalueDecomposition(new Matrix(whole), { assumeSymmetric: true });
    const { realEigenvalues: values, eigenvectorMatrix: vectors } = found;
    const least = LEAST_EIGENVALUE * Math.max(...values);
    for (const [j, axis] of axes.entries()) {
      const deviation = Math.sqrt(Math.max(values[j], least));
      for (let i = 0; i < axis.length; i++) axis[i] = deviation * vectors.get(i, j);
    }
  }
}
