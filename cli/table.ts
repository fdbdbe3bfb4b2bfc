import { oneLine } from "./terminal.ts";

/** Rows in columns. Those in `numeric` are flush right. */
export function table(rows: readonly (readonly string[])[], numeric: readonly number[] = []): string {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = (cells[0] ?? []).map((_, j) => cells.reduce((most, row) => Math.max(most, row[j].length), 0));
  const padded = (cell: string, j: number) => (numeric.includes(j) ? cell.padStart(widths[j]) : cell.padEnd(widths[j]));
  return cells.map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
}
