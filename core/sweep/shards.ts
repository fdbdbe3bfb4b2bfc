/** Splitting a sweep into shards, and putting their result files together again. */
import type { Experiment, RunResult } from "../experiment/experiment.ts";
import { checkShape } from "../experiment/schema.ts";
import { isRecord } from "../fields.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import { quote } from "../spelling.ts";
import type { Axis } from "./axes.ts";
import { hasSweep, Sweep, type Swept } from "./sweep.ts";
import { type Batch, BatchWriter, STATUSES } from "./table.ts";

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

/** 2^32 over the golden ratio. */
const GOLDEN = 0x9e3779b9;

/**
 * A shard has one cell of each `count` in a row, and this is its cell in row number `turn`. The place in the row moves
 * by the golden ratio: were it fixed, two shards of an axis with a cheap and a dear value would get one value each.
 */
export function cellOfShard({ index, count }: Shard, turn: number): number {
  const shift = Math.floor(((Math.imul(turn, GOLDEN) >>> 0) / 2 ** 32) * count);
  return turn * count + ((index - 1 + shift) % count);
}

/** How many of a sweep's `size` cells fall to the shard. */
export function sizeOfShard(shard: Shard, size: number): number {
  const rows = Math.floor(size / shard.count);
  return cellOfShard(shard, rows) < size ? rows + 1 : rows;
}

interface ResultFile {
  readonly experiment?: unknown;
  readonly cells: readonly unknown[];
}

/** Whether a parsed file holds a sweep's results, and not an experiment. */
export const isResultFile = (document: unknown): document is ResultFile =>
  isRecord(document) && Array.isArray(document.cells) && document.problem === undefined;

/** The same text for the same data, whatever the order of its fields. */
const canonical = (value: unknown): string =>
  typeof value === "number"
    ? String(value)
    : JSON.stringify(value, (_, inner) =>
        isRecord(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
      );

const DECISIVE = ["problem", "runs", "stop", "sweep"] as const;

const named = (index: number, experiment?: Experiment): string =>
  `result file ${index + 1}${experiment?.title ? ` (${quote(experiment.title)})` : ""}`;

function sharedExperiment(files: readonly ResultFile[], open: Experiment | undefined): Swept {
  const experiments = files.map((file, i) => {
    const experiment = file.experiment === undefined ? open : checkShape(file.experiment);
    if (experiment && hasSweep(experiment)) return experiment;
    throw new ExperimentError("experiment", `${named(i)} does not say which sweep it is of; open that sweep first`);
  });
  const [first] = experiments;
  for (const [i, experiment] of experiments.entries()) {
    const field = DECISIVE.find((name) => canonical(experiment[name]) !== canonical(first[name]));
    if (field) {
      const reason = `${named(0, first)} and ${named(i, experiment)} are of different sweeps: they differ in "${field}"`;
      throw new ExperimentError(`experiment.${field}`, reason);
    }
  }
  if (!first) throw new ExperimentError("", "there are no result files to read");
  return first;
}

/** For each value of the axis, what its places add to a cell's number. A value may be listed twice. */
function offsetsOf(axis: Axis): Map<string, number[]> {
  const offsets = new Map<string, number[]>();
  for (let place = 0; place < axis.count; place++) {
    const key = canonical(axis.valueAt(place));
    if (!offsets.get(key)?.push(place * axis.stride)) offsets.set(key, [place * axis.stride]);
  }
  return offsets;
}

const isRunResult = (run: unknown): run is RunResult =>
  isRecord(run) &&
  STATUSES.some((status) => status === run.status) &&
  Array.isArray(run.x) &&
  isRecord(run.evaluations) &&
  isRecord(run.metrics);

function resultsByCell(sweep: Sweep, files: readonly ResultFile[]): (RunResult[] | undefined)[] {
  const { axes, experiment } = sweep;
  const offsets = axes.map(offsetsOf);
  const results = new Array<RunResult[] | undefined>(sweep.size);
  for (const [i, file] of files.entries()) {
    for (const [row, entry] of file.cells.entries()) {
      const refusal = (field: string, reason: string) =>
        new ExperimentError(`cells.${row}.${field}`, `${named(i)} is not of this sweep: ${reason}`);
      const { at, runs } = isRecord(entry) ? entry : ({} as Record<string, unknown>);
      if (!Array.isArray(at) || at.length !== axes.length)
        throw refusal("at", `expected ${counted(axes.length, "value")}, got ${quote(at)}`);
      if (!Array.isArray(runs) || runs.length !== experiment.runs.length || !runs.every(isRunResult))
        throw refusal("runs", `expected the results of ${counted(experiment.runs.length, "run")}`);
      let cells = [0];
      for (const [j, value] of at.entries()) {
        const found = offsets[j].get(canonical(value));
        if (!found) throw refusal("at", `the axis at ${quote(axes[j].at)} has no value ${quote(value)}`);
        cells = cells.flatMap((cell) => found.map((offset) => cell + offset));
      }
      const specs = file.experiment === undefined ? sweep.runsAt(cells[0]) : undefined;
      const stray = specs && runs.find(({ method }, j) => method !== String(specs[j]?.method));
      if (stray) throw refusal("runs", `it has a run of ${quote(stray.method)}`);
      for (const cell of cells) results[cell] ??= runs;
    }
  }
  return results;
}

/**
 * The parsed result files of one sweep, in any order and with repeats or gaps, as one batch in the order of the cells.
 * A file that does not hold its experiment is taken to be of `open`.
 */
export function readShards(documents: readonly unknown[], open?: Experiment): { experiment: Experiment; batch: Batch } {
  const files = documents.map((document, i) => {
    if (isResultFile(document)) return document;
    throw new ExperimentError("cells", `file ${i + 1} has no cells, so it is not the result of a sweep`);
  });
  const experiment = sharedExperiment(files, open);
  const sweep = new Sweep(experiment);
  const writer = new BatchWriter();
  for (const [cell, runs] of resultsByCell(sweep, files).entries()) {
    if (runs) writer.add(cell, runs, sweep.problemAt(cell)?.optimum()?.value);
  }
  return { experiment, batch: writer.take() };
}
