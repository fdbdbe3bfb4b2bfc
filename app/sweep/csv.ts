import { csvLine } from "../../core/experiment/csv.ts";
import { valuesAt } from "../../core/sweep/axes.ts";
import { runName } from "./layout.ts";
import type { Swept } from "./state.ts";

/** A line for each run of each finished cell, with the numbers that the page keeps. */
export function sweepAsCsv({ experiment, axes, table }: Swept): string {
  const fields = Object.keys(table.columns).filter((name) => name !== "status");
  const lines = [csvLine([...axes.map(({ at }) => at), "run", "status", ...fields])];
  const names = experiment.runs.map((_, run) => runName(experiment, run));
  for (let cell = 0; cell < table.size; cell++) {
    for (let run = 0; table.done[cell] && run < table.runs; run++) {
      lines.push(
        csvLine([
          ...valuesAt(axes, cell),
          names[run],
          table.status(cell, run),
          ...fields.map((name) => table.get(name, cell, run)),
        ]),
      );
    }
  }
  return `${lines.join("\n")}\n`;
}
