/** Experiments for tests: short ways to write one, and random ones that cover every method and preset. */

import fc from "fast-check";
import { whenLoaded } from "../loading.ts";
import { methods } from "../methods/index.ts";
import type { Stop } from "../methods/run.ts";
import type { MinimizeSpec } from "../problems/minimize.ts";
import { presets } from "../problems/presets/index.ts";
import { ExperimentError } from "../refusal.ts";
import { solver } from "../sets/linear-program.ts";
import type { Experiment, RunResult, RunSpec } from "./experiment.ts";
import { prepare } from "./prepare.ts";
import { Runner } from "./runner.ts";
import { type Trace, TraceRecorder } from "./trace.ts";

export type ProblemFields = Omit<MinimizeSpec, "kind">;

export function oneRun(problem: ProblemFields, run: Partial<RunSpec> = {}, stop?: Partial<Stop>): Experiment {
  return { problem: { kind: "minimize", ...problem }, runs: [{ method: "gradient-descent", ...run }], stop };
}

export const resultsOf = (experiment: unknown): RunResult[] =>
  prepare(experiment).runs.map((run) => new Runner(run).result());

export const resultOf = (...parts: Parameters<typeof oneRun>): RunResult => resultsOf(oneRun(...parts))[0];

/** The trace of exactly this many iterations, unless the method ends by itself. */
export function columnsOf(
  problem: ProblemFields,
  method: string,
  params: Record<string, unknown>,
  iterations = 120,
): Trace["columns"] {
  const [prepared] = prepare(oneRun(problem, { method, params }, { iterations, tolerance: 0 })).runs;
  const recorder = new TraceRecorder(prepared);
  new Runner(prepared, recorder).result();
  return recorder.take().columns;
}

export const untimed = ({ seconds: _, ...rest }: RunResult): Omit<RunResult, "seconds"> => rest;

export function refusalOf(work: () => unknown): ExperimentError {
  try {
    work();
  } catch (error) {
    if (error instanceof ExperimentError) return error;
    throw error;
  }
  throw new Error("expected a refusal, and there was none");
}

const coordinate = fc.double({ min: -3, max: 3, noNaN: true }).map((entry) => entry + 0);
const someOf = <T extends Record<string, fc.Arbitrary<unknown>>>(fields: T) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });

const typedProblem = fc.record(
  {
    kind: fc.constant("minimize"),
    objective: fc.constantFrom("x^2 + 5y^2 + x*y", "x⁴ − x² + |y|", "exp(x + y) + y^2", {
      type: "quadratic",
      Q: [
        [3, 1],
        [1, 2],
      ],
    }),
    start: fc.tuple(coordinate, coordinate),
    set: fc.constant({ type: "box", lower: -2, upper: [1, 4] }),
    integer: fc.boolean(),
  },
  { requiredKeys: ["kind", "objective"], noNullPrototype: true },
);

const twoStepRun = fc.record(
  {
    method: fc.constantFrom("gradient-descent", "heavy-ball", "fast-gradient", "triple-momentum"),
    params: someOf({
      step: fc.constantFrom(0.01, 3, "1/L", "0.1/(k + 1)"),
      momentum: fc.constantFrom(0, 0.5, "schedule"),
      extrapolation: fc.constantFrom(0, 0.3, "momentum"),
      restart: fc.integer({ min: 1, max: 5 }),
      mu: fc.constant(0),
    }),
  },
  { noNullPrototype: true },
);

const anyRun = fc.oneof(
  fc.constantFrom(...methods.map(({ id }) => ({ method: id }))),
  twoStepRun,
  fc.constantFrom(
    { method: "gradient-descent", params: { step: "line-search" } },
    { method: "heavy-ball", params: { step: "subspace-search" } },
  ),
);

const text = fc.string({ unit: "binary", maxLength: 20 });
const stopRules = { iterations: fc.constantFrom(0, 7, 1000), tolerance: fc.constantFrom(0, 1e-8, 0.01) };
const runExtras = someOf({ seed: fc.nat(3), label: text, stop: someOf(stopRules) });

/** Each has a budget of evaluations, which keeps it quick. */
export const experiments = fc
  .tuple(
    fc.oneof(typedProblem, fc.constantFrom(...presets.map(({ id }) => ({ preset: id })))),
    fc.array(fc.tuple(anyRun, runExtras), { minLength: 1, maxLength: 3 }),
    someOf(stopRules),
    someOf({ title: text, notes: text, view: someOf({ position: fc.nat() }) }),
  )
  .map(([problem, runs, stop, rest]) => ({
    ...rest,
    problem,
    runs: runs.map(([run, extras]) => ({ ...run, ...extras })),
    stop: { ...stop, evaluations: 2500 },
  })) as fc.Arbitrary<Experiment>;

// So that a test can run any experiment without waiting.
await whenLoaded(solver);
