import { dot, type Vector, zeros } from "../../linalg/vector.ts";
import type { CountedObjective } from "../run.ts";
import { type Ray, strongWolfe } from "../search/wolfe.ts";
import type { BoxStep } from "./box-step.ts";
import type { Model } from "./model.ts";

/** Relative to y'y. A pair with less curvature s'y could make the model indefinite. */
const LEAST_CURVATURE = 2.2e-16;

export type Evaluator = Pick<CountedObjective, "valueAndGradient">;

interface Site {
  readonly x: Vector;
  readonly gradient: Vector;
  value: number;
}

const siteOf = (size: number): Site => ({ x: zeros(size), gradient: zeros(size), value: NaN });

/** A quasi-Newton descent, one part of a step at a time. With a `box`, `model` must be that box's own. */
export class Descent implements Ray {
  readonly model: Model;
  readonly box: BoxStep | undefined;
  here: Site;
  /** After a step, the place that it left. */
  before: Site;
  readonly direction: Vector;
  /** max |clamp(x - g) - x|, or NaN if the gradient is not finite. */
  projectedGradient = NaN;
  /** The t of the last search. */
  step = 0;
  probedValue = NaN;
  probedSlope = NaN;
  /** If it is a list, each point that a search tries is added to it. */
  tried: Vector[] | undefined = undefined;
  private trial: Site;
  private readonly objective: Evaluator;

  constructor(objective: Evaluator, size: number, model: Model, box?: BoxStep) {
    this.objective = objective;
    this.model = model;
    this.box = box;
    this.here = siteOf(size);
    this.before = siteOf(size);
    this.trial = siteOf(size);
    this.direction = zeros(size);
  }

  begin(x: Vector): void {
    const { here } = this;
    here.x.set(x);
    here.value = this.objective.valueAndGradient(here.x, here.gradient);
    this.model.forget();
    this.measure();
  }

  aim(): void {
    const { box, direction } = this;
    const { x, gradient } = this.here;
    if (!box) {
      this.model.newtonStep(gradient, direction);
      return;
    }
    box.findCauchyPoint(x, gradient);
    box.findTarget(x, gradient);
    for (let i = 0; i < x.length; i++) direction[i] = box.target[i] - x[i];
  }

  /** Searches where it has aimed, and failing that once more with an empty memory. Says whether it has moved. */
  move(): boolean {
    if (this.search()) return true;
    if (this.model.pairs === 0) return false;
    this.model.forget();
    this.aim();
    return this.search();
  }

  probe(t: number): void {
    const { box, direction, trial } = this;
    const { x } = this.here;
    const at = trial.x;
    if (!box) for (let i = 0; i < x.length; i++) at[i] = x[i] + t * direction[i];
    // x + (target - x) could miss a wall by rounding.
    else if (t === 1) at.set(box.target);
    else {
      const { lower, upper } = box.bounds;
      for (let i = 0; i < x.length; i++) at[i] = Math.min(Math.max(x[i] + t * direction[i], lower[i]), upper[i]);
    }
    trial.value = this.objective.valueAndGradient(at, trial.gradient);
    this.probedValue = trial.value;
    this.probedSlope = dot(trial.gradient, direction);
    this.tried?.push(at.slice());
  }

  /** Until the search is over, `before` holds the point that it will move to. */
  keep(): void {
    const spare = this.before;
    this.before = this.trial;
    this.trial = spare;
  }

  private search(): boolean {
    const { here: from, direction } = this;
    const longest = this.box?.room(from.x, direction);
    this.step = strongWolfe(this, from.value, dot(from.gradient, direction), longest);
    if (this.step === 0) return false;
    const to = this.before;
    this.here = to;
    this.before = from;
    const { x: s, gradient: y } = this.trial;
    let sy = 0;
    let yy = 0;
    for (let i = 0; i < s.length; i++) {
      s[i] = to.x[i] - from.x[i];
      y[i] = to.gradient[i] - from.gradient[i];
      sy += s[i] * y[i];
      yy += y[i] * y[i];
    }
    if (yy > 0 && sy > LEAST_CURVATURE * yy) this.model.learn(s, y, sy, yy);
    this.measure();
    return true;
  }

  private measure(): void {
    const { x, gradient } = this.here;
    const bounds = this.box?.bounds;
    let most = 0;
    for (let i = 0; i < x.length; i++) {
      const room = !bounds ? Infinity : gradient[i] < 0 ? bounds.upper[i] - x[i] : x[i] - bounds.lower[i];
      const size = Math.abs(gradient[i]);
      if (!(size < Infinity)) most = NaN;
      else if (size > most && room > most) most = Math.min(size, room);
    }
    this.projectedGradient = most;
  }
}
