/** From a pair (z, w) to a hyperplane between it and every solution. */
import { addScaled, combine, dot, scale, type Vector, zeros } from "../../linalg/vector.ts";
import type { Halves } from "./halves.ts";
import type { Solver, Subproblem } from "./solvers.ts";

export interface Steps {
  readonly step: number;
  readonly secondStep: number;
  readonly coupling: number;
}

/** `sum` plus a subproblem's share of the hyperplane's function. */
function withPairing(sum: number, { centre, point, slope, base }: Subproblem): number {
  let total = sum;
  for (let i = 0; i < point.length; i++) total += (centre[i] - point[i]) * (slope[i] - base[i]);
  return total;
}

export class Separator {
  readonly first: Subproblem;
  readonly second: Subproblem;
  /** The normal (u, v), laid out as a pair is. */
  readonly normal: Vector;
  /** The hyperplane's function at the pair. */
  phi = 0;
  residual = NaN;
  squaredNormal = 0;
  private readonly halves: Halves;
  private readonly solvers: readonly [Solver, Solver];
  private readonly image: Vector;

  constructor(halves: Halves, first: Subproblem, second: Subproblem, solvers: readonly [Solver, Solver]) {
    [this.halves, this.first, this.second, this.solvers] = [halves, first, second, solvers];
    this.normal = zeros(halves.g.size + halves.f.size);
    this.image = zeros(halves.f.size);
  }

  get enlargement(): number {
    return this.first.error + this.second.error;
  }

  separate(pair: Vector, { step, secondStep, coupling }: Steps, counted: boolean): void {
    const { first, second, image, normal } = this;
    const { G, g } = this.halves;
    const [z, w] = [pair.subarray(0, g.size), pair.subarray(g.size)];
    first.centre.set(z);
    G.adjoint(w, first.base);
    scale(first.base, -1);
    first.step = step;
    this.solvers[0](counted);
    G.apply(z, second.centre);
    G.apply(first.point, image);
    second.base.set(w);
    combine(second.shift, coupling, image, -coupling, second.centre);
    second.step = secondStep;
    this.solvers[1](counted);

    const [u, v] = [normal.subarray(0, g.size), normal.subarray(g.size)];
    G.adjoint(second.slope, u);
    addScaled(u, 1, first.slope);
    combine(v, 1, second.point, -1, image);
    this.phi = withPairing(withPairing(-this.enlargement, first), second);
    const [across, up] = [dot(u, u), dot(v, v)];
    this.squaredNormal = across + up;
    this.residual = Math.sqrt(Math.max(across, up));
  }

  /** out = the pair, moved `relaxation` times the way to the hyperplane. Returns the multiple of the normal taken. */
  project(pair: Vector, relaxation: number, out: Vector): number {
    if (this.squaredNormal === 0) {
      out.set(this.first.point);
      out.set(this.second.slope, this.halves.g.size);
      return 0;
    }
    const weight = (relaxation * Math.max(this.phi, 0)) / this.squaredNormal;
    combine(out, 1, pair, -weight, this.normal);
    return weight;
  }
}
