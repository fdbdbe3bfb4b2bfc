/** Linear maps of a picture that is stored row by row. None keeps a matrix. */
import { blenderOf, OVERRUN } from "./blend.ts";
import type { LinearMap } from "./linear-map.ts";
import { largestSize, type Vector, zeros } from "./vector.ts";

/** The pixel that stands at `index` once the picture is mirrored at its edges, again and again. */
function mirrored(index: number, length: number): number {
  const folded = ((index % (2 * length)) + 2 * length) % (2 * length);
  return folded < length ? folded : 2 * length - 1 - folded;
}

/** The weights from the middle outwards. With their mirror image they add up to 1. */
function bell(reach: number, deviation: number): Vector {
  const weights = zeros(reach + 1).map((_, j) => Math.exp(-((j / deviation) ** 2) / 2));
  const total = 2 * weights.reduce((a, b) => a + b) - weights[0];
  return weights.map((weight) => weight / total);
}

/** Mirrored edges make the cosine waves eigenvectors. This is what the blur leaves of each, along one axis. */
const gains = (weights: Vector, length: number): Vector =>
  zeros(length).map((_, wave) =>
    Math.abs(weights.reduce((sum, weight, j) => sum + 2 * weight * Math.cos((Math.PI * wave * j) / length))),
  );

const smallest = (values: Vector): number => values.reduce((a, b) => Math.min(a, b));

/** A Gaussian blur over `size` by `size` pixels, for an odd size. It is its own adjoint. */
export function blurMap(rows: number, columns: number, size: number, deviation: number): LinearMap {
  const reach = (size - 1) / 2;
  const weights = bell(reach, deviation);
  const [pixels, taps] = [rows * columns, reach + 1];
  // After the weights come one row with its margins, the answer, and the picture with its margins above and below.
  const line = taps + reach;
  const answer = line + columns + reach + OVERRUN;
  const picture = answer + pixels + OVERRUN + reach * columns;
  const margins = (length: number): Int32Array =>
    Int32Array.from({ length: 2 * reach }, (_, j) => (j < reach ? j - reach : length + j - reach));
  const [outerRows, outerColumns] = [margins(rows), margins(columns)];
  const innerColumns = outerColumns.map((column) => mirrored(column, columns));

  function apply(x: Vector, out: Vector): void {
    const { heap, blend } = blenderOf(picture + pixels + reach * columns + OVERRUN);
    heap.set(weights);
    heap.set(x.subarray(0, pixels), picture);
    for (const row of outerRows) {
      const from = picture + mirrored(row, rows) * columns;
      heap.copyWithin(picture + row * columns, from, from + columns);
    }
    for (let first = 0; first < pixels; first += columns) {
      blend(line, picture + first, columns, columns, taps);
      for (let j = 0; j < 2 * reach; j++) heap[line + outerColumns[j]] = heap[line + innerColumns[j]];
      blend(answer + first, line, columns, 1, taps);
    }
    out.set(heap.subarray(answer, answer + pixels));
  }
  const floor = smallest(gains(weights, rows)) * smallest(gains(weights, columns));
  return { rows: pixels, columns: pixels, stored: 2 * size * pixels, norm: 1, floor, apply, adjoint: apply };
}

function differences(x: Vector, out: Vector, pixels: number, columns: number): void {
  const above = pixels - columns;
  for (let at = 0; at < above; at++) {
    const own = x[at];
    out[at] = x[at + columns] - own;
    out[pixels + at] = x[at + 1] - own;
  }
  out.fill(0, above, pixels);
  for (let at = above; at < pixels - 1; at++) out[pixels + at] = x[at + 1] - x[at];
  for (let at = columns - 1; at < pixels; at += columns) out[pixels + at] = 0;
}

/** What flows into each pixel less what flows out, for flows down and then across. */
function inflows(y: Vector, out: Vector, pixels: number, columns: number): void {
  for (let first = 0; first < pixels; first += columns) {
    const last = first + columns - 1;
    // The first row has nothing above it and the last nothing below, so there a term has weight 0.
    const back = first > 0 ? columns : 0;
    const entering = first > 0 ? 1 : 0;
    const leaving = last < pixels - 1 ? 1 : 0;
    let left = 0;
    for (let at = first; at < last; at++) {
      const right = y[pixels + at];
      out[at] = left - right + entering * y[at - back] - leaving * y[at];
      left = right;
    }
    out[last] = left + entering * y[last - back] - leaving * y[last];
  }
}

/** Each pixel's difference to the one below, and then to the one on its right. The last row and column give 0. */
export function gradientMap(rows: number, columns: number): LinearMap {
  const pixels = rows * columns;
  const steepest = (length: number): number => 2 * Math.sin((Math.PI * (length - 1)) / (2 * length));
  return {
    rows: 2 * pixels,
    columns: pixels,
    stored: 4 * pixels,
    norm: Math.hypot(steepest(rows), steepest(columns)),
    floor: 0,
    apply: (x, out) => differences(x, out, pixels, columns),
    adjoint: (y, out) => inflows(y, out, pixels, columns),
  };
}

export function diagonalMap(diagonal: Vector): LinearMap {
  const size = diagonal.length;
  function apply(x: Vector, out: Vector): void {
    for (let i = 0; i < size; i++) out[i] = diagonal[i] * x[i];
  }
  const [norm, floor] = [largestSize(diagonal), smallest(diagonal.map(Math.abs))];
  return { rows: size, columns: size, stored: size, diagonal, norm, floor, apply, adjoint: apply };
}
