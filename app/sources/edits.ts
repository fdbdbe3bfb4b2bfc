/** Edits of a problem of point sources. */
import type { Experiment } from "../../core/experiment/experiment.ts";
import { expandProblem } from "../../core/problems/index.ts";
import type { SourcesSpec } from "../../core/problems/sources.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { changed, edit, useLab } from "../state/lab.ts";

/** The fields as they have been edited, with any preset written out. Undefined while a preset's override is at fault. */
export function specOf(problem: Experiment["problem"]): SourcesSpec | undefined {
  try {
    const spec = "preset" in problem ? expandProblem(problem).problem : problem;
    return spec.kind === "sources" ? spec : undefined;
  } catch (error) {
    if (error instanceof ExperimentError) return undefined;
    throw error;
  }
}

const current = (): SourcesSpec | undefined => specOf(useLab.getState().experiment.problem);

/** Changes the problem itself, so that it is no longer any preset. */
export function rewrite(change: Partial<SourcesSpec>): void {
  const spec = current();
  if (spec) edit({ problem: changed(spec, change) });
}

/** Changes the true sources. A weight below 0 lets the answer have them too. */
function editSources(change: (rows: number[][]) => number[][]): void {
  const truth = change(current()?.truth ?? []);
  rewrite({ truth, ...(truth.some((row) => row[row.length - 1] < 0) && { nonnegative: false }) });
}

export const addSource = (row: number[]): void => editSources((rows) => [...rows, row]);
export const moveSource = (index: number, row: number[]): void => editSources((rows) => rows.with(index, row));
export const removeSource = (index: number): void => editSources((rows) => rows.toSpliced(index, 1));

/** Sets the counts of sensors. Sources follow from a line into the middle of a plane, and back. */
export function setSensors(sensors: number[]): void {
  const spec = current();
  if (!spec || sensors.length === spec.sensors.length || sensors.length > 2) {
    rewrite({ sensors });
    return;
  }
  const side = spec.domain?.[0] ?? [0, 1];
  const carried = (row: number[]): number[] => [
    row[0],
    ...sensors.slice(1).map(() => (side[0] + side[1]) / 2),
    row[row.length - 1],
  ];
  rewrite({
    sensors,
    domain: spec.domain && sensors.map(() => side),
    truth: spec.truth?.map(carried),
    start: spec.start?.map(carried),
  });
}
