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
import { type DialledRun, dialledRuns } from "./dials.ts";
import { failedRun, refusalOr } from "./faults.ts";
import { overlaps } from "./paths.ts";

export type Swept = Experiment & { sweep: SweepSpec };

/** In milliseconds: how long a cell's run goes on before `run` yields. */
const SLICE = 20;

function withSoundParams(spec: RunSpec, index: number): RunSpec {
  checkParams(methodAt(spec.method, `runs.${index}.method`).params, spec.params ?? {}, `runs.${index}.params`);
  return spec;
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
  private readonly dialled: readonly DialledRun[] | undefined;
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
    this.dialled = dialledRuns(document.runs, this.axes);
    this.untouched = document.runs.map((_, i) =>
      this.axes.every(({ at }) => at.startsWith("runs.") && !overlaps(at, `runs.${i}`)),
    );
    checkAxes(this, (cell) => this.prepare(cell).find((run) => run instanceof ExperimentError));
  }

  at(cell: number): unknown[] {
    return valuesAt(this.axes, cell);
  }

  /**
   * Yields now and then during a long cell, so that its caller can give it up. A run whose input makes no sense in this
   * cell, such as a step of 0, is `failed` with the reason.
   */
  *run(cell: number, observe?: (run: PreparedRun, index: number) => Observer): Generator<undefined, RunResult[]> {
    const runs = this.prepare(cell);
    const results: RunResult[] = [];
    for (let i = 0; i < runs.length; i++) {
      const prepared = runs[i];
      let result = observe ? undefined : this.constant[i];
      try {
        if (prepared instanceof ExperimentError) throw prepared;
        if (!result) {
          const runner = new Runner(prepared, observe?.(prepared, i));
          while (!runner.advance(SLICE)) yield;
          result = runner.result();
          if (this.untouched[i]) this.constant[i] = result;
        }
      } catch (error) {
        result = failedRun(this.runsAt(cell)[i], error);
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

  /** Runs with the cell's methods and labels; the experiment's own if the cell is not even a document. */
  runsAt(cell: number): readonly RunSpec[] {
    if (this.dialled) return this.experiment.runs;
    const experiment = this.checkedAt(cell);
    return (experiment instanceof ExperimentError ? this.experiment : experiment).runs;
  }

  private checkedAt(cell: number): Experiment | ExperimentError {
    return refusalOr(() => checkRunFields(this.experimentAt(cell)));
  }

  private build(cell: number): Problem | ExperimentError {
    let key = 0;
    for (const axis of this.problemAxes) key += placeOf(axis, cell) * axis.stride;
    if (this.built?.key !== key) {
      const problem = refusalOr(() => buildProblem(expandProblem(this.experimentAt(cell).problem)));
      this.built = { key, problem };
    }
    return this.built.problem;
  }

  private prepare(cell: number): (PreparedRun | ExperimentError)[] {
    const { dialled } = this;
    const experiment = dialled ? this.experiment : this.checkedAt(cell);
    this.problem = undefined;
    if (experiment instanceof ExperimentError) return this.experiment.runs.map(() => experiment);
    const problem = this.build(cell);
    if (problem instanceof ExperimentError) return experiment.runs.map(() => problem);
    this.problem = problem;
    const runs: (PreparedRun | ExperimentError)[] = [];
    for (let i = 0; i < experiment.runs.length; i++) {
      try {
        const spec = dialled ? dialled[i].at(cell) : withSoundParams(experiment.runs[i], i);
        runs.push(prepareRun(problem, spec, experiment.stop, i));
      } catch (error) {
        if (!(error instanceof ExperimentError)) throw error;
        runs.push(error);
      }
    }
    return runs;
  }
}

export const hasSweep = (experiment: Experiment): experiment is Swept => experiment?.sweep !== undefined;
