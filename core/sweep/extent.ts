/** What a table of a sweep must have room for, found before any cell is run. */

import type { RunSpec } from "../experiment/experiment.ts";
import { widthOf } from "../problems/base.ts";
import { ExperimentError } from "../refusal.ts";
import { type Axis, placeOf } from "./axes.ts";
import { refusalOr } from "./faults.ts";
import { overlaps } from "./paths.ts";
import type { Sweep } from "./sweep.ts";

function everyValue(axis: Axis, holds: (value: unknown) => boolean): boolean {
  for (let place = 0; place < axis.count; place++) if (!holds(axis.valueAt(place))) return false;
  return true;
}

const isNumeric = (axis: Axis): boolean => everyValue(axis, (value) => typeof value === "number");

/** A cell for each combination of these axes' values. */
const cellsAlong = (axes: readonly Axis[]): number[] =>
  axes.reduce(
    (cells, { count, stride }) => cells.flatMap((cell) => Array.from({ length: count }, (_, i) => cell + i * stride)),
    [0],
  );

/** A number in a list or among the constants is never a size. */
const isEntry = (axis: Axis): boolean => /\.(constants\.\w+|\d+|\*)$/.test(axis.at) && isNumeric(axis);

/** A value that is refused would hide the sizes along the other axes, so the ends and the middle are all tried. */
const someCells = (size: number): number[] => [0, Math.floor(size / 2), size - 1];

/** The most variables that any cell has. */
export function widestProblem(sweep: Sweep): number {
  const sizing = sweep.axes.filter(
    (axis) =>
      overlaps(axis.at, "problem") &&
      !isEntry(axis) &&
      (/dimension$/.test(axis.at) || !isNumeric(axis) || everyValue(axis, Number.isInteger)),
  );
  const others = sweep.axes.filter((axis) => !sizing.includes(axis));
  const bases = someCells(sweep.size).map((cell) =>
    others.reduce((sum, axis) => sum + placeOf(axis, cell) * axis.stride, 0),
  );
  let widest = 0;
  for (const cell of cellsAlong(sizing)) {
    const base = bases.find((offset) => sweep.problemAt(cell + offset));
    const problem = sweep.problemAt(cell + (base ?? 0));
    if (problem) widest = Math.max(widest, widthOf(problem));
  }
  return widest;
}

/** Runs among which is every method and every label of the sweep. */
export function sampleRuns(sweep: Sweep): RunSpec[] {
  const naming = sweep.axes.filter(({ at }) => /^runs\.[^.]+(\.method|\.label)?$/.test(at));
  const cells = new Set([0, ...naming.flatMap((axis) => cellsAlong([axis]))]);
  return [...cells].flatMap((cell) => {
    const experiment = refusalOr(() => sweep.experimentAt(cell));
    const runs = experiment instanceof ExperimentError ? [] : experiment.runs;
    return runs.filter((run) => typeof run?.method === "string");
  });
}
