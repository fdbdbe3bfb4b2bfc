import { csvLine } from "../../core/experiment/csv.ts";
import type { AnyOutcome } from "../state/outcome.ts";

const FIRST = ["iteration", "tick", "phase", "value", "residual", "cost"];

/** A line for each tick that the page keeps, under the command line's headings, with the methods' own series. */
export function tracesAsCsv({ runs }: AnyOutcome): BlobPart[] {
  const fields = [...new Set([...FIRST, ...runs.flatMap(({ trace }) => Object.keys(trace.columns))])];
  const size = Math.max(...runs.map(({ trace: { points } }) => points.x.length / (points.tick.length || 1)));
  const axes = Array.from({ length: size }, (_, i) => i);
  const lines = [csvLine(["run", "method", "label", ...fields, ...axes.map((i) => `x${i + 1}`)])];
  for (const { index, plan, trace } of runs) {
    const { columns, points } = trace;
    const phases = Object.keys(plan.phases);
    const kept = new Map(Array.from(points.tick, (tick, row) => [tick, row * size]));
    for (const [row, tick] of columns.tick?.entries() ?? []) {
      const read = (name: string) =>
        name === "phase" ? (phases[columns.phase[row]] ?? "start") : columns[name]?.[row];
      const at = kept.get(tick);
      const x = at === undefined ? ",".repeat(size) : axes.map((i) => `,${csvLine([points.x[at + i]])}`).join("");
      lines.push(csvLine([index + 1, plan.method, plan.name, ...fields.map(read)]) + x);
    }
  }
  return lines.map((line) => `${line}\n`);
}
