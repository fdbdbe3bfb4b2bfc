import { ColumnBasis } from "../linalg/column-basis.ts";
import { type Vector, zeros } from "../linalg/vector.ts";

/** Points x = (z, y) as a method takes them: with a 1 in front for a free centre, and with independent z. */
export interface Lifted {
  /** Row by row, measured from `origin`. */
  readonly rows: Vector;
  readonly width: number;
  /** The width of z. */
  readonly along: number;
  /** For each column, the coordinate that it came from, or -1 for the constant. */
  readonly sources: readonly number[];
  /** The first point if the centre is free, so that a distant cloud loses no digits. Otherwise 0. */
  readonly origin: readonly number[];
  /** The coordinates of z that depend on earlier ones. */
  readonly ignored: readonly number[];
  /** The first coordinate of y that depends on earlier ones, which lets the cross-section shrink to nothing. */
  readonly flat: number | undefined;
}

/** Relative to a column's length. Less than this outside the span of the others is rounding in the data. */
export const INDEPENDENT = 1e-10;

export function lift(points: readonly (readonly number[])[], crossSection: number, centered: boolean): Lifted {
  const size = points[0].length;
  const origin = points[0].map((entry) => (centered ? 0 : entry));
  const entryOf = (point: readonly number[], source: number): number =>
    source < 0 ? 1 : point[source] - origin[source];
  const basis = new ColumnBasis();
  const sources: number[] = [];
  const ignored: number[] = [];
  let flat: number | undefined;
  for (let source = centered ? 0 : -1; source < size && flat === undefined; source++) {
    const column = Float64Array.from(points, (point) => entryOf(point, source));
    if (basis.add(column, INDEPENDENT)) sources.push(source);
    else if (source < size - crossSection) ignored.push(source);
    else flat = source;
  }
  const width = sources.length;
  const rows = zeros(points.length * width);
  for (const [i, point] of points.entries()) {
    for (let c = 0; c < width; c++) rows[i * width + c] = entryOf(point, sources[c]);
  }
  return { rows, width, along: width - crossSection, sources, origin, ignored, flat };
}
