/** From rows of cells, out of text or a workbook, to a table. */
import { counted } from "../numerals.ts";
import { ColumnReader } from "./column.ts";
import type { Row, Separator } from "./delimited.ts";
import { headingOf, unevenRow, widthOf } from "./heading.ts";
import { type Reading, refusal } from "./table.ts";

/** A header is looked for among this many rows. */
const OPENING_ROWS = 100;
/** Cells between two reports of progress. */
const STRIDE = 20_000;

const isComment = ({ cells: [first] }: Row): boolean => typeof first === "string" && /^#(\s|$)/.test(first);

export function* readGrid(source: IterableIterator<Row>, format: string, separator?: Separator): Reading {
  const opening: Row[] = [];
  while (opening.length < OPENING_ROWS) {
    const next = source.next();
    if (next.done) break;
    if (widthOf(next.value) > 0) opening.push(next.value);
  }
  if (opening.length === 0) throw refusal("the file is empty; expected a table of numbers");
  const heading = headingOf(opening, separator === " ");
  const { names } = heading;
  const readers = names.map(() => new ColumnReader());
  let [rows, comments, unreported] = [0, 0, 0];
  for (const part of [opening.slice(heading.first), source]) {
    for (const row of part) {
      unreported += row.cells.length + 1;
      if (unreported > STRIDE) {
        unreported = 0;
        yield row.share;
      }
      const width = widthOf(row);
      if (width === 0) continue;
      if (isComment(row)) {
        comments++;
        continue;
      }
      if (width > names.length || row.cells.length < names.length) throw unevenRow(row, names.length, "the table");
      for (let j = 0; j < readers.length; j++) readers[j].add(row.cells[j], row.number);
      rows++;
    }
  }
  const notes = [...heading.notes];
  if (comments > 0) notes.push(`Skipped ${counted(comments, "row")} beginning with #.`);
  const marks = new Set(readers.flatMap((reader) => [...reader.marks]));
  const named = names.some(Boolean);
  const columns = readers.flatMap((reader, j) => {
    if (reader.empty && !names[j]) return [];
    if (named && !names[j])
      notes.push(`Column ${j + 1} has no name. If it only numbers the rows, leave it out of a fit.`);
    return reader.finish(names[j].replace(/\s+/g, " ") || `column ${j + 1}`, j + 1, marks, separator === ";", notes);
  });
  return { format: marks.has("comma") ? `${format}, with decimal commas` : format, rows, columns, notes };
}
