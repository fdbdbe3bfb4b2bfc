/** Douglas-Rachford splitting between f and the squared distance to a set: Algorithm 3 of the thesis. */
import { combine, distance, type Vector, zeros } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { proximalOf } from "../../proximal/index.ts";
import type { ProximalMap } from "../../proximal/proximal.ts";
import type { Run } from "../run.ts";
import type { Ending } from "../step.ts";
import { projectionOf } from "./family.ts";

/** The objective's proximal map, with each call counted as a gradient, or why there is none. */
export function countedProximal({ problem, objective }: Run, step: number): ProximalMap | Ending {
  const prox = proximalOf(problem.objective, problem.dimension, step);
  if (!prox) {
    const message = `The objective curves down too steeply for a step of ${numeral(step)}. Take one under 1/L.`;
    return { status: "failed", message };
  }
  return (z, out) => {
    objective.evaluations.gradient++;
    prox(z, out);
  };
}

export class Splitting {
  readonly z: Vector;
  readonly x: Vector;
  readonly t: Vector;
  readonly u: Vector;
  readonly y: Vector;
  /** At 0 the constraint is hard, and the iteration is ADMM. */
  penalty = 0;
  /** |x - y|. */
  residual = Infinity;
  private readonly prox: ProximalMap;
  private readonly nearest: (x: Vector) => void;
  private readonly step: number;
  private readonly kappa: number;

  constructor(run: Run, prox: ProximalMap, start: Vector, step: number, ridge: number) {
    [this.z, this.x, this.y, this.u] = [start.slice(), start.slice(), start.slice(), start.slice()];
    this.t = zeros(start.length);
    [this.prox, this.nearest, this.step, this.kappa] = [prox, projectionOf(run.problem), step, 1 / (1 + ridge * step)];
    this.nearest(this.u);
  }

  get theta(): number {
    return this.penalty / (this.step * this.kappa + this.penalty);
  }

  fit(): void {
    this.prox(this.z, this.x);
  }

  reflect(): void {
    combine(this.t, 2 * this.kappa, this.x, -this.kappa, this.z);
  }

  project(): void {
    this.u.set(this.t);
    this.nearest(this.u);
  }

  blend(): void {
    const { theta } = this;
    combine(this.y, theta, this.t, 1 - theta, this.u);
    this.residual = distance(this.x, this.y);
  }

  update(): void {
    const { x, y, z } = this;
    for (let i = 0; i < z.length; i++) z[i] += y[i] - x[i];
  }

  /** Every phase, with no pause. */
  pass(): void {
    this.fit();
    this.reflect();
    this.project();
    this.blend();
    this.update();
  }
}

export const RUNAWAY: Ending = {
  status: "diverged",
  message: "the iterates are no longer finite; the objective may have no lower bound off the set",
};
