/** Where a table begins: past any title, and under its header if it has one. */
import { counted } from "../numerals.ts";
import { quote } from "../spelling.ts";
import { type Cell, isNumber, isWord } from "./cells.ts";
import type { Row } from "./delimited.ts";
import { refusal } from "./table.ts";

export interface Heading {
  /** One for each column. Empty where the file gives none. */
  readonly names: readonly string[];
  /** The place of the first row of data among the rows given. */
  readonly first: number;
  readonly notes: readonly string[];
}

/** Without the empty cells that trailing separators leave. */
export function widthOf({ cells }: Row): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === "") width--;
  return width;
}

export const unevenRow = (row: Row, width: number, other: string): Error =>
  refusal(
    `row ${row.number}, column ${Math.min(widthOf(row), width) + 1}: the row has ${counted(widthOf(row), "cell")}, but ${other} has ${width}; ` +
      'give each row a cell for each column, and put quotes around a cell that holds the separator, as in "1,234.5"',
  );

function commonest(values: readonly number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return values.reduce((best, value) => (count(value) > count(best) ? value : best));
}

const isUnit = (cell: Cell): boolean => /^(\(.*\)|\[.*\]|-?)$/.test(String(cell));

/** NumPy and gnuplot write the header as a comment. */
function uncommented(row: Row, spaced: boolean): Row {
  const [first, ...rest] = row.cells;
  if (spaced && first === "#") return { ...row, cells: rest };
  return typeof first === "string" ? { ...row, cells: [first.replace(/^#\s+/, ""), ...rest] } : row;
}

/** `rows` are the first few that are not empty. */
export function headingOf(rows: readonly Row[], spaced: boolean): Heading {
  const numbered = rows.filter(({ cells }) => cells.some(isNumber));
  if (numbered.length === 0) throw refusal("no row has a number; expected a table with a row for each observation");
  const later = numbered.slice(numbered.length >> 1);
  const width = commonest(later.map(widthOf));
  const typical = later.filter((row) => widthOf(row) === width);
  const numeric = Array.from({ length: width }, (_, j) => j).filter(
    (j) => 2 * typical.filter(({ cells }) => isNumber(cells[j])).length > typical.length,
  );
  const sound = rows.findIndex((row) => widthOf(row) === width && numeric.every((j) => isNumber(row.cells[j])));
  const above = rows.slice(0, Math.max(0, sound)).map((row) => uncommented(row, spaced));
  const allWords = ({ cells }: Row): boolean => cells.some(isWord) && !cells.some(isNumber);
  const mostlyWords = ({ cells }: Row): boolean =>
    2 * numeric.filter((j) => isWord(cells[j] ?? "")).length > numeric.length;
  const spans = (row: Row): boolean => (spaced ? widthOf(row) === width : widthOf(row) >= width);

  const names = above.findIndex((row) => spans(row) && allWords(row));
  // Once a number has come under a row of names, later words are faulty data and no header.
  const begun = above.findIndex((row, i) => names >= 0 && i > names && spans(row) && !allWords(row));
  let header = above.findLastIndex((row, i) => (begun < 0 || i < begun) && spans(row) && allWords(row));
  if (header < 0) header = above.findIndex((row) => spans(row) && mostlyWords(row));
  let first = header + 1;
  if (header > 0 && above[header].cells.every(isUnit) && spans(above[header - 1])) header--;
  if (header < 0) {
    first = above.findLastIndex(allWords) + 1;
    const last = above[first - 1];
    // One name over 1,5 and 2,25 may head a single column with decimal commas, and one over 1 234 a column of thousands.
    const halves = spaced ? /^-?\d{1,3},\d{3}(\D\d+)?$/ : /^-?\d+,\d+$/;
    const split = width === 2 && typical.every(({ cells }) => halves.test(cells.join(",")));
    if (last && (widthOf(last) > 1 || split))
      throw unevenRow(rows[sound], widthOf(last), `the header in row ${last.number}`);
  }
  const skipped = rows.slice(0, first).filter((_, i) => i !== header);
  const lost = skipped.find((row) => width > 1 && widthOf(row) === width && row.cells.slice(0, width).every(isNumber));
  if (lost) throw refusal(`row ${lost.number} has numbers above the header; move it below, or delete it`);
  return {
    names: header < 0 ? Array(width).fill("") : above[header].cells.slice(0, widthOf(above[header])).map(String),
    first,
    notes: [
      ...skipped.map(
        ({ number, cells }) => `Row ${number} is taken for a title and skipped: ${quote(cells.join(" ").trim())}.`,
      ),
      ...(header < 0 ? ["There is no header, so the columns are named by their places."] : []),
    ],
  };
}
