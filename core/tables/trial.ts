import type { Experiment, RunResult } from "../experiment/experiment.ts";
import { prepare } from "../experiment/prepare.ts";
import { Runner } from "../experiment/runner.ts";
import { ExperimentError } from "../refusal.ts";

/** What came of an experiment with one run. */
export type Outcome = (RunResult & { readonly optimum: number | undefined }) | { readonly refusal: string };

/** In milliseconds: how long a run goes on before `attempt` yields. */
const SLICE = 20;

/** Yields now and then during a long run, so that its caller can give it up. */
export function* attempt(experiment: Experiment): Generator<undefined, Outcome> {
  try {
    const { problem, runs } = prepare(experiment);
    const runner = new Runner(runs[0]);
    while (!runner.advance(SLICE)) yield;
    return { ...runner.result(), optimum: problem.optimum()?.value };
  } catch (error) {
    if (error instanceof ExperimentError) return { refusal: error.message };
    throw error;
  }
}

export function outcomeOf(experiment: Experiment): Outcome {
  const steps = attempt(experiment);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
