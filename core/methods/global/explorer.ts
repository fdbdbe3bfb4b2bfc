import type { Vector } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { Bounds } from "../../sets/set.ts";
import type { Run } from "../run.ts";

/** In terms of the objective: a few milliseconds. A shorter iteration is never interrupted. */
const LONG_WORK = 2 ** 20;
/** A scene shows at most this many points of a cloud, and fewer when they are long. */
const SHOWN = { most: 500, least: 8, entries: 2 ** 15 };

/** A global method's way to the objective. It keeps the run at the best point ever seen. */
export class Explorer {
  readonly bounds: Bounds;
  /** How many points of a cloud are worth keeping for a scene. */
  readonly shown: number;
  private readonly run: Run<MinimizeProblem>;
  private readonly effort: number;
  private best = Infinity;
  private work = 0;

  constructor(run: Run<MinimizeProblem>) {
    const { set, objective, dimension } = run.problem;
    if (!set) throw new Error("A global method was started without a box.");
    this.run = run;
    this.bounds = set.bounds;
    this.effort = objective.terms + dimension;
    this.shown = Math.min(SHOWN.most, Math.max(SHOWN.least, Math.floor(SHOWN.entries / dimension)));
  }

  /** Infinity where the objective is not finite. */
  value(x: Vector): number {
    return this.note(x, this.run.objective.value(x));
  }

  valueAndGradient(x: Vector, out: Vector): number {
    return this.note(x, this.run.objective.valueAndGradient(x, out));
  }

  beginIteration(): void {
    this.work = 0;
  }

  /** Whether it is time to yield `busy`. */
  isDue(): boolean {
    if (this.work < LONG_WORK) return false;
    this.work = 0;
    return true;
  }

  private note(x: Vector, value: number): number {
    this.work += this.effort;
    if (!Number.isFinite(value)) return Infinity;
    if (value < this.best) {
      this.best = value;
      this.run.value = value;
      this.run.x.set(x);
    }
    return value;
  }
}
