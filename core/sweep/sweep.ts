import type { Experiment, RunResult, RunSpec } from "../experiment/experiment.ts";
import { type PreparedRun, prepareRun } from "../experiment/prepare.ts";
import { type Observer, Runner } from "../experiment/runner.ts";
import { checkRunFields, checkShape, methodAt } from "../experiment/schema.ts";
import { checkParams } from "../params.ts";
import { buildProblem, expandProblem, type Problem } from "../problems/index.ts";
import { ExperimentError } from "../refusal.ts";
import { type Axis, placeOf, readAxes, type SweepSpec, sizeOf, valuesAt } from "./axes.ts";
import { cellExperiments } from "./cells.ts";
import { checkAxes } from "./check.ts";
import { overlaps } from "./paths.ts";

export type Swept = Experiment & { sweep: SweepSpec };

/** In milliseconds: how long a cell's run goes on before `run` yields. */
const SLICE = 20;

export function refusalOr<T>(work: () => T): T | ExperimentError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ExperimentError) return error;
    throw error;
  }
}

function refused(spec: RunSpec | undefined, { message }: ExperimentError): RunResult {
  return {
    method: String(spec?.method),
    status: "failed",
    iterations: 0,
    value: null,
    x: [],
    evaluations: { objective: 0, gradient: 0 },
    metrics: {},
    warnings: [],
    message,
    seconds: 0,
    ...(typeof spec?.label === "string" && { label: spec.label }),
  };
}

/**
 * Runs the cells of a sweep, in any order. A cell equals the same experiment run alone, but whatever no axis touches is
 * checked, compiled and even run only once.
 */
export class Sweep {
  readonly experiment: Experiment;
  readonly axes: readonly Axis[];
  readonly size: number;
  readonly experimentAt: (cell: number) => Experiment;
  /** The problem of the cell that was prepared last, unless it was refused. */
  problem: Problem | undefined;
  private readonly problemAxes: readonly Axis[];
  /** Whether every axis is at a parameter or in the problem, so that the runs' other fields need no second look. */
  private readonly fieldsHold: boolean;
  private built: { key: number; problem: Problem | ExperimentError } | undefined;
  private readonly untouched: readonly boolean[];
  private readonly constant: (RunResult | undefined)[] = [];

  /** Refuses a bad axis, or a document that no cell can mend. */
  constructor(document: Swept) {
    this.experiment = checkShape(document);
    this.axes = readAxes(document.sweep);
    this.size = sizeOf(this.axes);
    this.experimentAt = cellExperiments(document, this.axes);
    this.problemAxes = this.axes.filter(({ at }) => overlaps(at, "problem"));
    this.fieldsHold = this.axes.every(({ at }) => /^(problem(\.|$)|runs\.[^.]+\.params\.)/.test(at));
    this.untouched = document.runs.map((_, i) =>
      this.axes.every(({ at }) => at.startsWith("runs.") && !overlaps(at, `runs.${i}`)),
    );
    checkAxes(this, (cell) => this.prepare(cell).runs.find((run) => run instanceof ExperimentError));
  }

  at(cell: number): unknown[] {
    return valuesAt(this.axes, cell);
  }

  /**
   * Yields now and then during a long cell, so that its caller can give it up. A run whose input makes no sense in this
   * cell, such as a step of 0, is `failed` with the reason.
   */
  *run(cell: number, observe?: (run: PreparedRun, index: number) => Observer): Generator<undefined, RunResult[]> {
    const { experiment, runs } = this.prepare(cell);
    const results: RunResult[] = [];
    for (let i = 0; i < runs.length; i++) {
      const prepared = runs[i];
      let result = observe ? undefined : this.constant[i];
      if (prepared instanceof ExperimentError) result = refused(experiment.runs[i], prepared);
      else if (!result) {
        const runner = new Runner(prepared, observe?.(prepared, i));
        while (!runner.advance(SLICE)) yield;
        result = runner.result();
        if (this.untouched[i]) this.constant[i] = result;
      }
      results.push(result);
    }
    return results;
  }

  /** The same, all at once. */
  results(cell: number): RunResult[] {
    const steps = this.run(cell);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }

  /** The cell's problem, unless it is refused. */
  problemAt(cell: number): Problem | undefined {
    const problem = this.build(cell);
    return problem instanceof ExperimentError ? undefined : problem;
  }

  /** The cell's runs as they are written; the experiment's own if the cell is not even a document. */
  runsAt(cell: number): readonly RunSpec[] {
    const experiment = this.checkedAt(cell);
    return (experiment instanceof ExperimentError ? this.experiment : experiment).runs;
  }

  private checkedAt(cell: number): Experiment | ExperimentError {
    return refusalOr(() => (this.fieldsHold ? this.experimentAt(cell) : checkRunFields(this.experimentAt(cell))));
  }

  private build(cell: number, experiment?: Experiment): Problem | ExperimentError {
    let key = 0;
    for (const axis of this.problemAxes) key += placeOf(axis, cell) * axis.stride;
    if (this.built?.key !== key) {
      const problem = refusalOr(() => buildProblem(expandProblem((experiment ?? this.experimentAt(cell)).problem)));
      this.built = { key, problem };
    }
    return this.built.problem;
  }

  private prepare(cell: number): { experiment: Experiment; runs: (PreparedRun | ExperimentError)[] } {
    const experiment = this.checkedAt(cell);
    this.problem = undefined;
    if (experiment instanceof ExperimentError)
      return { experiment: this.experiment, runs: this.experiment.runs.map(() => experiment) };
    const problem = this.build(cell, experiment);
    if (problem instanceof ExperimentError) return { experiment, runs: experiment.runs.map(() => problem) };
    this.problem = problem;
    const runs = experiment.runs.map((spec, i) =>
      refusalOr(() => {
        checkParams(methodAt(spec.method, `runs.${i}.method`).params, spec.params ?? {}, `runs.${i}.params`);
        return prepareRun(problem, spec, experiment.stop, i);
      }),
    );
    return { experiment, runs };
  }
}

export const hasSweep = (experiment: Experiment): experiment is Swept => experiment?.sweep !== undefined;
