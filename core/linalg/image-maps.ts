/** Linear maps of a picture that is stored row by row. None keeps a matrix. */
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
  const line = zeros(columns + 2 * reach);
  const rowStarts = Int32Array.from({ length: rows + 2 * reach }, (_, i) => mirrored(i - reach, rows) * columns);
  const lineStarts = Int32Array.from({ length: size }, (_, j) => j);

  /** A row of `out` from `to` on is the weighted sum of the rows of x that begin at starts[middle ± j]. */
  function mix(x: Vector, starts: Int32Array, middle: number, out: Vector, to: number): void {
    const [centre, own] = [starts[middle], weights[0]];
    for (let c = 0; c < columns; c++) out[to + c] = own * x[centre + c];
    let j = 1;
    // Two pairs of taps in a pass halve the traffic through `out`.
    for (; j < reach; j += 2) {
      const near = weights[j];
      const far = weights[j + 1];
      const a = starts[middle - j];
      const b = starts[middle + j];
      const d = starts[middle - j - 1];
      const e = starts[middle + j + 1];
      for (let c = 0; c < columns; c++) out[to + c] += near * (x[a + c] + x[b + c]) + far * (x[d + c] + x[e + c]);
    }
    if (j > reach) return;
    const [last, a, b] = [weights[j], starts[middle - j], starts[middle + j]];
    for (let c = 0; c < columns; c++) out[to + c] += last * (x[a + c] + x[b + c]);
  }

  function apply(x: Vector, out: Vector): void {
    for (let row = 0; row < rows; row++) {
      mix(x, rowStarts, row + reach, line, reach);
      for (let j = 1; j <= reach; j++) {
        line[reach - j] = line[reach + mirrored(-j, columns)];
        line[reach + columns - 1 + j] = line[reach + mirrored(columns - 1 + j, columns)];
      }
      mix(line, lineStarts, reach, out, row * columns);
    }
  }
  const pixels = rows * columns;
  const floor = smallest(gains(weights, rows)) * smallest(gains(weights, columns));
  return { rows: pixels, columns: pixels, stored: 2 * size * pixels, norm: 1, floor, apply, adjoint: apply };
}

/** Each pixel's difference to the one below, and then to the one on its right. The last row and column give 0. */
export function gradientMap(rows: number, columns: number): LinearMap {
  const pixels = rows * columns;
  const above = pixels - columns;
  const steepest = (length: number): number => 2 * Math.sin((Math.PI * (length - 1)) / (2 * length));
  return {
    rows: 2 * pixels,
    columns: pixels,
    stored: 4 * pixels,
    norm: Math.hypot(steepest(rows), steepest(columns)),
    floor: 0,
    apply(x, out) {
      for (let at = 0; at < above; at++) out[at] = x[at + columns] - x[at];
      out.fill(0, above, pixels);
      for (let at = 0; at < pixels - 1; at++) out[pixels + at] = x[at + 1] - x[at];
      for (let at = columns - 1; at < pixels; at += columns) out[pixels + at] = 0;
    },
    adjoint(y, out) {
      for (let first = 0; first < pixels; first += columns) {
        const last = first + columns - 1;
        let left = 0;
        for (let at = first; at <= last; at++) {
          const right = at < last ? y[pixels + at] : 0;
          out[at] = left - right + (first > 0 ? y[at - columns] : 0) - (first < above ? y[at] : 0);
          left = right;
        }
      }
    },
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
