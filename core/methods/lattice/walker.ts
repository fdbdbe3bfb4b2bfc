import type { Vector } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { Bounds } from "../../sets/set.ts";
import type { Run } from "../run.ts";
import { busy, type Steps } from "../step.ts";
import { type Height, heightOf, isLower } from "./height.ts";
import { axisOf, type Direction, directionsIn } from "./route.ts";

/** A search pauses after about this many terms of the objective: some microseconds. */
const TERMS_BETWEEN_PAUSES = 4096;
/** What a constraint, or the call of a formula, is taken to cost in terms. */
const CALL_TERMS = 16;

/** A point that moves over the lattice and looks at its neighbours. It keeps the run's answer at the lowest point so far. */
export class Walker {
  readonly x: Vector;
  readonly box: Bounds;
  readonly directions: readonly Direction[];
  /** Of x, except during a walk, which never needs it. */
  height: Height;
  /** Of the run's answer. */
  best: Height;
  /** The last move that a search made. `aside` is the second half of a diagonal one, or else 0. */
  heading: Direction = 0;
  aside: Direction = 0;
  private readonly run: Run<MinimizeProblem>;
  private readonly allowance: number;
  private pauseAt = 0;

  constructor(run: Run<MinimizeProblem>, box: Bounds) {
    const { objective, constraints, dimension } = run.problem;
    this.run = run;
    this.box = box;
    this.x = run.x.slice();
    this.directions = directionsIn(dimension);
    this.allowance = Math.ceil(TERMS_BETWEEN_PAUSES / (objective.terms + CALL_TERMS * (1 + constraints.count)));
    this.height = this.measure();
    this.best = this.height;
    this.report();
  }

  jumpTo(point: Vector): void {
    this.x.set(point);
    this.height = this.measure();
  }

  step(direction: Direction): void {
    this.x[axisOf(direction)] += Math.sign(direction);
  }

  /** Moves to the lowest of the 2n neighbours if that is lower than `bar`, and says whether it did. */
  *stepBelow(bar: Height): Steps<never, boolean> {
    const { x, directions } = this;
    const { lower, upper } = this.box;
    let lowest = bar;
    let heading = 0;
    for (let d = 0; d < directions.length; d++) {
      const direction = directions[d];
      const i = axisOf(direction);
      const here = x[i];
      if (here === (direction > 0 ? upper[i] : lower[i])) continue;
      x[i] = direction > 0 ? here + 1 : here - 1;
      const found = this.lowerThan(lowest);
      x[i] = here;
      if (found) {
        lowest = found;
        heading = direction;
      }
      if (this.pauseIsDue()) yield busy;
    }
    return this.take(heading, 0, lowest);
  }

  /** The same over the points x + s e_i + t e_j. */
  *stepDiagonallyBelow(bar: Height): Steps<never, boolean> {
    const { x } = this;
    const { lower, upper } = this.box;
    let [lowest, heading, aside] = [bar, 0, 0];
    for (let i = 0; i < x.length; i++) {
      for (let j = i + 1; j < x.length; j++) {
        for (let signs = 0; signs < 4; signs++) {
          const s = signs < 2 ? 1 : -1;
          const t = signs % 2 === 0 ? 1 : -1;
          x[i] += s;
          x[j] += t;
          const inside = x[i] >= lower[i] && x[i] <= upper[i] && x[j] >= lower[j] && x[j] <= upper[j];
          const found = inside && this.lowerThan(lowest);
          x[i] -= s;
          x[j] -= t;
          if (found) [lowest, heading, aside] = [found, s * (i + 1), t * (j + 1)];
          if (this.pauseIsDue()) yield busy;
        }
      }
    }
    return this.take(heading, aside, lowest);
  }

  private measure(): Height {
    const { objective, problem } = this.run;
    return heightOf(objective.value(this.x), problem.constraints.total(this.x));
  }

  private lowerThan(bar: Height): Height | undefined {
    const { objective, problem } = this.run;
    const value = objective.value(this.x);
    const violation = problem.constraints.total(this.x);
    return isLower(value, violation, bar) ? { value, violation } : undefined;
  }

  /** One pause falls on the limit of evaluations, so that the runner can keep to it exactly. */
  private pauseIsDue(): boolean {
    const count = this.run.objective.evaluations.objective;
    if (count < this.pauseAt) return false;
    this.pauseAt = Math.min(count + this.allowance, this.run.stop.evaluations ?? Infinity);
    return true;
  }

  private take(heading: Direction, aside: Direction, height: Height): boolean {
    if (heading === 0) return false;
    this.step(heading);
    if (aside !== 0) this.step(aside);
    this.heading = heading;
    this.aside = aside;
    this.height = height;
    if (isLower(height.value, height.violation, this.best)) {
      this.best = height;
      this.report();
    }
    return true;
  }

  private report(): void {
    const { run, best } = this;
    run.x.set(this.x);
    run.value = Number.isFinite(best.value) ? best.value : undefined;
    run.violation = best.violation === 0 ? 0 : run.problem.constraints.largest(this.x);
  }
}
