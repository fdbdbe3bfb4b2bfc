import type { Experiment } from "../../core/experiment/experiment.ts";
import { FrameRecorder, type FramesByTick, type TickRange } from "../../core/experiment/frames.ts";
import { prepare } from "../../core/experiment/prepare.ts";
import { Runner } from "../../core/experiment/runner.ts";
import { type Job, sliceLength } from "./job.ts";

export interface ReplayRequest {
  readonly experiment: Experiment;
  /** The same number means the same experiment. */
  readonly revision: number;
  readonly run: number;
  readonly range: TickRange;
}

/** The last replay, paused. Playing forwards goes on from it and need not begin again. */
let paused: { revision: number; run: number; runner: Runner; frames: FrameRecorder } | undefined;

/** Runs one run again, to make the frames of a stretch of it. */
export function* replayJob({ experiment, revision, run, range }: ReplayRequest): Job<FramesByTick> {
  if (paused?.revision !== revision || paused.run !== run || paused.runner.run.tick >= range.first) {
    const prepared = prepare(experiment).runs[run];
    const frames = new FrameRecorder();
    // A time limit would end a replay at another tick than it ended the run.
    const runner = new Runner({ ...prepared, stop: { ...prepared.stop, seconds: undefined } }, frames);
    paused = { revision, run, runner, frames };
  }
  const { runner, frames } = paused;
  frames.take();
  frames.watch(range, runner);
  while (!runner.advance(sliceLength(1), range.last) && runner.run.tick < range.last) yield;
  return frames.take();
}
