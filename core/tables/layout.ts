/** From a table as it is written to the runs that each of its cells needs. */
import type { Experiment } from "../experiment/experiment.ts";
import { numeral, tuple } from "../numerals.ts";
import { expandProblem } from "../problems/index.ts";
import { ExperimentError } from "../refusal.ts";
import { type AxisSpec, readAxes, sizeOf } from "../sweep/axes.ts";
import { cellExperiments } from "../sweep/cells.ts";
import { getAt, setAt } from "../sweep/paths.ts";
import type { ColumnSpec, Layer, Printed, RowSpec, TableSpec, Within } from "./paper.ts";

/** An experiment with one run. Equal ones have the same key, and are run once. */
export interface Trial {
  readonly key: string;
  readonly experiment: Experiment;
}

/** An explanation on offer, with the path in the table at which it is named. */
export interface Offer {
  readonly name: string;
  readonly at: string;
}

export interface Cell {
  readonly column: ColumnSpec;
  /** What a click opens: a run, or a sweep if the cell sums up several. */
  readonly experiment: Experiment;
  readonly trials: readonly Trial[];
  readonly published: Printed | undefined;
  readonly within: Within | undefined;
  /** The most particular comes first. */
  readonly offers: readonly Offer[];
}

export interface Row {
  readonly group: string | undefined;
  readonly labels: readonly string[];
  readonly experiment: Experiment;
  readonly cells: readonly Cell[];
}

export interface Layout {
  readonly rows: readonly Row[];
  readonly trials: readonly Trial[];
}

/** A layer with its path in the table. */
type Placed = readonly [layer: Layer, at: string];

const last = <K extends keyof Layer>(layers: readonly Placed[], field: K): Layer[K] =>
  layers.findLast(([layer]) => layer[field] !== undefined)?.[0][field];

function startOf(experiment: Experiment, start: number | "optimum", at: string): readonly number[] {
  const { starts, optimum } = expandProblem(experiment.problem);
  const point = start === "optimum" ? optimum?.points[0] : starts?.[start - 1];
  if (point) return point;
  throw new ExperimentError(
    `${at}.start`,
    `the problem has no ${start === "optimum" ? "known minimiser" : `start ${start}`}`,
  );
}

function repeatsOf(experiment: Experiment, layers: readonly Placed[]): AxisSpec[] {
  const [repeat, seeds = 1] = [last(layers, "repeat"), last(layers, "seeds")];
  const axes =
    repeat === "starts"
      ? [{ at: "problem.start", values: [...(expandProblem(experiment.problem).starts ?? [])] }]
      : (repeat?.axes ?? []);
  return seeds > 1 ? [...axes, { at: "runs.*.seed", from: 1, to: seeds, count: seeds }] : axes;
}

function experimentOf(base: Experiment, layers: readonly Placed[]): Experiment {
  const settings = layers.flatMap(([{ set }]) => Object.entries(set ?? {}));
  let experiment = settings.reduce((sofar, [path, value]) => setAt(sofar, path.split("."), value), base);
  const start = last(layers, "start");
  if (start) experiment = setAt(experiment, ["problem", "start"], startOf(experiment, start, layers.at(-1)?.[1] ?? ""));
  const axes = repeatsOf(experiment, layers);
  return axes.length > 0 ? { ...experiment, sweep: { axes } } : experiment;
}

function trialsOf(experiment: Experiment, run: number): Trial[] {
  const axes = experiment.sweep && readAxes(experiment.sweep);
  const experimentAt = axes ? cellExperiments(experiment, axes) : () => experiment;
  return Array.from({ length: axes ? sizeOf(axes) : 1 }, (_, cell) => {
    const { problem, runs, stop } = experimentAt(cell);
    const single = { problem, runs: [runs[run]], stop };
    return { key: JSON.stringify(single), experiment: single };
  });
}

const offersOf = (layers: readonly Placed[], column: number): Offer[] =>
  layers.flatMap(([{ why }, at]) => {
    const [names, path] = Array.isArray(why) ? [why[column], `${at}.why.${column}`] : [why, `${at}.why`];
    return names?.split(" ").map((name) => ({ name, at: path.replace(/^\./, "") })) ?? [];
  });

function labelsOf({ label, at, start }: RowSpec, experiment: Experiment): string[] {
  if (label !== undefined) return [label].flat();
  const values = at ?? (start ? [getAt(experiment, ["problem", "start"])] : []);
  return values.map((value) =>
    Array.isArray(value) ? tuple(value, 6, 6) : typeof value === "number" ? numeral(value, 6) : String(value),
  );
}

/** The table at one of its `sizes`, of which 0 is the quick one. */
export function layOut(table: TableSpec, size = 0): Layout {
  const outer: Placed[] = [
    [table, ""],
    [table.sizes?.[size] ?? {}, `sizes.${size}`],
  ];
  function rowOf(spec: RowSpec, at: string, group: string | undefined, around: Placed[]): Row {
    const varied = Object.fromEntries((spec.at ?? []).map((value, i) => [table.vary?.[i] ?? "", value]));
    const inner: Placed[] = [...around, [{ ...spec, set: { ...varied, ...spec.set } }, at]];
    const plain = experimentOf(table.experiment, [...outer, ...inner]);
    const labels = labelsOf(spec, plain);
    const name = [group, ...labels].filter(Boolean).join(", ");
    const cells = table.columns.map((column, j): Cell => {
      const placed: Placed = [column, `columns.${j}`];
      const experiment = experimentOf(table.experiment, [...outer, ...inner, placed]);
      const run = column.run ?? 0;
      // An axis that names a run by its number needs the others to stay in place.
      const numbered = experiment.sweep?.axes.some((axis) => /^runs\.\d/.test(axis.at));
      return {
        column,
        experiment: { ...experiment, title: name, runs: numbered ? experiment.runs : [experiment.runs[run]] },
        trials: trialsOf(experiment, run),
        published: spec.published?.[j] ?? undefined,
        within: column.within === false ? false : (spec.within ?? column.within),
        offers: offersOf([...outer, placed, ...inner].reverse(), j),
      };
    });
    return { group, labels, experiment: { ...plain, title: name }, cells };
  }
  const shown = (part: { size?: number | undefined }): boolean => (part.size ?? 0) <= size;
  const rows = [
    ...(table.rows ?? []).flatMap((row, i) => (shown(row) ? [rowOf(row, `rows.${i}`, undefined, [])] : [])),
    ...(table.groups ?? []).flatMap((group, g) =>
      group.rows.flatMap((row, i) =>
        shown(group) && shown(row) ? [rowOf(row, `groups.${g}.rows.${i}`, group.group, [[group, `groups.${g}`]])] : [],
      ),
    ),
  ];
  const trials = rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.trials));
  return { rows, trials: [...new Map(trials.map((trial) => [trial.key, trial])).values()] };
}

/** The whole table as one sweep, if its rows differ only in their problem or at the one path that it varies. */
export function asSweep(table: TableSpec, { rows }: Layout): Experiment | undefined {
  if (rows.length < 2 || table.columns.some((column) => column.set)) return undefined;
  const first = rows[0].experiment;
  const at = [...(table.vary ?? []), "problem"].find((path) => {
    const rest = ({ experiment }: Row) => JSON.stringify(setAt({ ...experiment, title: "" }, path.split("."), null));
    return new Set(rows.map(rest)).size === 1;
  });
  if (at === undefined) return undefined;
  const values = rows.map(({ experiment }) => getAt(experiment, at.split(".")));
  return { ...first, title: table.title, sweep: { axes: [{ at, values }, ...(first.sweep?.axes ?? [])] } };
}
