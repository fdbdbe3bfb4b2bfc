import type { SweepTable } from "../../core/sweep/table.ts";
import type { Swept } from "./state.ts";

/** Unless the experiment names an accuracy, a run this near the optimum has solved its problem. */
const USUAL_ACCURACY = 1e-5;
/** The error is a rounded difference, so a run that stopped on the accuracy may show a hair more. */
const ROUNDING = 1e-12;

function lowestIn(table: SweepTable, cells: readonly number[]): number {
  let lowest = Infinity;
  for (const cell of cells)
    for (let run = 0; run < table.runs; run++)
      if (table.get("value", cell, run) < lowest) lowest = table.get("value", cell, run);
  return lowest;
}

/**
 * For the cells of one problem: whether a run solved it. Converging is not enough, since it may be to a local minimum.
 * Where no optimum is known, the lowest value of any run in these cells stands in for it.
 */
export function solverOf(
  { table, experiment }: Swept,
  cells: readonly number[],
): (cell: number, run: number) => boolean {
  const { accuracy = USUAL_ACCURACY, target } = experiment.stop ?? {};
  const lowest = lowestIn(table, cells);
  return (cell, run) => {
    const status = table.status(cell, run);
    if (status !== "converged" && status !== "limit") return status === "certified";
    const [value, error] = [table.get("value", cell, run), table.get("error", cell, run)];
    if (target !== undefined) return value <= target;
    if (Number.isNaN(error)) return value - lowest <= accuracy * Math.max(1, Math.abs(lowest));
    return error <= accuracy + ROUNDING * Math.max(1, Math.abs(value));
  };
}
