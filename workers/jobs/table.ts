import { milliseconds } from "../../core/clock.ts";
import type { Trial } from "../../core/tables/layout.ts";
import { attempt, type Outcome } from "../../core/tables/trial.ts";
import { type Job, sliceLength } from "./job.ts";

export type TableNews = readonly (readonly [key: string, outcome: Outcome])[];

/** Runs this worker's share of a paper's table. */
export function* tableJob(trials: readonly Trial[]): Job<TableNews> {
  const finished: [string, Outcome][] = [];
  let slice = 0;
  let deadline = milliseconds() + sliceLength(slice);
  for (const { key, experiment } of trials) {
    const steps = attempt(experiment);
    for (let done = false; !done; ) {
      const step = steps.next();
      if (step.done) finished.push([key, step.value]);
      done = step.done === true;
      if (milliseconds() < deadline) continue;
      yield finished.splice(0);
      deadline = milliseconds() + sliceLength(++slice);
    }
  }
  return finished;
}
