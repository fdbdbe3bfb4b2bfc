import { csvLine } from "../../core/experiment/csv.ts";
import type { RunResult } from "../../core/experiment/experiment.ts";
import { cellHeadings, coordinateHeadings, coordinates, type Layout } from "./layout.ts";

const COLUMNS = Object.entries<(run: RunResult) => unknown>({
  method: (run) => run.method,
  label: (run) => run.label,
  status: (run) => run.status,
  iterations: (run) => run.iterations,
  value: (run) => run.value,
  "evaluations.objective": (run) => run.evaluations.objective,
  "evaluations.gradient": (run) => run.evaluations.gradient,
  seconds: (run) => run.seconds,
  message: (run) => run.message,
  warnings: (run) => run.warnings.join(" "),
});

export function resultsHeading(layout: Layout): string {
  const metrics = layout.metrics.map((name) => `metrics.${name}`);
  const names = COLUMNS.map(([name]) => name);
  return `${csvLine([...cellHeadings(layout), "run", ...names, ...metrics, ...coordinateHeadings(layout)])}\n`;
}

/** A line for each run, beginning with the fields of its `cell`. */
export function resultsLines(layout: Layout, cell: readonly unknown[], runs: readonly RunResult[]): string {
  const lines = runs.map((run, i) => {
    const own = COLUMNS.map(([, read]) => read(run));
    const metrics = layout.metrics.map((name) => run.metrics[name]);
    return `${csvLine([...cell, i + 1, ...own, ...metrics, ...coordinates(layout, run.x)])}\n`;
  });
  return lines.join("");
}
