/** The pictures that a run's trace has kept. */
import type { Vector } from "../../../core/linalg/vector.ts";
import { rowAt } from "../../plot/polyline.ts";
import type { RunOutcome } from "../../state/outcome.ts";
import type { Tile } from "./Tiles.tsx";

export function iterateOf({ trace: { points } }: RunOutcome, row: number): Vector {
  const size = points.x.length / points.tick.length;
  return points.x.subarray(row * size, (row + 1) * size);
}

/** The last that was kept up to `tick`, or none for a run that has not begun. */
export function keptTile(run: RunOutcome, tick: number): Tile[] {
  const ticks = run.trace.points.tick;
  if (ticks.length === 0) return [];
  const row = Math.floor(rowAt(ticks, tick));
  return [{ name: run.plan.name, run: run.index, tick: ticks[row], levels: iterateOf(run, row) }];
}

/** A number for each row of the trace, joining those of the kept pictures by straight lines. */
export function alongRun(run: RunOutcome, measure: (levels: Vector) => number): Float64Array {
  const { points, columns } = run.trace;
  const kept = points.tick.map((_, row) => measure(iterateOf(run, row)));
  return columns.tick.map((tick) => {
    const row = rowAt(points.tick, tick);
    const [before, after] = [kept[Math.floor(row)], kept[Math.ceil(row)]];
    return before + (row % 1) * (after - before);
  });
}
