import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { milliseconds } from "../../core/clock.ts";
import { whenLoaded } from "../../core/loading.ts";
import { counted } from "../../core/numerals.ts";
import { sampleRuns, widestProblem } from "../../core/sweep/extent.ts";
import { type Shard, sizeOfShard } from "../../core/sweep/shards.ts";
import { Sweep, type Swept } from "../../core/sweep/sweep.ts";
import { layoutOf } from "../report/layout.ts";
import { traceHeading } from "../report/trace-csv.ts";
import type { TraceFile } from "../report/trace-file.ts";
import type { Terminal } from "../terminal.ts";
import { formatOf } from "./formats.ts";
import { runCells } from "./pieces.ts";
import { type FormatName, type Task, WHOLE } from "./task.ts";
import { runOnThreads } from "./threads.ts";
import { CellWriter } from "./writer.ts";

export interface RunOptions {
  readonly format: FormatName;
  readonly jobs: number | undefined;
  readonly shard: Shard | undefined;
  /** Called once the input has passed, so that a refusal leaves an older trace alone. */
  readonly openTrace: (() => Promise<TraceFile>) | undefined;
}

/** In milliseconds. A sweep that ends sooner is not worth the start of a thread. */
const TRIAL = 250;

/** Runs cells on this thread for about `budget` milliseconds, and gives up the one that it is then in. */
async function runHere(sweep: Sweep, task: Task, writer: CellWriter, budget: number, stop: AbortSignal): Promise<void> {
  const deadline = milliseconds() + budget;
  let next = 0;
  for await (const pieces of runCells(sweep, task, () => (next < writer.turns ? next++ : undefined))) {
    await writer.add(pieces);
    await setImmediate();
    if (stop.aborted || milliseconds() > deadline) return;
  }
}

export async function runSweep(experiment: Swept, options: RunOptions, terminal: Terminal): Promise<void> {
  const { format, jobs, shard, openTrace } = options;
  const sweep = await whenLoaded(() => new Sweep(experiment));
  const traced = openTrace !== undefined;
  const paths = sweep.axes.map(({ at }) => at);
  const layout = await whenLoaded(() =>
    layoutOf(paths, traced || format === "csv" ? widestProblem(sweep) : 0, sampleRuns(sweep)),
  );
  const task: Task = { experiment, shard, format, layout, traced };
  const traceFile = await openTrace?.();
  await traceFile?.write(traceHeading(layout));

  const { threadScript: script, interruption, readerLeft } = terminal.streams;
  const interrupted = interruption();
  const stop = AbortSignal.any(readerLeft && !traced ? [interrupted, readerLeft] : [interrupted]);
  const writer = new CellWriter(sizeOfShard(shard ?? WHOLE, sweep.size), formatOf(sweep, task), terminal, traceFile);
  try {
    // A cell whose trace is half written cannot be given up, so a traced sweep has no trial.
    if (!script || (jobs === undefined && !traced)) await runHere(sweep, task, writer, script ? TRIAL : Infinity, stop);
    const size = Math.min(jobs ?? availableParallelism(), writer.turns - writer.head);
    if (script && size > 0 && !stop.aborted) await runOnThreads({ script, size }, task, writer, stop);
  } finally {
    await writer.close();
    await traceFile?.close();
  }
  if (interrupted.aborted)
    terminal.tell(`stopped with ${writer.finished} of ${counted(writer.turns, "cell")} finished`);
}
