import { milliseconds } from "../../core/clock.ts";
import { NotLoaded } from "../../core/loading.ts";
import { cellOfShard } from "../../core/sweep/shards.ts";
import type { Sweep } from "../../core/sweep/sweep.ts";
import { TraceLines } from "../report/trace-csv.ts";
import { printable } from "../terminal.ts";
import { cellFields, formatOf } from "./formats.ts";
import { type Piece, type Task, WHOLE } from "./task.ts";

/** In milliseconds. */
const SLICE = 20;

/**
 * Runs each cell that `claim` gives it, and yields their output a slice of time at once. It also yields during a long
 * cell, so that the cells before it are never held back. The last piece is always of the cell that was claimed last.
 */
export async function* runCells(
  sweep: Sweep,
  task: Task,
  claim: () => number | undefined,
): AsyncGenerator<Piece[], void> {
  const format = formatOf(sweep, task);
  const lines = new TraceLines(task.layout);
  const pieces: Piece[] = [];
  let deadline = milliseconds() + SLICE;
  for (let turn = claim(); turn !== undefined; ) {
    const cell = cellOfShard(task.shard ?? WHOLE, turn);
    const steps = sweep.run(cell, task.traced ? (_, run) => lines.observer(cellFields(sweep, cell), run) : undefined);
    try {
      for (let done = false; !done; ) {
        const step = steps.next();
        done = step.done === true;
        pieces.push({ turn, trace: lines.take(), text: step.value && printable(format.cell(cell, step.value)) });
        if (done && milliseconds() < deadline) continue;
        yield pieces.splice(0);
        deadline = milliseconds() + SLICE;
      }
      turn = claim();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.load();
    }
  }
  yield pieces;
}
