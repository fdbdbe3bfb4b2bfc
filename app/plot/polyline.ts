import { bisectRight } from "d3";
import { type Area, type Point, pixelsOf } from "./area.ts";

/** A curve through (xs[i], ys[i]). There is no line into a point where `gaps` is 1, or one that is not finite. */
export interface Polyline {
  readonly xs: ArrayLike<number>;
  readonly ys: ArrayLike<number>;
  readonly gaps?: ArrayLike<number>;
}

/** The fractional row at which a rising column reaches `value`, held to the column's ends. */
export function rowAt(column: ArrayLike<number>, value: number): number {
  const after = bisectRight(column, value);
  if (after === 0 || after === column.length) return Math.max(0, after - 1);
  return after - 1 + (value - column[after - 1]) / (column[after] - column[after - 1]);
}

/** The point at a fractional row. A leap is made all at once, at its end. */
export function pointAt({ xs, ys, gaps }: Polyline, row: number): Point {
  const before = Math.floor(row);
  const share = gaps?.[before + 1] ? 0 : row - before;
  const between = (column: ArrayLike<number>): number =>
    share === 0 ? column[before] : column[before] + share * (column[before + 1] - column[before]);
  return [between(xs), between(ys)];
}

/**
 * Begins a path along the line up to the fractional row `upTo`. Points in one column of pixels are drawn as their
 * extremes alone, so that the cost of stroking follows the picture and not the data.
 */
export function tracePolyline(
  context: CanvasRenderingContext2D,
  area: Area,
  line: Polyline,
  upTo = line.xs.length - 1,
): void {
  context.beginPath();
  let last: Point | undefined;
  let [top, bottom, latest] = [0, 0, 0];
  function closeColumn(): void {
    if (!last || bottom - top < 0.5) return;
    for (const height of [top, bottom, latest]) context.lineTo(last[0], height);
  }
  for (let i = 0; i < upTo + 1; i++) {
    const row = Math.min(i, upTo);
    const at = row === i ? pixelsOf(area, line.xs[i], line.ys[i]) : pixelsOf(area, ...pointAt(line, row));
    const joined = at && last && !line.gaps?.[i];
    if (joined && last && Math.abs(at[0] - last[0]) < 0.5) {
      [top, bottom, latest] = [Math.min(top, at[1]), Math.max(bottom, at[1]), at[1]];
      continue;
    }
    closeColumn();
    if (joined) context.lineTo(at[0], at[1]);
    else if (at) context.moveTo(at[0], at[1]);
    last = at;
    top = bottom = latest = at?.[1] ?? 0;
  }
  closeColumn();
}

export interface Stroke {
  readonly colour: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export function stroke(context: CanvasRenderingContext2D, { colour, width = 2, dash = [], opacity = 1 }: Stroke): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.globalAlpha = opacity;
  context.lineCap = dash.length > 0 ? "butt" : "round";
  context.setLineDash(dash);
  context.stroke();
  context.globalAlpha = 1;
}
