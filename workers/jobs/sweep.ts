import { milliseconds } from "../../core/clock.ts";
import type { Experiment } from "../../core/experiment/experiment.ts";
import { TraceRecorder } from "../../core/experiment/trace.ts";
import type { SweepSpec } from "../../core/sweep/axes.ts";
import { coarseToFine } from "../../core/sweep/order.ts";
import { cellOfShard } from "../../core/sweep/shards.ts";
import { Sweep } from "../../core/sweep/sweep.ts";
import { type Batch, BatchWriter, type Columns } from "../../core/sweep/table.ts";
import { type Job, type Share, sliceLength } from "./job.ts";

export interface SweepRequest extends Share {
  readonly experiment: Experiment & { readonly sweep: SweepSpec };
  /** 1 for each cell that need not be run again. */
  readonly done?: Uint8Array;
  /** Whether each run's trace is wanted too. */
  readonly histories?: boolean;
}

export interface History {
  readonly cell: number;
  readonly run: number;
  readonly columns: Columns;
}

export interface SweepNews extends Batch {
  readonly histories: readonly History[];
}

/** The ticks of a history that are all kept, before gaps begin. */
const DENSE_HISTORY = 300;

/** In milliseconds. Even a few cells make a picture, so the first ones are sent early. */
const FIRST_SLICE = 4;

/** Runs this worker's share of a sweep, coarse to fine. */
export function* sweepJob({ experiment, share, shares, done, histories: traced }: SweepRequest): Job<SweepNews> {
  const sweep = new Sweep(experiment);
  const shard = { index: share + 1, count: shares };
  const writer = new BatchWriter();
  const histories: History[] = [];
  const news = (): SweepNews => ({ ...writer.take(), histories: histories.splice(0) });
  let [turn, slice] = [0, 0];
  let deadline = milliseconds() + sliceLength(slice, FIRST_SLICE);
  function* pause(): Generator<SweepNews, void> {
    yield news();
    deadline = milliseconds() + sliceLength(++slice, FIRST_SLICE);
  }

  for (const cell of coarseToFine(sweep.axes)) {
    if (done?.[cell] || cellOfShard(shard, Math.floor(turn / shares)) !== turn++) continue;
    const recorders = new Map<number, TraceRecorder>();
    const steps = sweep.run(
      cell,
      traced
        ? (run, index) => {
            const recorder = new TraceRecorder(run, DENSE_HISTORY);
            recorders.set(index, recorder);
            return recorder;
          }
        : undefined,
    );
    let step = steps.next();
    for (; !step.done; step = steps.next()) if (milliseconds() > deadline) yield* pause();
    writer.add(cell, step.value, sweep.problem?.optimum()?.value);
    for (const [run, recorder] of recorders) histories.push({ cell, run, columns: recorder.take().columns });
    if (milliseconds() > deadline) yield* pause();
  }
  return news();
}
