/** From a table's columns to the matrix and the target of a fit. */
import type { SparseRows } from "../functions/matrices.ts";
import { counted } from "../numerals.ts";
import { quote } from "../spelling.ts";
import { type Column, filled, refusal, refuseFaults } from "./table.ts";

/** An entry of a sparse matrix takes three numbers to write. */
const SPARSE_SHARE = 1 / 3;
const NAMED = 5;

export function isSparse(columns: readonly Column[], rows: number): boolean {
  return columns.reduce((sum, { values }) => sum + values.length, 0) < SPARSE_SHARE * rows * columns.length;
}

export function denseRows(columns: readonly Column[], rows: number): number[][] {
  if (rows * columns.length > 2 ** 25)
    throw refusal("written out in full, this table is past the limit of 33 million cells");
  const values = columns.map((column) => filled(column, rows));
  return Array.from({ length: rows }, (_, i) => values.map((column) => column[i]));
}

export function matrixOf(columns: readonly Column[], rows: number): number[][] | SparseRows {
  if (!isSparse(columns, rows)) return denseRows(columns, rows);
  const entries = columns.flatMap(({ values, at }, j) =>
    Array.from(values, (value, k) => [(at?.[k] ?? k) + 1, j + 1, value]),
  );
  return { rows, columns: columns.length, entries };
}

/** Refuses columns that cannot be numbers, and says how those with two words became 0 and 1. */
export function checkNumeric(columns: readonly Column[]): string[] {
  refuseFaults(columns);
  return columns.flatMap(({ name, words }) => {
    if (!words) return [];
    if (words.length === 2) return `In ${quote(name)}, ${quote(words[0])} is 0 and ${quote(words[1])} is 1.`;
    throw refusal(
      `the column ${quote(name)} holds text such as ${quote(words[0])}, not numbers; leave it out, or code it as numbers`,
    );
  });
}

/** The names of a target's two classes, the one read as -1 first. */
export function classesOf(target: Column, rows: number): [string, string] {
  refuseFaults([target]);
  const kinds = target.words ?? [...new Set(filled(target, rows))].sort((a, b) => a - b).map(String);
  if (kinds.length === 2) return [kinds[0], kinds[1]];
  throw refusal(
    `the target ${quote(target.name)} has ${counted(kinds.length, "value")} (${kinds.slice(0, NAMED).map(quote).join(", ")}), ` +
      "but there must be two classes; choose another target, or mend the labels",
  );
}

export function isConstant({ values }: Column, rows: number): boolean {
  const level = values.length < rows ? 0 : values[0];
  return values.every((value) => value === level);
}

export function constantNotes(columns: readonly Column[], rows: number): string[] {
  const names = columns.filter((column) => isConstant(column, rows)).map(({ name }) => quote(name));
  if (names.length === 0) return [];
  const listed = names.slice(0, NAMED).join(", ") + (names.length > NAMED ? ` and ${names.length - NAMED} more` : "");
  return [
    `Constant in every row: ${listed}. Such a column can only act as an intercept; beside another, or if it is 0, the data cannot settle its coefficient.`,
  ];
}

/** Numbers between this and its reciprocal can be squared and summed as they are. */
const SQUARABLE = 1e100;

/** The mean and the standard deviation. */
export function spreadOf(column: Column, rows: number): [number, number] {
  const largest = column.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const unit = largest > SQUARABLE || (largest > 0 && largest < 1 / SQUARABLE) ? largest : 1;
  const values = unit === 1 ? column.values : column.values.map((value) => value / unit);
  const mean = values.reduce((sum, value) => sum + value, 0) / rows;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, (rows - values.length) * mean ** 2);
  return [unit * mean, unit * Math.sqrt(squares / rows)];
}

export function rescaled(column: Column, rows: number, centre: number, scale: number): Column {
  if (centre === 0) return { ...column, values: column.values.map((value) => value / scale) };
  return { name: column.name, values: filled(column, rows).map((value) => (value - centre) / scale) };
}
