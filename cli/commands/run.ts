import { setImmediate } from "node:timers/promises";
import type { RunResult } from "../../core/experiment/experiment.ts";
import { type PreparedRun, prepare } from "../../core/experiment/prepare.ts";
import { Runner } from "../../core/experiment/runner.ts";
import { counted } from "../../core/numerals.ts";
import { defineCommand } from "../command.ts";
import { resultsTable } from "../results-table.ts";
import { readSource } from "../source.ts";
import type { Terminal } from "../terminal.ts";

/** Milliseconds of work between two looks at Ctrl-C. */
const SLICE = 100;

async function runAll(runs: readonly PreparedRun[], terminal: Terminal): Promise<RunResult[]> {
  const interruption = terminal.streams.interruption();
  const results: RunResult[] = [];
  for (const prepared of runs) {
    const runner = new Runner(prepared);
    while (!interruption.aborted && !runner.advance(SLICE)) {
      terminal.progress(`Run ${results.length + 1} of ${runs.length}: ${counted(runner.run.k, "iteration")}`);
      await setImmediate();
    }
    runner.halt();
    results.push(runner.result());
    await setImmediate();
  }
  terminal.progress("");
  return results;
}

export const run = defineCommand({
  name: "run",
  summary: "Runs an experiment and prints a table. Ctrl-C stops it, and prints what it has.",
  argument: "SOURCE",
  options: { json: { help: "print the whole result as JSON" } },
  async act({ argument, options }, terminal) {
    const { runs } = prepare(await readSource(argument, terminal));
    const result = { runs: await runAll(runs, terminal) };
    await (options.json ? terminal.printJson(result) : terminal.print(resultsTable(result)));
  },
});
