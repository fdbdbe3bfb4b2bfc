/** Pictures as vectors. Levels run from 0 to 1, and are stored by row, then channel, then column. */
import { distance, type Vector, zeros } from "../linalg/vector.ts";

export interface Shape {
  readonly rows: number;
  readonly columns: number;
  readonly channels: 1 | 3;
}

export interface Picture extends Shape {
  readonly levels: Vector;
}

export const placeOf = ({ columns, channels }: Shape, row: number, channel: number, column: number): number =>
  (row * channels + channel) * columns + column;

export function painted(shape: Shape, level: (row: number, column: number, channel: number) => number): Picture {
  const { rows, columns, channels } = shape;
  const levels = zeros(rows * columns * channels).map((_, at) => {
    const line = Math.floor(at / columns);
    return level(Math.floor(line / channels), at % columns, line % channels);
  });
  return { rows, columns, channels, levels };
}

/** The shares of red, green and blue in brightness, by ITU-R BT.601. */
const LUMA = [0.299, 0.587, 0.114];

export function inChannels(picture: Picture, channels: Shape["channels"]): Picture {
  if (picture.channels === channels) return picture;
  const shares = picture.channels === 1 ? [1] : LUMA;
  return painted({ ...picture, channels }, (row, column) =>
    shares.reduce((sum, share, channel) => sum + share * picture.levels[placeOf(picture, row, channel, column)], 0),
  );
}

/** The same proportions, with `size` pixels on the longer side. */
export function fitted({ rows, columns }: Omit<Shape, "channels">, size: number): Omit<Shape, "channels"> {
  const side = (length: number): number => Math.max(1, Math.round((length * size) / Math.max(rows, columns)));
  return { rows: side(rows), columns: side(columns) };
}

/** The mean over new cell `index` of `count`, of a level that is constant on each of `length` old cells. */
function meanOver(index: number, count: number, length: number, level: (old: number) => number): number {
  const [from, to] = [(index * length) / count, ((index + 1) * length) / count];
  let sum = 0;
  for (let old = Math.floor(from); old < to; old++) sum += (Math.min(old + 1, to) - Math.max(old, from)) * level(old);
  return sum / (to - from);
}

export function resized(picture: Picture, size: number): Picture {
  const { rows, columns } = fitted(picture, size);
  return painted({ rows, columns, channels: picture.channels }, (row, column, channel) =>
    meanOver(row, rows, picture.rows, (i) =>
      meanOver(column, columns, picture.columns, (j) => picture.levels[placeOf(picture, i, channel, j)]),
    ),
  );
}

/** The peak signal-to-noise ratio in decibels, for a peak of 1. */
export const psnr = (levels: ArrayLike<number>, original: ArrayLike<number>): number =>
  10 * Math.log10(original.length / distance(levels, original) ** 2);
