import type { Objective } from "../functions/function.ts";
import type { Vector } from "../linalg/vector.ts";
import type { Scope } from "../params.ts";
import type { Problem } from "../problems/index.ts";
import type { MinimizeProblem } from "../problems/minimize.ts";
import type { Random } from "../random.ts";
import type { Algorithm } from "./algorithm.ts";
import type { Ending } from "./step.ts";

export interface Stop {
  readonly iterations: number;
  /** 0 means that only the other rules stop the run. */
  readonly tolerance: number;
  readonly target?: number;
  /** A target this far above the problem's optimum, where that is known. */
  readonly accuracy?: number;
  /** A gradient counts as n objective values. */
  readonly evaluations?: number;
  readonly seconds?: number;
}

export interface Evaluations {
  objective: number;
  gradient: number;
}

/** The objective, with a count of every call. */
export class CountedObjective {
  readonly evaluations: Evaluations;
  private readonly plain: Objective;

  constructor(plain: Objective, evaluations: Evaluations = { objective: 0, gradient: 0 }) {
    this.plain = plain;
    this.evaluations = evaluations;
  }

  /** A term of the objective, whose calls go into the same count. */
  part(term: Objective): CountedObjective {
    return new CountedObjective(term, this.evaluations);
  }

  value(x: Vector): number {
    this.evaluations.objective++;
    return this.plain.value(x);
  }

  /** Counts a gradient alone. The value comes with it, for checks and pictures but not for the method's decisions. */
  gradient(x: Vector, out: Vector): number {
    this.evaluations.gradient++;
    return this.plain.gradient(x, out);
  }

  valueAndGradient(x: Vector, out: Vector): number {
    this.evaluations.objective++;
    return this.gradient(x, out);
  }
}

/** L and mu as this run takes them. */
export interface RunScope extends Scope {
  /** Whether they hold everywhere, by derivation or on the user's word, and are not a guess made at the start. */
  readonly known: boolean;
  /** Whether the objective is convex, by derivation or because the user gave mu. */
  readonly convex: boolean;
}

/** What a finished run can give beyond its result. A family adds its entries from its own folder, with `declare module`. */
// biome-ignore lint/suspicious/noEmptyInterface: the families fill it in.
export interface RunDetails {}

/** What a method and the runner share. The method keeps it current, and the runner reads it after each step. */
export interface Run<P extends Problem = MinimizeProblem> {
  readonly problem: P;
  /** The algorithm that a question asks about, if it names one. */
  readonly algorithm: Algorithm | undefined;
  readonly objective: CountedObjective;
  readonly scope: RunScope;
  readonly stop: Stop;
  readonly random: Random;
  /** The iterations finished so far. */
  readonly k: number;
  /** Whether the coming steps are on show. It must never change what the method computes. */
  readonly watched: boolean;

  /** The answer so far. It begins as a copy of the start. Only an analysis, or a problem that `resizes`, may replace it. */
  x: Vector;
  /** f(x), for a method that keeps it current. Left undefined, the runner evaluates it when it must, uncounted. */
  value: number | undefined;
  /** What `stop.tolerance` is compared with. */
  residual: number;
  /** Whether it goes on however small the residual is, as a global method does at a stationary point. */
  persists: boolean;
  /** Set before an iteration is yielded, it ends the run there, ahead of the runner's own rules. */
  ending: Ending | undefined;
  /** The largest error in a constraint at x. */
  violation: number;
  /** Numbers for the trace to keep at each tick, by the names of the method's `series`. Set them before `started`. */
  readonly series: Record<string, () => number>;
  /** Called when the run has ended, however it did, for a method that tidies x and its value before they are returned. */
  conclude: (() => void) | undefined;
  /** Called once, when the run has ended, and describes the returned x. */
  metrics: () => Record<string, unknown>;
  /** Like `metrics`, but only for the page and for exports: it is no part of the result, and a sweep never calls it. */
  details: () => Partial<RunDetails>;
  /** The same warning counts once. */
  warn(message: string): void;
}
