import type { Experiment } from "../../core/experiment/experiment.ts";
import { prepare } from "../../core/experiment/prepare.ts";
import { Runner } from "../../core/experiment/runner.ts";
import { TraceRecorder } from "../../core/experiment/trace.ts";
import { type Job, sliceLength } from "./job.ts";

export interface RingRequest {
  readonly experiment: Experiment;
  readonly starts: readonly (readonly number[])[];
}

const MOST_TICKS = 500;

/** For each start and each run, the first of its iterates, end to end. */
export function* ringJob({ experiment, starts }: RingRequest): Job<Float64Array[][]> {
  const paths: Float64Array[][] = [];
  for (const start of starts) {
    const { runs } = prepare({ ...experiment, sweep: undefined, problem: { ...experiment.problem, start } });
    paths.push(
      runs.map((run) => {
        const recorder = new TraceRecorder(run);
        new Runner(run, recorder).advance(sliceLength(3), MOST_TICKS);
        return recorder.take().points.x;
      }),
    );
    yield;
  }
  return paths;
}
