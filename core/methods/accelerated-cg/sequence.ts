import { combine, type Vector, zeros } from "../../linalg/vector.ts";
import type { Scope } from "../../params.ts";
import { type Bounds, clamp } from "../../sets/set.ts";
import type { Smooth } from "../frank-wolfe/segment.ts";
import type { Projection } from "./projections.ts";

export interface Tuning extends Scope {
  readonly theta: number;
}

/**
 * The accelerated sequence of Lemma 3.2. The paper's weight A_k grows without end and would overflow, so z is kept
 * divided by it, and sigma is 1/A_k.
 */
export class Sequence {
  /** Where the gradient was taken, the model's lowest point, its projection, and the point that is proposed. */
  readonly y: Vector;
  readonly free: Vector;
  readonly w: Vector;
  readonly proposal: Vector;
  /** Where it last began, and the steps since. */
  readonly origin: Vector;
  steps = 0;
  readonly tuning: Tuning;
  private readonly z: Vector;
  private sigma = 1;
  private readonly gradient: Vector;
  private readonly smooth: Smooth;
  private readonly project: Projection;
  private readonly bounds: Bounds;

  constructor(smooth: Smooth, project: Projection, bounds: Bounds, tuning: Tuning) {
    const blank = (): Vector => zeros(bounds.lower.length);
    [this.y, this.free, this.w, this.proposal] = [blank(), blank(), blank(), blank()];
    [this.origin, this.z, this.gradient] = [blank(), blank(), blank()];
    [this.smooth, this.project, this.bounds, this.tuning] = [smooth, project, bounds, tuning];
  }

  /** Like `advance`, it says whether the gradient was finite. If it was not, the model stays as it was. */
  begin(from: Vector): boolean {
    this.y.set(from);
    if (!this.measure()) return false;
    this.origin.set(this.y);
    combine(this.z, this.tuning.L, this.y, -1, this.gradient);
    [this.sigma, this.steps] = [1, 0];
    this.settle();
    this.proposal.set(this.w);
    return true;
  }

  advance(x: Vector): boolean {
    const { y, z, w, gradient, bounds } = this;
    const { mu, theta } = this.tuning;
    clamp(combine(y, 1 / (1 + theta), x, theta / (1 + theta), w), bounds);
    if (!this.measure()) return false;
    for (let i = 0; i < z.length; i++) z[i] = (1 - theta) * z[i] + theta * (mu * y[i] - gradient[i]);
    this.sigma *= 1 - theta;
    this.steps++;
    this.settle();
    clamp(combine(this.proposal, 1 - theta, x, theta, w), bounds);
    return true;
  }

  private measure(): boolean {
    return Number.isFinite(this.smooth.gradient(this.y, this.gradient)) && this.gradient.every(Number.isFinite);
  }

  private settle(): void {
    const { free, w, z } = this;
    const { L, mu } = this.tuning;
    const bend = mu + (L - mu) * this.sigma;
    for (let i = 0; i < z.length; i++) free[i] = z[i] / bend;
    w.set(free);
    this.project(w);
    clamp(w, this.bounds);
  }
}
