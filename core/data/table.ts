/** A data file as it was read. */
import { ExperimentError } from "../refusal.ts";
import { quote, unknownName } from "../spelling.ts";

export interface Column {
  readonly name: string;
  /** One for each row, or for each of `at`. */
  readonly values: Float64Array;
  /** In a sparse column, the rows that have a value, in order. The others are 0. */
  readonly at?: Int32Array;
  /** In a column of text, its words in alphabetical order. The values are places in this list. */
  readonly words?: readonly string[];
  /** Why the column cannot be used. The rest of the table still can. */
  readonly fault?: string;
}

export interface Table {
  /** Such as "text split by semicolons". */
  readonly format: string;
  readonly rows: number;
  readonly columns: readonly Column[];
  /** The column that the format itself marks as the target. */
  readonly label?: number;
  /** Whatever was skipped or had to be inferred. */
  readonly notes: readonly string[];
}

/** Work that yields the share of it that is done. */
export type Reading<T = Table> = Generator<number, T, unknown>;

export const refusal = (reason: string): ExperimentError => new ExperimentError("", reason);

export const usualTarget = (table: Table): number => table.label ?? table.columns.length - 1;

/** The values of the first `rows` rows, zeros included. */
export function filled({ values, at }: Column, rows: number): Float64Array {
  if (!at) return values.subarray(0, rows);
  const all = new Float64Array(rows);
  for (let k = 0; k < at.length && at[k] < rows; k++) all[at[k]] = values[k];
  return all;
}

/** The first `count` rows, with words as words. */
export function firstRows(columns: readonly Column[], count: number): (number | string)[][] {
  const values = columns.map((column) => filled(column, count));
  return Array.from({ length: count }, (_, i) => columns.map(({ words }, j) => words?.[values[j][i]] ?? values[j][i]));
}

export function refuseFaults(columns: readonly Column[]): void {
  const fault = columns.find((column) => column.fault)?.fault;
  if (fault) throw refusal(fault);
}

const folded = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]+/g, "");

/** The column of this name, in any case. */
export function findColumn({ columns }: Table, name: string, path: string): number {
  const names = columns.map((column) => column.name);
  const same = names.includes(name)
    ? (known: string) => known === name
    : (known: string) => folded(known) === folded(name);
  const count = names.filter(same).length;
  if (count === 0) throw new ExperimentError(path, unknownName("column", name, names));
  if (count > 1) throw new ExperimentError(path, `${count} columns are called ${quote(name)}; rename all but one`);
  return names.findIndex(same);
}
