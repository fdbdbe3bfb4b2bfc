import { dot, type Vector, zeros } from "../../linalg/vector.ts";
import type { Bounds } from "../../sets/set.ts";
import type { Run } from "../run.ts";

/** The function that is being minimised. It need not be the problem's own: some methods add a term, or project with it. */
export interface Smooth {
  value(x: Vector): number;
  /** Counts a gradient alone, though it gives the value too. */
  gradient(x: Vector, out: Vector): number;
  valueAndGradient(x: Vector, out: Vector): number;
  /** Only for a quadratic. */
  readonly hessianTimes?: (x: Vector, v: Vector, out: Vector) => void;
  /** Whether it is convex by its form, so that a line search need not look for other valleys. */
  readonly convex: boolean;
}

/** The run's objective, with its evaluations counted. */
export function smoothOf({ objective, problem }: Pick<Run, "objective" | "problem">): Smooth {
  return {
    value: (x) => objective.value(x),
    gradient: (x, out) => objective.gradient(x, out),
    valueAndGradient: (x, out) => objective.valueAndGradient(x, out),
    hessianTimes: problem.objective.quadratic ? problem.objective.hessianTimes : undefined,
    convex: problem.objective.convex ?? false,
  };
}

/** The line on which a step rule chooses: x + t d, for t from 0 to `longest`. */
export class Segment {
  readonly smooth: Smooth;
  readonly x: Vector;
  /** At x. */
  readonly gradient: Vector;
  value = NaN;
  readonly direction: Vector;
  longest = 1;
  /** Minus the slope at t = 0. */
  descent = 0;
  /** The step that f was last evaluated at, with the value there, so that the step that is taken need not be evaluated again. */
  triedStep = NaN;
  triedValue = NaN;
  private readonly bounds: Bounds | undefined;
  private readonly trial: Vector;

  constructor(smooth: Smooth, x: Vector, bounds?: Bounds) {
    this.smooth = smooth;
    this.x = x;
    this.bounds = bounds;
    [this.gradient, this.direction, this.trial] = [zeros(x.length), zeros(x.length), zeros(x.length)];
  }

  /** Call it once `direction` is filled in. */
  aim(longest: number): void {
    this.longest = longest;
    this.descent = -dot(this.gradient, this.direction);
    this.triedStep = NaN;
  }

  /** Undoes what rounding has put outside the set's bounds. An entry of -1e-17 would be outside the domain of x^1.5. */
  confine(point: Vector): Vector {
    if (!this.bounds) return point;
    const { lower, upper } = this.bounds;
    for (let i = 0; i < point.length; i++) {
      if (point[i] < lower[i]) point[i] = lower[i];
      else if (point[i] > upper[i]) point[i] = upper[i];
    }
    return point;
  }

  /** `out` may be x itself. */
  pointAt(t: number, out: Vector = this.trial): Vector {
    const { x, direction } = this;
    for (let i = 0; i < x.length; i++) out[i] = x[i] + t * direction[i];
    return this.confine(out);
  }

  valueAt(t: number): number {
    this.triedStep = t;
    this.triedValue = this.smooth.value(this.pointAt(t));
    return this.triedValue;
  }
}

/** Two values of f this near are the same up to rounding. */
export const roundingOf = (a: number, b: number): number => 8 * Number.EPSILON * Math.max(1, Math.abs(a), Math.abs(b));
