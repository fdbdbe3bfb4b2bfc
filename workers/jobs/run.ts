import { needWhole } from "#catalogue";
import { milliseconds } from "../../core/clock.ts";
import type { Experiment, RunResult } from "../../core/experiment/experiment.ts";
import { batchAround, FrameRecorder, type FramesByTick } from "../../core/experiment/frames.ts";
import { type AnyProblemPlan, type Plan, planOf } from "../../core/experiment/plan.ts";
import { prepare } from "../../core/experiment/prepare.ts";
import { Runner } from "../../core/experiment/runner.ts";
import { type Trace, TraceRecorder } from "../../core/experiment/trace.ts";
import type { RunDetails } from "../../core/methods/run.ts";
import { type Job, sliceLength } from "./job.ts";

export interface RunRequest {
  readonly experiment: Experiment;
  /** The tick on show. Its frames come with the trace, so that an edit redraws in one go. */
  readonly tick: number;
  /** Whether the plan must say of every method if it fits, and not only of those that are loaded. */
  readonly whole?: boolean;
}

export interface RunNews {
  /** Comes with the first slice, and means that all earlier news is void. */
  readonly plan?: Plan<AnyProblemPlan>;
  readonly runs: readonly {
    readonly trace: Trace;
    readonly frames: FramesByTick;
    readonly result?: RunResult;
    readonly details?: Partial<RunDetails>;
  }[];
}

/** In milliseconds. While a slider moves only first slices reach the page, so a quick proof must fit in one. */
const FIRST_PROVING_SLICE = 150;

/** Advances all the runs side by side, so that their pictures grow together. */
export function* runJob({ experiment, tick, whole }: RunRequest): Job<RunNews> {
  if (whole) needWhole();
  const prepared = prepare(experiment);
  const entries = prepared.runs.map((run) => {
    const trace = new TraceRecorder(run);
    const frames = new FrameRecorder();
    frames.watch(batchAround(tick, prepared.problem.dimension));
    const runner = new Runner(run, {
      step(step, watched) {
        trace.step(step, watched);
        frames.step(step, watched);
      },
      end: (ended) => trace.end(ended),
    });
    return { runner, trace, frames, reported: false };
  });

  const proves = prepared.problem.kind === "analysis" || prepared.runs.some(({ values }) => values.certify === true);
  for (let slice = 0, halt = false; ; slice++) {
    const deadline = milliseconds() + (proves && slice === 0 ? FIRST_PROVING_SLICE : sliceLength(slice));
    const open = entries.map(({ runner }) => runner).filter((runner) => !runner.done);
    for (const [i, runner] of open.entries()) {
      if (halt) runner.halt();
      else runner.advance((deadline - milliseconds()) / (open.length - i));
    }
    const runs = entries.map((entry) => {
      const result = entry.runner.done && !entry.reported ? entry.runner.result() : undefined;
      entry.reported = entry.runner.done;
      return {
        trace: entry.trace.take(),
        frames: entry.frames.take(),
        result,
        details: result && entry.runner.run.details(),
      };
    });
    const news = { plan: slice === 0 ? planOf(prepared) : undefined, runs };
    if (entries.every(({ reported }) => reported)) return news;
    ({ halt } = yield news);
  }
}
