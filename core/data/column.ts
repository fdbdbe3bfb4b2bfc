/** Gathers a column's cells, and settles what they mean once the whole file has been seen. */
import { quote } from "../spelling.ts";
import { type Cell, isMissing, readings } from "./cells.ts";
import type { Column } from "./table.ts";

export type Mark = "point" | "comma";

interface Sighting {
  readonly row: number;
  readonly cell: Cell;
}

export class ColumnReader {
  /** The decimal marks that some cell can only be read with. */
  readonly marks = new Set<Mark>();
  private values = new Float64Array(64);
  private count = 0;
  private numbers = 0;
  /** For cells such as 1,234: the place, then the value if the comma is the decimal mark. */
  private readonly doubts: number[] = [];
  private readonly words = new Map<string, { readonly code: number; readonly word: string }>();
  private readonly first: { doubt?: Sighting; commaDoubt?: Sighting; word?: Sighting; gap?: Sighting } = {};

  get empty(): boolean {
    return this.numbers === 0 && this.words.size === 0;
  }

  add(cell: Cell, row: number): void {
    if (this.count === this.values.length) {
      const longer = new Float64Array(2 * this.count);
      longer.set(this.values);
      this.values = longer;
    }
    this.values[this.count] = this.valueOf(cell, row);
    this.count++;
  }

  private valueOf(cell: Cell, row: number): number {
    const [point, comma] = readings(cell);
    if (Number.isNaN(point) && Number.isNaN(comma)) return this.codeOf(String(cell), row);
    this.numbers++;
    if (Number.isNaN(comma)) this.marks.add("point");
    else if (Number.isNaN(point)) this.marks.add("comma");
    else if (point !== comma) {
      this.doubts.push(this.count, comma);
      this.first.doubt ??= { row, cell };
      if (String(cell).includes(",")) this.first.commaDoubt ??= { row, cell };
    }
    return Number.isNaN(point) ? comma : point;
  }

  private codeOf(cell: string, row: number): number {
    if (isMissing(cell)) {
      this.first.gap ??= { row, cell };
      return NaN;
    }
    this.first.word ??= { row, cell };
    if (this.numbers > 0) return NaN;
    const key = cell.normalize().toLowerCase();
    const known = this.words.get(key) ?? { code: this.words.size, word: cell };
    this.words.set(key, known);
    return known.code;
  }

  /** `elsewhere` has the marks of the whole file. With `european`, a point may be a thousands separator. */
  finish(name: string, place: number, elsewhere: ReadonlySet<Mark>, european: boolean, notes: string[]): Column {
    let values = this.values.slice(0, this.count);
    const { doubt, commaDoubt, word, gap } = this.first;
    const at = ({ row }: Sighting): string => `row ${row}, column ${place} (${quote(name)})`;
    const missing =
      gap &&
      `${at(gap)}: the value is missing${gap.cell ? ` (${quote(gap.cell)})` : ""}; fill it in, or remove the row or the column`;
    if (this.numbers === 0) {
      const sorted = [...this.words].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, known]) => known);
      const places = new Map(sorted.map(({ code }, i) => [code, i]));
      values = values.map((code) => places.get(code) ?? NaN);
      return { name, values, words: sorted.map((known) => known.word), fault: missing };
    }
    let fault = missing;
    if (word && !(gap && gap.row < word.row)) {
      fault = `${at(word)}: ${quote(word.cell)} is not a number; write a plain number there, or remove the row or the column`;
    }
    if (!doubt) return { name, values, fault };
    const marks = this.marks.size > 0 ? this.marks : elsewhere;
    const unsettled = commaDoubt ?? (european || marks.size > 1 ? doubt : undefined);
    if (marks.size !== 1 && unsettled) {
      const text = String(unsettled.cell);
      fault ??= `${at(unsettled)}: ${quote(text)} is ambiguous; write ${text.replace(/[.,]/, "")} if it is a whole number, or ${text}0 if those are decimals`;
    } else if (marks.has("comma")) {
      for (let k = 0; k < this.doubts.length; k += 2) values[this.doubts[k]] = this.doubts[k + 1];
    }
    const [mark] = marks;
    if (!fault && this.marks.size === 0 && (commaDoubt || mark === "comma")) {
      const value = values[this.doubts[0]];
      notes.push(
        `In ${at(doubt)}, ${quote(doubt.cell)} is read as ${value}, since other columns have a decimal ${mark}.`,
      );
    }
    return { name, values, fault };
  }
}
