/** Takes an experiment to its results, as the page and the command line do, and holds those to the rules. */
import type { Experiment, RunResult } from "../core/experiment/experiment.ts";
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { hasSweep, Sweep } from "../core/sweep/sweep.ts";
import { runJob } from "../workers/jobs/run.ts";
import { checkWording, guarded, LONG } from "./trial.testing.ts";

export const BRIEF = { iterations: 4, seconds: LONG ? 0.1 : 0.01 };

/** An input may have lost its stopping rules, so it is stopped by hand after this many slices. */
const MOST_SLICES = 4;

function checkResult({ method, status, value, x, message, warnings }: RunResult): void {
  for (const text of [message, ...warnings]) checkWording(text);
  if ((status === "converged" || status === "certified") && (value === null || x.includes(null)))
    throw new Error(`${method} is ${status} with a value or a point that is not finite: ${message}`);
}

/** With no plan and no pictures. */
export const runPlainly = (experiment: unknown): Promise<RunResult[]> =>
  guarded(() => {
    const results = prepare(experiment).runs.map((run) => new Runner(run).result());
    results.forEach(checkResult);
    return results;
  });

function runCorners(sweep: Sweep): void {
  for (const cell of [0, sweep.size - 1]) {
    const steps = sweep.run(cell);
    let step = steps.next();
    for (let slice = 0; !step.done && slice < MOST_SLICES; slice++) step = steps.next();
    if (step.done) step.value.forEach(checkResult);
  }
}

export const runAsPage = (experiment: Experiment): Promise<RunResult[]> =>
  guarded(() => {
    if (hasSweep(experiment)) runCorners(new Sweep(experiment));
    const results: RunResult[] = [];
    const job = runJob({ experiment, tick: 1 });
    for (let slice = 0; ; slice++) {
      const { done, value } = job.next({ halt: slice >= MOST_SLICES });
      for (const misfit of Object.values(value.plan?.misfits ?? {})) if (misfit) checkWording(misfit);
      results.push(...value.runs.flatMap(({ result }) => result ?? []));
      if (done) break;
    }
    results.forEach(checkResult);
    return results;
  });
