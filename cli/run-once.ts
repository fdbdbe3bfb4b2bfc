/** An experiment that is not a sweep. */

import { setImmediate } from "node:timers/promises";
import type { RunResult } from "../core/experiment/experiment.ts";
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { whenLoaded } from "../core/loading.ts";
import { counted } from "../core/numerals.ts";
import { widthOf } from "../core/problems/base.ts";
import { layoutOf } from "./report/layout.ts";
import { resultsHeading, resultsLines } from "./report/results-csv.ts";
import { resultsTable } from "./report/results-table.ts";
import { TraceLines, traceHeading } from "./report/trace-csv.ts";
import type { RunOptions } from "./sweep/run-sweep.ts";
import { printable, type Terminal } from "./terminal.ts";

/** Milliseconds of work between two looks at Ctrl-C. */
const SLICE = 100;

export async function runOnce(document: unknown, { format, openTrace }: RunOptions, terminal: Terminal): Promise<void> {
  const { experiment, problem, runs } = await whenLoaded(() => prepare(document));
  const layout = layoutOf([], widthOf(problem), experiment.runs);
  const traceFile = await openTrace?.();
  await traceFile?.write(traceHeading(layout));
  const lines = new TraceLines(layout);
  const interruption = terminal.streams.interruption();
  const results: RunResult[] = [];
  async function pause(): Promise<void> {
    await traceFile?.write(lines.take());
    await setImmediate();
  }

  for (const [i, prepared] of runs.entries()) {
    const runner = new Runner(prepared, traceFile && lines.observer([], i));
    while (!interruption.aborted && !runner.advance(SLICE)) {
      terminal.progress(`Run ${i + 1} of ${runs.length}: ${counted(runner.run.k, "iteration")}`);
      await pause();
    }
    runner.halt();
    results.push(runner.result());
    await pause();
  }
  await traceFile?.close();
  terminal.progress("");
  if (format === "csv") return terminal.write(printable(resultsHeading(layout) + resultsLines(layout, [], results)));
  return format === "json" ? terminal.printJson({ runs: results }) : terminal.print(resultsTable({ runs: results }));
}
