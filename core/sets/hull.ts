/** Projection onto the convex hull of points, by Wolfe, "Finding the nearest point in a polytope" (1976). */
import { ColumnBasis } from "../linalg/column-basis.ts";
import { addScaled, distance, dot, norm, shifted, type Vector, zeros } from "../linalg/vector.ts";

/** Relative to the sizes in a product: what rounding leaves of it. */
const ROUNDING = 4 * Number.EPSILON;

/**
 * Keeps the affinely independent points that held the last answer, and their factorisation, so that a nearby question
 * costs about one pass over the list. Points are known by identity and must not be changed in place; the list may be.
 */
export class HullProjector {
  /** The points of which the last answer is a convex combination, and their positive weights. */
  readonly support: Vector[] = [];
  weights: number[] = [];
  /** Of the columns (point - origin, lift), which are independent just when the points are affinely so. */
  private readonly basis = new ColumnBasis();
  private origin = zeros(0);
  private lift = 1;

  /** Moves x to the nearest point of the hull of `points`, of which there must be at least one. */
  project(points: readonly Vector[], x: Vector): void {
    const target = x.slice();
    this.resume(points, target);
    const lifted = this.lifted(target);
    this.settle(lifted);
    // The distance falls in each round, so the cap is only a guard against rounding.
    for (let round = 0; round < 20 * (points.length + x.length); round++) {
      const entering = this.mostPromising(points, this.combination(x), target);
      if (!entering || !this.admit(entering, 0)) return;
      this.settle(lifted);
      if (!this.support.includes(entering)) break;
    }
    this.combination(x);
  }

  private resume(points: readonly Vector[], target: Vector): void {
    const listed = new Set(this.support.length > 0 ? points : []);
    for (let j = this.support.length - 1; j >= 0; j--) if (!listed.has(this.support[j])) this.dismiss(j);
    if (this.support.length > 1) {
      const sum = this.weights.reduce((a, b) => a + b);
      this.weights = this.weights.map((weight) => weight / sum);
      return;
    }
    if (this.support.length === 1) this.dismiss(0);
    const distances = points.map((point) => distance(point, target));
    this.origin = points[distances.reduce((best, length, j) => (length < distances[best] ? j : best), 0)];
    this.lift = points.reduce((most, point) => Math.max(most, distance(point, this.origin)), 0) || 1;
    this.admit(this.origin, 1);
  }

  private lifted(point: Vector): Vector {
    const column = zeros(point.length + 1).fill(this.lift);
    for (let i = 0; i < point.length; i++) column[i] = point[i] - this.origin[i];
    return column;
  }

  private admit(point: Vector, weight: number): boolean {
    if (!this.basis.add(this.lifted(point), 1e3 * ROUNDING)) return false;
    this.support.push(point);
    this.weights.push(weight);
    return true;
  }

  private dismiss(index: number): void {
    this.basis.remove(index);
    this.support.splice(index, 1);
    this.weights.splice(index, 1);
  }

  private combination(out: Vector): Vector {
    out.fill(0);
    for (const [j, point] of this.support.entries()) addScaled(out, this.weights[j], point);
    return out;
  }

  /** The point that lies farthest beyond the plane through x that faces the target, if any does. */
  private mostPromising(points: readonly Vector[], x: Vector, target: Vector): Vector | undefined {
    const pull = shifted(target, -1, x);
    if (norm(pull) <= ROUNDING * norm(x)) return undefined;
    const reach = (point: Vector): number => {
      let sum = 0;
      for (let i = 0; i < x.length; i++) sum += pull[i] * (point[i] - x[i]);
      return sum;
    };
    // The support lies in that plane, so its own reach shows how much is rounding.
    let most = this.support.reduce((noise, point) => Math.max(noise, reach(point)), ROUNDING * norm(pull) * this.lift);
    const held = new Set(this.support);
    let best: Vector | undefined;
    for (const point of points) {
      const beyond = held.has(point) ? 0 : reach(point);
      if (beyond > most) [most, best] = [beyond, point];
    }
    return best;
  }

  /** The weights, of any sign, of the nearest point of the support's affine hull. */
  private affineWeights(lifted: Vector): number[] {
    const { axes } = this.basis;
    const parts = new Float64Array(axes.map((axis) => dot(axis, lifted)));
    const heights = new Float64Array(axes.map((axis) => axis[lifted.length - 1]));
    addScaled(parts, (this.lift - dot(heights, parts)) / dot(heights, heights), heights);
    const weights = this.basis.weights([...parts]);
    const sum = weights.reduce((a, b) => a + b);
    return weights.map((weight) => weight / sum);
  }

  /** Goes towards that point, dropping each point whose weight runs out on the way. */
  private settle(lifted: Vector): void {
    while (this.support.length > 1) {
      const wanted = this.affineWeights(lifted);
      let [share, leaving] = [Infinity, -1];
      for (const [j, weight] of this.weights.entries()) {
        const lasts = wanted[j] > 0 ? Infinity : weight && weight / (weight - wanted[j]);
        if (lasts < share) [share, leaving] = [lasts, j];
      }
      if (leaving < 0) {
        this.weights = wanted;
        return;
      }
      this.weights = this.weights.map((weight, j) => Math.max(0, weight + share * (wanted[j] - weight)));
      this.dismiss(leaving);
    }
    this.weights = [1];
  }
}

export const projectOntoHull = (points: readonly Vector[], x: Vector): void => new HullProjector().project(points, x);
