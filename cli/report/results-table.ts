import type { Result, RunResult } from "../../core/experiment/experiment.ts";
import { numeral, tuple } from "../../core/numerals.ts";
import { table } from "../table.ts";
import { oneLine } from "../terminal.ts";

export const DIGITS = 7;
const LONGEST_NAME = 40;

export function nameOf({ label, method }: Pick<RunResult, "label" | "method">): string {
  const name = [...oneLine(String(label || method))];
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1).join("")}…` : name.join("");
}

/** Lists and objects among the metrics are left to `--json`. */
function notes({ message, warnings, metrics }: RunResult): string[] {
  const simple = Object.entries(metrics).flatMap(([name, value]) => {
    if (typeof value === "object") return [];
    return `${name} = ${typeof value === "number" ? numeral(value, DIGITS) : value}`;
  });
  return [message, ...(simple.length > 0 ? [simple.join(", ")] : []), ...warnings.map((text) => `Warning: ${text}`)];
}

/** A row a run, and below them what each run has to say. */
export function resultsTable({ runs }: Result): string {
  const heading = ["#", "run", "status", "iterations", "value", "values", "gradients", "seconds", "x"];
  const rows = runs.map((run, i) => [
    String(i + 1),
    nameOf(run),
    run.status,
    String(run.iterations),
    run.value === null ? "-" : numeral(run.value, DIGITS),
    String(run.evaluations.objective),
    String(run.evaluations.gradient),
    run.seconds.toFixed(3),
    tuple(run.x),
  ]);
  const said = runs.flatMap((run, i) => notes(run).map((note, line) => [line === 0 ? String(i + 1) : "", note]));
  return `${table([heading, ...rows], [0, 3, 4, 5, 6, 7])}\n\n${table(said, [0])}`;
}
