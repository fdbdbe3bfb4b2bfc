/** What the page needs to know of a prepared experiment, as plain data that can leave a worker. */
import type { Curvature } from "../functions/function.ts";
import type { Vector } from "../linalg/vector.ts";
import { methods } from "../methods/index.ts";
import type { Interval, PhaseDeclaration } from "../methods/method.ts";
import type { Stop } from "../methods/run.ts";
import { evaluateIn, type Given, type Scope } from "../params.ts";
import { landmarkOf } from "../pictures/landmark.ts";
import type { ProblemSpec } from "../problems/index.ts";
import type { Optimum, Window } from "../problems/preset.ts";
import type { Bounds } from "../sets/set.ts";
import { type Defaults, defaultsOf } from "./defaults.ts";
import { misfitOf, type Prepared, type PreparedRun } from "./prepare.ts";
import { scopeOf } from "./scope.ts";

export interface ProblemPlan {
  readonly kind: "minimize";
  /** The problem's fields, with its preset written out. */
  readonly spec: ProblemSpec;
  readonly dimension: number;
  readonly latex: string;
  readonly constraints: readonly string[];
  readonly lettered: boolean;
  readonly integer: boolean;
  readonly start: Vector;
  readonly starts: readonly (readonly number[])[];
  readonly bounds: Bounds | undefined;
  readonly curvature: Curvature | undefined;
  readonly optimum: Optimum | undefined;
  /** A minimiser near the start, to frame pictures around. */
  readonly landmark: Vector | undefined;
  readonly window: Window | undefined;
}

export interface RunPlan {
  readonly method: string;
  /** Its label, or else its method's name, told apart from any twin. */
  readonly name: string;
  /** Each parameter as it was read; one that varies is given at k = 0. */
  readonly values: Given;
  readonly ranges: Readonly<Record<string, Interval>>;
  readonly covered: Readonly<Record<string, Interval | undefined>>;
  readonly phases: Readonly<Record<string, PhaseDeclaration>>;
  /** The name of the theorem's bound in its trace, if it has one. */
  readonly bound: string | undefined;
  /** What a tick is called, if it is not an iteration. */
  readonly tick: string | undefined;
  readonly stop: Stop;
  readonly misfit: string | undefined;
}

export interface Plan {
  readonly problem: ProblemPlan;
  readonly runs: readonly RunPlan[];
  /** For each method that does not fit this problem, the reason. */
  readonly misfits: Readonly<Record<string, string | undefined>>;
  readonly defaults: Defaults;
}

const ignore = (): void => {};

function sliderRanges({ method }: PreparedRun, scope: Scope): Record<string, Interval> {
  const ranges: Record<string, Interval> = {};
  for (const [name, { control }] of Object.entries(method.params)) {
    if (control.type !== "number" || !control.range) continue;
    const [low, high] = control.range.map((end) => (typeof end === "number" ? end : Number(evaluateIn(end, scope))));
    if (low < high && Number.isFinite(high - low)) ranges[name] = [low, high];
  }
  return ranges;
}

function planRun({ experiment, runs }: Prepared, run: PreparedRun, index: number): RunPlan {
  const { method, problem, values, misfit } = run;
  // A scope of its own, so that finding L for a slider does not add a warning to the run.
  const scope = scopeOf(problem, experiment.runs[index].params ?? {}, `runs.${index}.params`, ignore);
  const lines = Object.entries({ ...method.phases, ...(!misfit && method.pseudocode?.(values)) });
  const twins = runs.filter((other) => !other.label && other.method === method);
  return {
    method: method.id,
    name: run.label || (twins.length > 1 ? `${method.name} ${twins.indexOf(run) + 1}` : method.name),
    values: Object.fromEntries(Object.entries(values).map(([name, v]) => [name, typeof v === "function" ? v(0) : v])),
    ranges: misfit ? {} : sliderRanges(run, scope),
    covered: (!misfit && method.covered?.(values, scope)) || {},
    phases: Object.fromEntries(lines.filter((line): line is [string, PhaseDeclaration] => Boolean(line[1]))),
    bound: misfit ? undefined : method.bound?.(problem, values, scope)?.label,
    tick: method.tick,
    stop: run.stop,
    misfit,
  };
}

export function planOf(prepared: Prepared): Plan {
  const { problem, built } = prepared;
  const scope = scopeOf(problem, {}, "", ignore);
  return {
    problem: {
      kind: problem.kind,
      spec: built.problem,
      dimension: problem.dimension,
      latex: problem.objective.latex(),
      constraints: problem.constraints.latex(),
      lettered: problem.lettered,
      integer: problem.integer,
      start: problem.start,
      starts: built.starts ?? [],
      bounds: problem.set?.bounds,
      curvature: problem.curvature(),
      optimum: problem.optimum(),
      landmark: landmarkOf(problem),
      window: built.window,
    },
    runs: prepared.runs.map((run, index) => planRun(prepared, run, index)),
    misfits: Object.fromEntries(methods.map((method) => [method.id, misfitOf(method, problem, {}, scope)])),
    defaults: defaultsOf(prepared),
  };
}
