import type { Experiment, RunResult } from "../../core/experiment/experiment.ts";
import { FrameRecorder } from "../../core/experiment/frames.ts";
import { type AnyProblemPlan, type Plan, planOf } from "../../core/experiment/plan.ts";
import { type Prepared, prepare } from "../../core/experiment/prepare.ts";
import { Runner } from "../../core/experiment/runner.ts";
import { type Trace, TraceRecorder } from "../../core/experiment/trace.ts";
import type { Mark } from "../../core/methods/scene.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { type Job, sliceLength } from "./job.ts";

export interface Preview {
  readonly plan: Plan<AnyProblemPlan>;
  /** `marks` are those of the last step, for a run whose ticks are moves: its path alone does not tell why it ended. */
  readonly runs: readonly { readonly trace: Trace; readonly result: RunResult; readonly marks: readonly Mark[] }[];
}

const DENSE_PREVIEW = 1024;

/** An experiment run to its end, for a glance. */
export function* previewJob(experiment: Experiment): Job<Preview | { readonly refusal: string }> {
  try {
    return yield* preview(prepare(experiment));
  } catch (error) {
    if (error instanceof ExperimentError) return { refusal: error.message };
    throw error;
  }
}

function* preview(prepared: Prepared): Job<Preview> {
  const runs: Preview["runs"][number][] = [];
  for (const run of prepared.runs) {
    const recorder = new TraceRecorder(run, DENSE_PREVIEW);
    const runner = new Runner(run, recorder);
    while (!runner.advance(sliceLength(1))) yield;
    const { tick } = runner.run;
    const frames = new FrameRecorder();
    if (run.method.tick && tick > 0) {
      const replay = new Runner(run, frames);
      frames.watch({ first: tick, last: tick });
      while (!replay.advance(sliceLength(1))) yield;
    }
    runs.push({ trace: recorder.take(), result: runner.result(), marks: frames.take()[tick]?.at(-1)?.marks ?? [] });
  }
  return { plan: planOf(prepared), runs };
}
