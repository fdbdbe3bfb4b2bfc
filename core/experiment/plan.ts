/** What the page needs to know of a prepared experiment, as plain data that can leave a worker. */

import type { Slots } from "../analysis/splitting/setting.ts";
import type { Curvature } from "../functions/function.ts";
import { type ImageFacts, imageIn } from "../images/facts.ts";
import type { Vector } from "../linalg/vector.ts";
import type { Algorithm } from "../methods/algorithm.ts";
import { findAlgorithm } from "../methods/algorithms.ts";
import { methods } from "../methods/index.ts";
import type { Interval, Method, PhaseDeclaration } from "../methods/method.ts";
import type { RunScope, Stop } from "../methods/run.ts";
import { classesOf } from "../methods/splitting-rates/term-classes.ts";
import { evaluateIn, type Given, type Scope } from "../params.ts";
import { landmarkOf } from "../pictures/landmark.ts";
import { type Outline, outlineOf } from "../pictures/outline.ts";
import { piecesOf } from "../pictures/pieces.ts";
import { coordinatePlane } from "../pictures/plane.ts";
import type { AnalysisProblem, AnalysisSpec } from "../problems/analysis.ts";
import { termsOf } from "../problems/by-terms.ts";
import { asMinimize } from "../problems/composite.ts";
import type { EncloseProblem, EncloseSpec } from "../problems/enclose.ts";
import type { FeasibilitySpec } from "../problems/feasibility.ts";
import type { Problem } from "../problems/index.ts";
import type { MinimizeProblem, MinimizeSpec } from "../problems/minimize.ts";
import type { Optimum, Steering, Window } from "../problems/preset.ts";
import { isOverSets } from "../problems/set-classes.ts";
import type { SetDataSpec } from "../problems/set-data.ts";
import type { SourcesProblem, SourcesSpec } from "../problems/sources.ts";
import type { Bounds, SetFault } from "../sets/set.ts";
import { type CompositePlan, planComposite } from "./composite-plan.ts";
import { type Defaults, defaultsOf } from "./defaults.ts";
import { formFor, misfitOf, type Prepared, type PreparedRun, takenBy } from "./prepare.ts";
import { ALGORITHM_PATH } from "./question.ts";
import { scopeOf } from "./scope.ts";
import { type FeasibilityPlan, planFeasibility, planSetData, type SetDataPlan } from "./set-plans.ts";

export interface ProblemPlan {
  readonly kind: "minimize";
  /** The problem's fields, with its preset written out. */
  readonly spec: MinimizeSpec;
  readonly dimension: number;
  readonly latex: string;
  readonly constraints: readonly string[];
  readonly lettered: boolean;
  readonly integer: boolean;
  readonly start: Vector;
  readonly starts: readonly (readonly number[])[];
  readonly bounds: Bounds | undefined;
  /** Whether the set is empty or unbounded. */
  readonly setFault: SetFault | undefined;
  /** Of a set in the plane, other than a box. */
  readonly outline: Outline | undefined;
  /** For a set that is not convex: in one or two variables the outlines of its convex pieces, and beyond that none. */
  readonly pieces: readonly Outline[] | undefined;
  /** The point that a preset made its data from. */
  readonly truth: readonly number[] | undefined;
  readonly composite: CompositePlan | undefined;
  readonly steering: Steering | undefined;
  /** If the unknown is a picture. */
  readonly image: ImageFacts | undefined;
  readonly curvature: Curvature | undefined;
  readonly optimum: Optimum | undefined;
  /** A minimiser near the start, to frame pictures around. */
  readonly landmark: Vector | undefined;
  readonly window: Window | undefined;
}

export interface QuestionPlan
  extends Pick<
    AnalysisProblem,
    "kind" | "class" | "terms" | "horizon" | "measure" | "initial" | "iterate" | "radius" | "dimension"
  > {
  readonly spec: AnalysisSpec;
  readonly algorithm: (Sliders & { readonly type: string; readonly name: string }) | undefined;
}

export type EnclosePlan = Pick<EncloseProblem, "kind" | "dimension" | "points" | "crossSection" | "centered"> & {
  readonly spec: EncloseSpec;
};

export type SourcesPlan = Pick<SourcesProblem, "kind" | "dimension" | "layout" | "b" | "weight" | "signed"> & {
  readonly spec: SourcesSpec;
};

/** What a form needs to show some parameters. */
export interface Sliders {
  /** Each parameter as it was read; one that varies is given at k = 0. */
  readonly values: Given;
  readonly ranges: Readonly<Record<string, Interval>>;
  readonly covered: Readonly<Record<string, Interval | undefined>>;
}

export interface RunPlan extends Sliders {
  readonly method: string;
  /** Which variant of the method it is, for `findForm`. */
  readonly form: string | undefined;
  /** Its label, or else its method's name, told apart from any twin. */
  readonly name: string;
  /** For a method that can be analysed: L and mu as it takes them, and whether they were derived and not stated or guessed. */
  readonly curvature: (Scope & { readonly known: boolean; readonly derived: boolean }) | undefined;
  /** For a splitting method that can be analysed: the classes that the problem's terms lie in. */
  readonly termClasses: Slots | undefined;
  readonly phases: Readonly<Record<string, PhaseDeclaration>>;
  /** The name of the theorem's bound in its trace, if it has one. */
  readonly bound: string | undefined;
  /** What a tick is called, if it is not an iteration. */
  readonly tick: string | undefined;
  readonly stop: Stop;
  /** Whether it begins at a random point of its own. */
  readonly drawsStart: boolean;
  readonly misfit: string | undefined;
}

export type AnyProblemPlan = ProblemPlan | QuestionPlan | EnclosePlan | SourcesPlan | FeasibilityPlan | SetDataPlan;

export interface Plan<P extends AnyProblemPlan = ProblemPlan> {
  readonly problem: P;
  readonly runs: readonly RunPlan[];
  /** For each method that does not fit this problem, the reason. */
  readonly misfits: Readonly<Record<string, string | undefined>>;
  readonly defaults: Defaults;
}

const ignore = (): void => {};

function slidersOf(
  { params, covered }: Pick<Method, "params" | "covered">,
  values: Given,
  scope: RunScope,
  problem: Problem,
): Sliders {
  const ranges: Record<string, Interval> = {};
  for (const [name, { control }] of Object.entries(params)) {
    if (control.type !== "number" || !control.range) continue;
    const [low, high] = control.range.map((end) => (typeof end === "number" ? end : Number(evaluateIn(end, scope))));
    if (low < high && Number.isFinite(high - low)) ranges[name] = [low, high];
  }
  const first = Object.entries(values).map(([name, value]) => [name, typeof value === "function" ? value(0) : value]);
  return { values: Object.fromEntries(first), ranges, covered: covered?.(values, scope, problem) ?? {} };
}

const NO_SLIDERS: Sliders = { values: {}, ranges: {}, covered: {} };

function planRun({ experiment, runs }: Prepared, run: PreparedRun, index: number): RunPlan {
  const { method, problem, values, misfit } = run;
  // A scope of its own, so that finding L for a slider does not add a warning to the run.
  const scope = scopeOf(
    problem,
    experiment.runs[index].params ?? {},
    `runs.${index}.params`,
    ignore,
    method.usesOracle,
  );
  const lines = Object.entries({ ...method.phases, ...(!misfit && method.pseudocode?.(values)) });
  const twins = runs.filter((other) => !other.label && other.method === method);
  return {
    method: method.id,
    form: method.form,
    name: run.label || (twins.length > 1 ? `${method.name} ${twins.indexOf(run) + 1}` : method.name),
    ...(misfit ? NO_SLIDERS : slidersOf(method, values, scope, problem)),
    curvature:
      method.algorithm &&
      !method.algorithm.about &&
      !method.algorithm.classes?.some(isOverSets) &&
      method.kind === problem.kind
        ? {
            L: scope.L,
            mu: scope.mu,
            known: scope.known,
            derived: problem.curvature()?.convex === true && values.L === undefined && values.mu === undefined,
          }
        : undefined,
    termClasses:
      method.algorithm?.about && !misfit && problem.kind === "minimize"
        ? classesOf(termsOf(problem), scope, values)
        : undefined,
    phases: Object.fromEntries(lines.filter((line): line is [string, PhaseDeclaration] => Boolean(line[1]))),
    bound: misfit || run.unusable ? undefined : method.bound?.(problem, values, scope)?.label,
    tick: method.tick,
    stop: run.stop,
    drawsStart: run.drawsStart,
    misfit,
  };
}

function planProblem(problem: MinimizeProblem, built: Prepared["built"], start: Vector): ProblemPlan {
  const { set } = problem;
  const setFault = set?.fault();
  const image = built.image ?? (built.problem.kind === "composite" ? imageIn(built.problem) : undefined);
  const drawn = set && !set.nonconvex && set.type !== "box" && problem.dimension === 2;
  return {
    kind: problem.kind,
    spec: built.problem.kind === "composite" ? asMinimize(built.problem) : (built.problem as MinimizeSpec),
    dimension: problem.dimension,
    latex: problem.objective.latex(),
    constraints: problem.constraints.latex(),
    lettered: problem.lettered,
    integer: problem.integer,
    start,
    starts: built.starts ?? [],
    bounds: setFault?.status === "infeasible" ? undefined : set?.bounds,
    setFault,
    outline: drawn ? outlineOf(set, coordinatePlane(start, 0, 1), start) : undefined,
    pieces: set?.nonconvex ? piecesOf(set, start) : undefined,
    truth: problem.truth?.point,
    composite: built.problem.kind === "composite" ? planComposite(built.problem, termsOf(problem), start) : undefined,
    steering: built.steering,
    image,
    curvature: problem.curvature(),
    optimum: problem.optimum(),
    landmark: image ? undefined : landmarkOf(problem),
    window: built.window,
  };
}

function planQuestion(
  problem: AnalysisProblem,
  built: Prepared["built"],
  algorithm: Algorithm | undefined,
): QuestionPlan {
  const { kind, horizon, measure, initial, iterate, radius, dimension } = problem;
  const declared = findAlgorithm(algorithm?.type);
  const sliders =
    algorithm && declared && !algorithm.misfit
      ? slidersOf(declared, algorithm.values, scopeOf(problem, algorithm.given, ALGORITHM_PATH, ignore), problem)
      : NO_SLIDERS;
  return {
    ...{ kind, horizon, measure, initial, iterate, radius, dimension },
    class: problem.class,
    terms: problem.terms,
    spec: built.problem as AnalysisSpec,
    algorithm: algorithm && { type: algorithm.type, name: algorithm.name, ...sliders },
  };
}

function planOfKind({ problem, built, runs }: Prepared): AnyProblemPlan {
  switch (problem.kind) {
    case "minimize":
      return planProblem(problem, built, (runs.find((run) => !run.misfit) ?? problem).start);
    case "analysis":
      return planQuestion(problem, built, runs[0].algorithm);
    case "feasibility":
      return planFeasibility(problem, built.problem as FeasibilitySpec);
    case "set-data":
      return planSetData(problem, built.problem as SetDataSpec);
    case "enclose": {
      const { kind, dimension, points, crossSection, centered } = problem;
      return { kind, dimension, points, crossSection, centered, spec: built.problem as EncloseSpec };
    }
    case "sources": {
      const { kind, dimension, layout, b, weight, signed } = problem;
      return { kind, dimension, layout, b, weight, signed, spec: built.problem as SourcesSpec };
    }
  }
}

export function planOf(prepared: Prepared): Plan<AnyProblemPlan> {
  const { problem } = prepared;
  const [{ algorithm }] = prepared.runs;
  const scope = scopeOf(problem, {}, "", ignore);
  return {
    problem: planOfKind(prepared),
    runs: prepared.runs.map((run, index) => planRun(prepared, run, index)),
    misfits: Object.fromEntries(
      methods.map((method) => [
        method.id,
        misfitOf(formFor(method, problem), takenBy(method, problem), method.example ?? {}, scope, algorithm),
      ]),
    ),
    defaults: defaultsOf(prepared),
  };
}
