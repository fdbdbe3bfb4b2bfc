/** The sweep on screen: started when it is shown or changed, and kept while one of its cells is looked at as a run. */
import { create } from "zustand";
import type { Experiment } from "../../core/experiment/experiment.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { type Axis, readAxes, type SweepSpec, sizeOf } from "../../core/sweep/axes.ts";
import { setAt } from "../../core/sweep/paths.ts";
import { hasSweep } from "../../core/sweep/sweep.ts";
import { type Batch, SweepTable } from "../../core/sweep/table.ts";
import { type Fault, faultOf } from "../../workers/desk.ts";
import type { History } from "../../workers/jobs/sweep.ts";
import { Pool } from "../../workers/pool.ts";
import { modeOf, useLab } from "../state/lab.ts";
import { setPending } from "../state/pending.ts";
import { isSeedAxis } from "./layout.ts";

/** A new object whenever there is more to draw. Its table grows in place. */
export interface Swept {
  readonly experiment: Experiment & { readonly sweep: SweepSpec };
  readonly axes: readonly Axis[];
  readonly table: SweepTable;
  readonly histories: readonly History[];
}

interface SweepState {
  readonly swept: Swept | undefined;
  readonly running: boolean;
  readonly fault: Fault | undefined;
  /** The cell under the pointer or the keyboard's cursor. */
  readonly hovered: number | undefined;
}

export const useSweep = create<SweepState>(() => ({
  swept: undefined,
  running: false,
  fault: undefined,
  hovered: undefined,
}));

export const hover = (cell: number | undefined): void => useSweep.setState({ hovered: cell });

/** Traces are kept for a sweep over seeds alone, of at most this many. */
const MOST_HISTORIES = 200;
/** Redrawing is spaced so that it takes about a tenth of the time, by this estimate of its cost. */
const REDRAW = { leastMilliseconds: 50, millisecondsPerCell: 0.002 };

let current: { key: string; swept: Swept } | undefined;
let redraw: ReturnType<typeof setTimeout> | undefined;

function publish(): void {
  clearTimeout(redraw);
  redraw = undefined;
  if (current && current.swept.table.finished > 0) useSweep.setState({ swept: { ...current.swept }, fault: undefined });
}

const pool = new Pool("sweep", (running) => {
  if (!running && redraw !== undefined) publish();
  useSweep.setState({ running });
  setPending("sweep", running);
});

/** What the cells depend on. The values that the axes overwrite are no part of it, so opening a cell keeps the map. */
function keyOf({ problem, runs, stop, sweep }: Swept["experiment"]): string {
  let work = { problem, runs, stop };
  try {
    for (const { at } of sweep.axes) work = setAt(work, at.split("."), null);
  } catch (error) {
    if (!(error instanceof ExperimentError)) throw error;
  }
  return JSON.stringify([work, sweep]);
}

/** Runs the cells that are not done yet. */
export function continueSweep(): void {
  const job = current;
  if (!job) return;
  const { experiment, axes, table } = job.swept;
  const histories = axes.every(isSeedAxis) && table.size <= MOST_HISTORIES;
  const done = table.finished > 0 ? table.done.slice() : undefined;
  pool.request((share) => ({ ...share, experiment, done, histories }), table.size - table.finished, {
    news(news) {
      if (job !== current || (news.cells.length === 0 && table.finished === 0)) return;
      const first = table.finished === 0;
      const fresh = news.histories.filter(({ cell }) => !table.done[cell]);
      table.add(news);
      if (fresh.length > 0) job.swept = { ...job.swept, histories: [...job.swept.histories, ...fresh] };
      if (first) publish();
      else
        redraw ??= setTimeout(
          publish,
          Math.max(REDRAW.leastMilliseconds, REDRAW.millisecondsPerCell * table.size * table.runs),
        );
    },
    fault: (fault) => job === current && useSweep.setState({ fault }),
  });
}

export const stopSweep = (): void => pool.cancel();

/** Makes `experiment` the sweep on screen, with no cell run yet. */
function begin(experiment: Swept["experiment"]): Swept {
  const axes = readAxes(experiment.sweep);
  const swept = { experiment, axes, table: new SweepTable(sizeOf(axes), experiment.runs.length), histories: [] };
  current = { key: keyOf(experiment), swept };
  hover(undefined);
  return swept;
}

/** Shows cells that were run elsewhere, as the sweep of the experiment that is open. */
export function adoptCells(batch: Batch): void {
  const { experiment } = useLab.getState();
  if (!hasSweep(experiment)) return;
  pool.cancel();
  begin(experiment).table.add(batch);
  publish();
}

/** Says that an experiment was rewritten without a change of meaning, so that its sweep need not begin again. */
export function keepSweepFor(experiment: Experiment): void {
  if (current && hasSweep(experiment)) current.key = keyOf(experiment);
}

let interrupted = false;

export function keepSweeping(): void {
  useLab.subscribe((now, before) => {
    const { experiment } = now;
    const shown = modeOf(now) === "sweep";
    if (now.opened !== before.opened || !hasSweep(experiment)) {
      if (current) pool.cancel();
      current = undefined;
      useSweep.setState({ swept: undefined, fault: undefined, hovered: undefined });
    } else if (experiment === before.experiment && shown === (modeOf(before) === "sweep")) return;
    if (!hasSweep(experiment)) return;
    if (!shown) {
      // A run gets the cores while it is looked at.
      interrupted ||= useSweep.getState().running;
      return pool.cancel();
    }
    try {
      const changed = keyOf(experiment) !== current?.key;
      if (changed) begin(experiment);
      if (changed || interrupted) continueSweep();
      interrupted = false;
    } catch (error) {
      pool.cancel();
      current = undefined;
      useSweep.setState({ fault: faultOf(error) });
    }
  });
}
