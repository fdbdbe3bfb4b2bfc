/** One cell's text as a number, under either decimal mark. */

export type Cell = string | number;

/** The value if the decimal mark is a point, and if it is a comma. NaN where that reading is impossible. */
export type Readings = readonly [point: number, comma: number];

const spelling = (mark: string, group: string): RegExp =>
  new RegExp(
    `^[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[${group} ']\\d{3})+|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3})(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:e[+-]?\\d+)?$`,
  );
const WITH_POINT = spelling(".", ",");
const WITH_COMMA = spelling(",", ".");
const PLAIN = /^-?\d+(?:\.\d+)?$/;
const MISSING = /^(?:|n\/?a|nan|null|#n\/a|\?|\.|[-–—]+)$/i;

const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);

export function readings(cell: Cell): Readings {
  if (typeof cell === "number") return [cell, cell];
  if (cell.length < 300 && PLAIN.test(cell)) {
    const value = Number(cell);
    const point = cell.indexOf(".");
    if (point < 0) return [value, value];
    if (point !== cell.length - 4) return [value, NaN];
  }
  const text = cell
    .replace(/[\u2212\u2010-\u2013]/g, "-")
    .replace(/[\uFF0B-\uFF19]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s/g, " ")
    .replace(/’/g, "'")
    .replace(/[\u200B-\u200F]|^'/g, "")
    .replace(/E|D(?=[+-])/, "e");
  return [
    WITH_POINT.test(text) ? finite(Number(text.replace(/[, ']/g, ""))) : NaN,
    WITH_COMMA.test(text) ? finite(Number(text.replace(/[. ']/g, "").replace(",", "."))) : NaN,
  ];
}

export const isNumber = (cell: Cell): boolean => !readings(cell).every(Number.isNaN);
export const isMissing = (cell: Cell): boolean => typeof cell === "string" && MISSING.test(cell);
export const isWord = (cell: Cell): boolean => !isMissing(cell) && !isNumber(cell);
