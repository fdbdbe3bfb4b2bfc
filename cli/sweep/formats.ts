/** A sweep's output, made one cell at a time. */
import type { RunResult } from "../../core/experiment/experiment.ts";
import { numeral, tuple } from "../../core/numerals.ts";
import { sampleRuns } from "../../core/sweep/extent.ts";
import type { Sweep } from "../../core/sweep/sweep.ts";
import { resultsHeading, resultsLines } from "../report/results-csv.ts";
import { DIGITS, nameOf } from "../report/results-table.ts";
import { oneLine } from "../terminal.ts";
import type { FormatName, Task } from "./task.ts";

export interface Format {
  readonly head: string;
  readonly between: string;
  readonly foot: string;
  cell(cell: number, runs: readonly RunResult[]): string;
}

/** What a line of CSV says of its cell. */
export const cellFields = (sweep: Sweep, cell: number): unknown[] => [cell + 1, ...sweep.at(cell)];

function json(sweep: Sweep, { shard, experiment }: Task): Format {
  return {
    head: JSON.stringify({ ...(shard && { shard, experiment }), cells: [] }).slice(0, -"]}".length),
    between: ",",
    foot: "]}\n",
    cell: (cell, runs) => JSON.stringify({ at: sweep.at(cell), runs }),
  };
}

function csv(sweep: Sweep, { layout }: Task): Format {
  return {
    head: resultsHeading(layout),
    between: "",
    foot: "",
    cell: (cell, runs) => resultsLines(layout, cellFields(sweep, cell), runs),
  };
}

const LONGEST_VALUE = 60;
/** Of an axis with more values than this, the rest are taken to be no wider. */
const MEASURED_VALUES = 1000;

function shown(value: unknown): string {
  if (typeof value === "number") return numeral(value, DIGITS);
  const text = [...oneLine(typeof value === "string" ? value : JSON.stringify(value))];
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE - 1).join("")}…` : text.join("");
}

const widest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);

/** Rows are printed before the later ones are known, so each column is as wide as it could need to be. */
function table(sweep: Sweep): Format {
  const paths = sweep.axes.map(({ at }) => oneLine(at));
  const widths = sweep.axes.map(({ count, valueAt }, i) =>
    widest([paths[i], ...Array.from({ length: Math.min(count, MEASURED_VALUES) }, (_, at) => shown(valueAt(at)))]),
  );
  const nameWidth = widest(["run", ...sampleRuns(sweep).map(nameOf)]);
  const numberWidth = String(sweep.experiment.runs.length).length;
  const row = (at: string[], [number, name, status, iterations, value, x]: string[]): string => {
    const lead = at.map((text, i) => text.padEnd(widths[i]));
    const run = [number.padStart(numberWidth), name.padEnd(nameWidth), status.padEnd("uncertified".length)];
    return `${[...lead, ...run, iterations.padStart(10), value.padStart(13), x].join("  ")}\n`;
  };
  return {
    head: row(paths, ["#", "run", "status", "iterations", "value", "x"]),
    between: "",
    foot: "",
    cell(cell, runs) {
      const at = sweep.at(cell).map(shown);
      const rows = runs.map((run, i) => {
        const value = run.value === null ? "-" : numeral(run.value, DIGITS);
        const last = run.status === "failed" ? oneLine(run.message) : tuple(run.x);
        return row(at, [String(i + 1), nameOf(run), run.status, String(run.iterations), value, last]);
      });
      return rows.join("");
    },
  };
}

const FORMATS: Record<FormatName, (sweep: Sweep, task: Task) => Format> = { table, json, csv };

export const formatOf = (sweep: Sweep, task: Task): Format => FORMATS[task.format](sweep, task);
