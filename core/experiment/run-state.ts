import type { Vector } from "../linalg/vector.ts";
import type { Algorithm } from "../methods/algorithm.ts";
import { CountedObjective, type Run, type RunScope, type Stop } from "../methods/run.ts";
import type { Problem } from "../problems/index.ts";
import { type Random, seededRandom } from "../random.ts";
import type { PreparedRun } from "./prepare.ts";

const noMetrics = (): Record<string, unknown> => ({});

/** The runner's side of a `Run`: the same fields, all of them writable, and what can be read off them. */
export class RunState implements Run<Problem> {
  readonly problem: Problem;
  readonly algorithm: Algorithm | undefined;
  readonly objective: CountedObjective;
  readonly scope: RunScope;
  readonly stop: Stop;
  x: Vector;
  readonly series: Record<string, () => number> = {};
  readonly warnings: string[] = [];
  k = 0;
  /** The ticks of the transport so far: iterations and moves. */
  tick = 0;
  watched = false;
  value: number | undefined = undefined;
  residual = Infinity;
  persists = false;
  ending: Run["ending"] = undefined;
  violation = 0;
  conclude: Run["conclude"] = undefined;
  metrics = noMetrics;
  details: Run["details"] = noMetrics;
  private readonly seed: number;
  private stream: Random | undefined = undefined;

  constructor({ problem, start, algorithm, scope, stop, seed }: PreparedRun) {
    this.problem = problem;
    this.algorithm = algorithm;
    if (problem.kind === "analysis") this.value = NaN;
    this.objective = new CountedObjective(problem.objective);
    this.scope = scope;
    this.stop = stop;
    this.x = start.slice();
    this.seed = seed;
  }

  get random(): Random {
    this.stream ??= seededRandom(this.seed);
    return this.stream;
  }

  /** The evaluations so far, with a gradient counted as n values. */
  get cost(): number {
    const { objective, gradient } = this.objective.evaluations;
    return objective + this.problem.dimension * gradient;
  }

  currentValue(): number {
    return this.value ?? this.problem.objective.value(this.x);
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }
}
