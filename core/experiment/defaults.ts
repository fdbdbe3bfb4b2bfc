/** A link spells out every default that it used, so that it keeps its meaning if a default ever changes. */
import { toArray } from "../linalg/vector.ts";
import { findAlgorithm } from "../methods/algorithms.ts";
import type { Stop } from "../methods/run.ts";
import type { Given } from "../params.ts";
import { ANALYSIS_DEFAULTS } from "../problems/analysis.ts";
import { FEASIBLE } from "../problems/constraints.ts";
import { findPreset, type ProblemSpec } from "../problems/index.ts";
import { SOURCES_DEFAULTS } from "../problems/sources.ts";
import { steadyDefaults } from "../sweep/defaults.ts";
import { DEFAULT_SEED, type Experiment, FORMAT_VERSION, type RunSpec } from "./experiment.ts";
import { type Prepared, type PreparedRun, usualStop } from "./prepare.ts";

/** What an experiment would get for each field that it could leave out. */
export interface Defaults {
  readonly problem: Given;
  /** Those of a question's algorithm. */
  readonly algorithm?: Given;
  readonly runs: readonly { readonly params: Given; readonly stop: Partial<Stop> }[];
}

/** A longer default start would swell the link, and follows from the problem anyway. */
const LONGEST_START = 100;

const defined = (fields: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

const declaredDefaults = (params: PreparedRun["method"]["params"]): Given =>
  defined(Object.fromEntries(Object.entries(params).map(([name, param]) => [name, param.default])));

function fieldDefaults(spec: ProblemSpec, ofPreset: boolean): Given {
  switch (spec.kind) {
    case "minimize":
      return { constants: ofPreset ? spec.constants : undefined };
    case "composite":
    case "feasibility":
    case "set-data":
      return {};
    case "analysis":
      return ANALYSIS_DEFAULTS;
    case "enclose":
      // Left unsaid, the cross-section is the whole space, however many coordinates the points are given.
      return { centered: spec.centered ?? true };
    case "sources":
      return ofPreset ? {} : SOURCES_DEFAULTS;
  }
}

export function defaultsOf({ experiment, problem, built, runs }: Prepared): Defaults {
  const preset = "preset" in experiment.problem ? findPreset(experiment.problem.preset) : undefined;
  const options = { ...declaredDefaults(preset?.options ?? {}) };
  if ("dimension" in options) options.dimension = problem.dimension;
  // Written out, the start would be a given one, and a method that draws its own would no longer do so. One outside
  // the set would be moved.
  const unsaid =
    problem.kind !== "minimize" ||
    ("start" in built.problem && built.problem.start !== undefined) ||
    problem.dimension > LONGEST_START ||
    (problem.set?.violation(runs[0].start) ?? 0) > FEASIBLE ||
    runs.some((run) => run.drawsStart || run.start !== runs[0].start);
  const { algorithm } = runs[0];
  const start = unsaid ? undefined : toArray(runs[0].start);
  return {
    problem: defined({ ...options, ...fieldDefaults(built.problem, preset !== undefined), start }),
    algorithm: algorithm && { ...declaredDefaults(findAlgorithm(algorithm.type)?.params ?? {}), ...algorithm.defaults },
    runs: runs.map(({ method, defaults, stop }) => ({
      params: { ...declaredDefaults(method.params), ...defaults },
      stop: defined({
        iterations: usualStop(method, stop.evaluations).iterations,
        tolerance: method.residual && method.stop.tolerance,
      }),
    })),
  };
}

const algorithmIn = ({ problem }: Experiment): Given | undefined =>
  "algorithm" in problem ? (problem.algorithm as Given) : undefined;

const STOP_RULES = ["iterations", "tolerance"] as const;

/** JSON has no infinity, and no limit needs no spelling out. */
const isLimit = ([, value]: readonly unknown[]): boolean => Number.isFinite(value);

/** The rules on which all the runs' defaults agree. */
function sharedStop({ runs }: Defaults): Partial<Stop> {
  const agreed = STOP_RULES.map((rule) => {
    const values = new Set(runs.map((run) => run.stop[rule]).filter((value) => value !== undefined));
    return [rule, values.size === 1 ? [...values][0] : undefined];
  });
  return Object.fromEntries(agreed.filter(isLimit));
}

const unlessEmpty = <T extends object>(fields: T): T | undefined =>
  Object.keys(fields).length > 0 ? fields : undefined;

export function withDefaults(experiment: Experiment, all: Defaults): Experiment {
  const defaults = steadyDefaults(experiment, all);
  const stop = { ...sharedStop(defaults), ...defined(experiment.stop ?? {}) };
  const runs = experiment.runs.map((run, i): RunSpec => {
    const own = Object.entries(defaults.runs[i].stop).filter(([rule]) => !(rule in stop));
    return {
      ...run,
      params: unlessEmpty({ ...defaults.runs[i].params, ...defined(run.params ?? {}) }),
      seed: run.seed ?? DEFAULT_SEED,
      stop: unlessEmpty({ ...Object.fromEntries(own.filter(isLimit)), ...run.stop }),
    };
  });
  const problem = {
    ...experiment.problem,
    ...defaults.problem,
    ...defined(experiment.problem),
    // The user's own may be only some of a preset's constants.
    ...defined({ constants: defaults.problem.constants }),
    ...(defaults.algorithm && { algorithm: { ...defaults.algorithm, ...defined(algorithmIn(experiment) ?? {}) } }),
  } as Experiment["problem"];
  return { version: FORMAT_VERSION, ...experiment, problem, runs, stop: unlessEmpty(stop) };
}

function without<T extends object>(fields: T | undefined, usual: Given): T | undefined {
  const kept = Object.entries(fields ?? {}).filter(([name, value]) => value !== usual[name]);
  return unlessEmpty(Object.fromEntries(kept) as T);
}

/** The runs with their defaults left unsaid again, so that they follow the problem when it is edited. */
export function withoutDefaults(experiment: Experiment, all: Defaults): Experiment {
  const defaults = steadyDefaults(experiment, all);
  const runs = experiment.runs.map((run, i): RunSpec => {
    const unshadowed = Object.entries(defaults.runs[i].stop).filter(([rule]) => !(rule in (experiment.stop ?? {})));
    return {
      ...run,
      params: without(run.params, defaults.runs[i].params),
      seed: run.seed === DEFAULT_SEED ? undefined : run.seed,
      stop: without(run.stop, Object.fromEntries(unshadowed)),
    };
  });
  const problem = defaults.algorithm
    ? { ...experiment.problem, algorithm: without(algorithmIn(experiment), defaults.algorithm) }
    : experiment.problem;
  return { ...experiment, problem, runs, stop: without(experiment.stop, sharedStop(defaults)) };
}
