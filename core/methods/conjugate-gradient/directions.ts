/** The recurrence of nonlinear conjugate gradients. As in Das Gupta's thesis, d points uphill and is subtracted. */
import { restartsAfter } from "../../analysis/conjugate-gradient/guarantees.ts";
import { combine, dot, type Vector, zeros } from "../../linalg/vector.ts";
import type { Turning, Variant } from "./family.ts";
import { LineWalker, type Slopes } from "./line.ts";

/** Of the next gradient, the last one, the change between them and the last direction. */
type Formula = (next: Vector, last: Vector, change: Vector, d: Vector) => number;

const BETAS: Readonly<Record<Variant, Formula>> = {
  "polak-ribiere": (next, last, change) => dot(next, change) / dot(last, last),
  "fletcher-reeves": (next, last) => dot(next, next) / dot(last, last),
  "hestenes-stiefel": (next, _, change, d) => -dot(next, change) / dot(d, change),
  "dai-yuan": (next, _, change, d) => -dot(next, next) / dot(d, change),
  "conjugate-descent": (next, last, _, d) => dot(next, next) / dot(d, last),
  steepest: () => 0,
};

export class ConjugateDirections {
  readonly gradient: Vector;
  readonly direction: Vector;
  value: number;
  step = 0;
  beta = 0;
  private readonly objective: Slopes;
  private readonly x: Vector;
  private readonly turning: Turning;
  private readonly walker: LineWalker;
  private readonly last: Vector;
  private readonly change: Vector;

  /** It works in place on x. */
  constructor(objective: Slopes, x: Vector, turning: Turning) {
    [this.objective, this.x, this.turning] = [objective, x, turning];
    [this.gradient, this.last, this.change] = [1, 2, 3].map(() => zeros(x.length));
    this.walker = new LineWalker(objective, x.length);
    this.value = objective.gradient(x, this.gradient);
    this.direction = this.gradient.slice();
  }

  /** |d|^2/|g|^2. */
  get ratio(): number {
    const squared = dot(this.gradient, this.gradient);
    return squared > 0 ? dot(this.direction, this.direction) / squared : 1;
  }

  /** Begins along `first`, rescaled so that <g, d> = |g|^2. Says whether that can be done. */
  aim(first: readonly number[]): boolean {
    const given = Float64Array.from(first);
    const share = dot(this.gradient, this.gradient) / dot(this.gradient, given);
    if (Number.isFinite(share)) combine(this.direction, share, given, 0, given);
    return Number.isFinite(share);
  }

  search(): void {
    this.step = this.walker.walk(this.x, this.value, this.gradient, this.direction);
    this.last.set(this.gradient);
    this.value = this.objective.gradient(this.x, this.gradient);
  }

  /** Chooses the beta that ends step k. */
  mix(k: number): void {
    const { gradient, last, direction, turning } = this;
    const beta = BETAS[turning.variant](gradient, last, combine(this.change, 1, gradient, -1, last), direction);
    // A search that did not move would be repeated for ever along much the same direction.
    const afresh = restartsAfter({ restart: turning.restart ?? Infinity }, k) || this.step === 0;
    this.beta = afresh || !Number.isFinite(beta) ? 0 : beta;
  }

  turn(): void {
    combine(this.direction, 1, this.gradient, this.beta, this.direction);
  }
}
