/** A sweep's results as columns of numbers, which is how a million cells fit in a page. */
import type { RunResult } from "../experiment/experiment.ts";
import type { Status } from "../methods/step.ts";

export const STATUSES: readonly Status[] = [
  "converged",
  "limit",
  "diverged",
  "infeasible",
  "certified",
  "uncertified",
  "failed",
];

/** The coordinates of x that are kept: enough to tell minimisers apart. */
export const KEPT_COORDINATES = 6;

/**
 * For each name a column with an entry for each run of each cell, NaN where there is none. The names are `status` (its
 * place in `STATUSES`), `value`, `error` (the value less a known optimum), `iterations`, `cost`, `seconds`,
 * `dimension`, `x.0`, `x.1`, ... and `metrics.NAME` for each metric that is a number.
 */
export type Columns = Readonly<Record<string, Float64Array>>;

export interface Batch {
  readonly cells: Uint32Array;
  readonly columns: Columns;
}

const COORDINATES = Array.from({ length: KEPT_COORDINATES }, (_, i) => `x.${i}`);

/** Gathers finished cells into a batch. */
export class BatchWriter {
  private cells: number[] = [];
  private columns = new Map<string, number[]>();
  private rows = 0;

  add(cell: number, results: readonly RunResult[], optimum: number | undefined): void {
    this.cells.push(cell);
    for (const { status, value, iterations, evaluations, seconds, x, metrics } of results) {
      this.put("status", STATUSES.indexOf(status));
      this.put("value", value);
      if (optimum !== undefined && value !== null) this.put("error", value - optimum);
      this.put("iterations", iterations);
      this.put("cost", evaluations.objective + x.length * evaluations.gradient);
      this.put("seconds", seconds);
      this.put("dimension", x.length);
      for (let i = 0; i < Math.min(x.length, KEPT_COORDINATES); i++) this.put(COORDINATES[i], x[i]);
      for (const name in metrics) if (name !== "cost") this.put(`metrics.${name}`, metrics[name]);
      this.rows++;
    }
  }

  take(): Batch {
    const { cells, columns, rows } = this;
    [this.cells, this.columns, this.rows] = [[], new Map(), 0];
    const packed = [...columns].map(([name, entries]) => {
      const column = new Float64Array(rows).fill(NaN);
      column.set(entries);
      return [name, column];
    });
    return { cells: new Uint32Array(cells), columns: Object.fromEntries(packed) };
  }

  private put(name: string, value: unknown): void {
    if (typeof value !== "number") return;
    const column = this.columns.get(name) ?? [];
    if (column.length === 0) this.columns.set(name, column);
    while (column.length < this.rows) column.push(NaN);
    column.push(value);
  }
}

/** All the cells so far. It grows in place. */
export class SweepTable {
  readonly size: number;
  readonly runs: number;
  /** 1 for each finished cell. */
  readonly done: Uint8Array;
  readonly columns: Record<string, Float64Array> = {};
  finished = 0;

  constructor(size: number, runs: number) {
    this.size = size;
    this.runs = runs;
    this.done = new Uint8Array(size);
  }

  add({ cells, columns }: Batch): void {
    const { runs } = this;
    for (const [name, entries] of Object.entries(columns)) {
      this.columns[name] ??= new Float64Array(this.size * runs).fill(NaN);
      const column = this.columns[name];
      for (let row = 0; row < entries.length; row++)
        column[cells[Math.floor(row / runs)] * runs + (row % runs)] = entries[row];
    }
    for (const cell of cells) {
      this.finished += 1 - this.done[cell];
      this.done[cell] = 1;
    }
  }

  get(name: string, cell: number, run: number): number {
    return this.columns[name]?.[cell * this.runs + run] ?? NaN;
  }

  status(cell: number, run: number): Status | undefined {
    return STATUSES[this.get("status", cell, run)];
  }
}
