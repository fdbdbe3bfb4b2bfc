/** From a document to runs that are ready to start. Every refusal comes from here, before any run begins. */

import type { Vector } from "../linalg/vector.ts";
import type { Algorithm } from "../methods/algorithm.ts";
import { leavesStartOpen } from "../methods/global/start.ts";
import type { Method } from "../methods/method.ts";
import type { RunScope, Stop } from "../methods/run.ts";
import { type Given, readParams } from "../params.ts";
import { byTerms } from "../problems/by-terms.ts";
import { buildProblem, expandProblem, type Problem, type ProblemSpec } from "../problems/index.ts";
import type { Built } from "../problems/preset.ts";
import { inField } from "../refusal.ts";
import type { SetFault } from "../sets/set.ts";
import { DEFAULT_SEED, type Experiment, type RunSpec } from "./experiment.ts";
import { checkMeasures, lackOfMeasures, readAlgorithm } from "./question.ts";
import { checkRunParams, checkShape, methodAt } from "./schema.ts";
import { scopeOf } from "./scope.ts";

export interface PreparedRun {
  readonly problem: Problem;
  readonly algorithm: Algorithm | undefined;
  readonly method: Method;
  readonly label: string | undefined;
  readonly seed: number;
  readonly stop: Stop;
  /** Whether it begins at a random point of its own, and not at the problem's start. */
  readonly drawsStart: boolean;
  readonly start: Vector;
  /** Why its set is of no use to its oracle. */
  readonly unusable: SetFault | undefined;
  readonly scope: RunScope;
  /** The defaults that the method chose for this problem, as a user would write them. */
  readonly defaults: Given;
  readonly values: Given;
  /** Why the method cannot run here. If there is a reason, there are no values. */
  readonly misfit: string | undefined;
  readonly warnings: readonly string[];
}

export interface Prepared {
  readonly experiment: Experiment;
  /** The problem's fields with its preset written out. */
  readonly built: Built<ProblemSpec>;
  readonly problem: Problem;
  readonly runs: readonly PreparedRun[];
}

/** What each kind of problem is, for the sentence on a method of another kind. */
const KINDS: Readonly<Record<Problem["kind"], string>> = {
  minimize: "a function to minimise",
  analysis: "a question about a whole class",
  enclose: "a set of points to enclose",
  sources: "a set of point sources to locate",
  feasibility: "sets to find a common point of",
  "set-data": "data to fit a set to",
};

function otherKind({ kind }: Method, problem: Problem): string {
  if (kind === "analysis") return `answers ${KINDS.analysis}; press Prove to ask one`;
  return `runs on ${problem.kind === "analysis" ? "a problem" : KINDS[kind]}, and this is ${KINDS[problem.kind]}`;
}

/** The form of `method` for this kind of problem, if it has one. */
export const formFor = (method: Method, problem: Problem, given: Given = {}): Method =>
  method.forms?.find((form) => form.kind === problem.kind && (form.answers?.(problem, given) ?? true)) ??
  method.alsoAs?.find((form) => form.kind === problem.kind) ??
  method;

/** The problem as `method` takes it. */
export const takenBy = (method: Method, problem: Problem): Problem =>
  method.byTerms && problem.kind === "minimize" ? byTerms(problem) : problem;

/** A sentence on why `method` cannot run on `problem`, or undefined if it can. */
export function misfitOf(
  method: Method,
  problem: Problem,
  given: Given,
  scope: RunScope,
  algorithm: Algorithm | undefined,
): string | undefined {
  let lack = method.kind === problem.kind ? undefined : otherKind(method, problem);
  if (problem.kind === "minimize" && problem.terms?.blocks.length && !method.byTerms)
    lack ??= "cannot take a second proximal term; the splitting methods can";
  if (problem.kind === "minimize" && problem.composite && !method.proximal)
    lack ??= "has no proximal step for a composite problem; Proximal Newton and the accelerated proximal gradient do";
  if (problem.kind === "minimize" && problem.set?.nonconvex && !method.nonconvex)
    lack ??= "cannot keep to a set that is not convex; the exterior-point method can";
  for (const need of method.needs) lack ??= need.lack(problem);
  if (problem.kind === "analysis") lack ??= lackOfMeasures(method, problem);
  if (!lack && algorithm?.misfit && method.reads?.includes("algorithm")) return `${algorithm.misfit}.`;
  lack ??= method.misfit?.(problem, given, scope, algorithm);
  return lack && `${method.name} ${lack}.`;
}

/** The method's own rules, for a run with this budget of evaluations. */
export const usualStop = (method: Method, budget: number | undefined): Stop =>
  method.spendsBudget && budget !== undefined ? { ...method.stop, iterations: Infinity } : method.stop;

function overridden(stop: Stop, rules: Partial<Stop> | undefined): Stop {
  if (!rules) return stop;
  return {
    iterations: rules.iterations ?? stop.iterations,
    tolerance: rules.tolerance ?? stop.tolerance,
    target: rules.target ?? stop.target,
    accuracy: rules.accuracy ?? stop.accuracy,
    evaluations: rules.evaluations ?? stop.evaluations,
    seconds: rules.seconds ?? stop.seconds,
  };
}

/** `spec` has passed `checkShape` and `checkRunParams`. */
export function prepareRun(whole: Problem, spec: RunSpec, stop: Experiment["stop"], index: number): PreparedRun {
  const method = formFor(methodAt(spec.method, `runs.${index}.method`), whole, spec.params);
  const problem = takenBy(method, whole);
  const sets = whole.kind === "minimize" ? [whole.set, ...(whole.terms?.blocks.map(({ term }) => term.set) ?? [])] : [];
  if (whole.kind === "feasibility") sets.push(...whole.sets);
  // Here and not in the middle of a run, which could not wait.
  for (const set of sets) set?.load?.();
  const algorithm = problem.kind === "analysis" ? readAlgorithm(problem) : undefined;
  if (problem.kind === "analysis") checkMeasures(problem);
  const path = `runs.${index}.params`;
  const given = spec.params ?? {};
  const outside = method.nonconvex && problem.kind === "minimize" ? problem : undefined;
  const { start, warnings: ofProblem } = outside?.unplaced ?? problem;
  const warnings = [...ofProblem];
  const scope = scopeOf(
    problem,
    given,
    path,
    (message) => warnings.includes(message) || warnings.push(message),
    method.usesOracle,
  );
  const misfit = inField(path, () => misfitOf(method, problem, given, scope, algorithm));
  const defaults = (!misfit && method.defaults?.(problem, given, scope, algorithm)) || {};
  const checked = misfit ? [] : method.byTerms || whole.kind === "feasibility" ? sets : [outside?.set];
  const emptiness = checked.map((set) => set?.fault()).find((fault) => fault?.status === "infeasible");
  const asks = !misfit && method.usesOracle && problem.kind === "minimize";
  return {
    start: asks ? problem.oracleStart() : start,
    unusable: asks ? problem.set?.fault() : emptiness,
    problem,
    algorithm,
    method,
    label: spec.label,
    seed: spec.seed ?? DEFAULT_SEED,
    stop: overridden(overridden(usualStop(method, spec.stop?.evaluations ?? stop?.evaluations), stop), spec.stop),
    drawsStart: !misfit && method.drawsStart === true && problem.kind === "minimize" && leavesStartOpen(problem),
    scope,
    defaults,
    values: misfit ? {} : readParams(method.params, given, defaults, path, scope),
    misfit,
    warnings,
  };
}

export function prepare(document: unknown): Prepared {
  const experiment = checkShape(document);
  checkRunParams(experiment);
  const built = expandProblem(experiment.problem);
  const problem = buildProblem(built);
  const runs = experiment.runs.map((spec, index) => prepareRun(problem, spec, experiment.stop, index));
  return { experiment, built, problem, runs };
}
