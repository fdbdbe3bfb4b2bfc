/**
 * The dense kernels that take nearly all of a large SDP's time. Matrices are square, row by row.
 * Every sum adds its terms from the first to the last, so that no tiling, here or in simd-kernels.ts, changes a bit.
 */

export interface Kernels {
  /** out = A B'. With B transposed, every inner loop runs along rows. */
  multiplyTransposed(out: Float64Array, a: Float64Array, b: Float64Array, size: number): void;
  /**
   * Overwrites rows `from` to `to` (exclusive) of the lower triangle with those of the Cholesky factor, given that the
   * rows before them are done. The upper triangle is left alone. False if a pivot is not positive.
   */
  cholesky(a: Float64Array, size: number, from: number, to: number): boolean;
}

const tile = new Float64Array(16);

/** The 16 products of four rows of `a` with four rows of `b`, over `length` entries, kept in registers. */
function multiplyTile(a: Float64Array, i: number, b: Float64Array, j: number, stride: number, length: number): void {
  // biome-ignore format: the layout is the tile's.
  let s00 = 0, s01 = 0, s02 = 0, s03 = 0,
      s10 = 0, s11 = 0, s12 = 0, s13 = 0,
      s20 = 0, s21 = 0, s22 = 0, s23 = 0,
      s30 = 0, s31 = 0, s32 = 0, s33 = 0;
  // biome-ignore format: the layout is the tile's.
  const i1 = (i + stride) | 0, i2 = (i1 + stride) | 0, i3 = (i2 + stride) | 0,
        j1 = (j + stride) | 0, j2 = (j1 + stride) | 0, j3 = (j2 + stride) | 0;
  // biome-ignore format: the layout is the tile's.
  for (let k = 0; k < length; k = (k + 1) | 0) {
    const b0 = b[(j + k) | 0], b1 = b[(j1 + k) | 0], b2 = b[(j2 + k) | 0], b3 = b[(j3 + k) | 0];
    let t = a[(i + k) | 0];  s00 += t * b0; s01 += t * b1; s02 += t * b2; s03 += t * b3;
    t = a[(i1 + k) | 0];     s10 += t * b0; s11 += t * b1; s12 += t * b2; s13 += t * b3;
    t = a[(i2 + k) | 0];     s20 += t * b0; s21 += t * b1; s22 += t * b2; s23 += t * b3;
    t = a[(i3 + k) | 0];     s30 += t * b0; s31 += t * b1; s32 += t * b2; s33 += t * b3;
  }
  tile[0] = s00;
  tile[1] = s01;
  tile[2] = s02;
  tile[3] = s03;
  tile[4] = s10;
  tile[5] = s11;
  tile[6] = s12;
  tile[7] = s13;
  tile[8] = s20;
  tile[9] = s21;
  tile[10] = s22;
  tile[11] = s23;
  tile[12] = s30;
  tile[13] = s31;
  tile[14] = s32;
  tile[15] = s33;
}

function rowProduct(a: Float64Array, i: number, b: Float64Array, j: number, length: number, begun = 0): number {
  let sum = begun;
  for (let k = 0; k < length; k++) sum += a[i + k] * b[j + k];
  return sum;
}

function multiplyTransposed(out: Float64Array, a: Float64Array, b: Float64Array, size: number): void {
  const tiled = size & ~3;
  for (let i = 0; i < tiled; i += 4) {
    for (let j = 0; j < tiled; j += 4) {
      multiplyTile(a, i * size, b, j * size, size, size);
      for (let at = 0; at < 16; at++) out[(i + (at >> 2)) * size + j + (at & 3)] = tile[at];
    }
  }
  for (let i = 0; i < size; i++) {
    for (let j = i < tiled ? tiled : 0; j < size; j++) out[i * size + j] = rowProduct(a, i * size, b, j * size, size);
  }
}

/** The rows that are taken together against each four earlier ones, so that those four are read from the cache. */
const PANEL = 32;

function cholesky(a: Float64Array, size: number, from: number, to: number): boolean {
  for (let top = from; top < to; top += PANEL) {
    const bottom = Math.min(to, top + PANEL);
    const tiledRows = top + ((bottom - top) & ~3);
    const tiledColumns = top & ~3;
    for (let j = 0; j < tiledColumns; j += 4) {
      for (let i = top; i < tiledRows; i += 4) {
        multiplyTile(a, i * size, a, j * size, size, j);
        for (let at = 0; at < 16; at++) {
          const step = at & 3;
          const row = (i + (at >> 2)) * size + j;
          const above = (j + step) * size + j;
          a[row + step] = (a[row + step] - rowProduct(a, row, a, above, step, tile[at])) / a[above + step];
        }
      }
    }
    for (let i = top; i < bottom; i++) {
      const row = i * size;
      for (let j = i < tiledRows ? tiledColumns : 0; j < i; j++) {
        a[row + j] = (a[row + j] - rowProduct(a, row, a, j * size, j)) / a[j * size + j];
      }
      const pivot = a[row + i] - rowProduct(a, row, a, row, i);
      if (!(pivot > 0)) return false;
      a[row + i] = Math.sqrt(pivot);
    }
  }
  return true;
}

/** Finishes up to four rows of a factor, from `top` to `bottom`, whose columns before `top` are done. */
export function finishCorner(a: Float64Array, size: number, top: number, bottom: number): boolean {
  const tiled = bottom - top === 4;
  if (tiled) multiplyTile(a, top * size, a, top * size, size, top);
  for (let i = 0; i < bottom - top; i++) {
    for (let j = 0, row = (top + i) * size + top; j <= i; j++) {
      const above = (top + j) * size + top;
      const begun = tiled ? tile[4 * i + j] : rowProduct(a, row - top, a, above - top, top);
      const rest = a[row + j] - rowProduct(a, row, a, above, j, begun);
      if (j === i && !(rest > 0)) return false;
      a[row + j] = j === i ? Math.sqrt(rest) : rest / a[above + j];
    }
  }
  return true;
}

export const kernels: Kernels = { multiplyTransposed, cholesky };

/** Solves L x = b in place. Four rows go together, so that their sums do not wait on each other. */
function solveLower(factor: Float64Array, size: number, b: Float64Array): void {
  const tiled = size & ~3;
  for (let i = 0; i < tiled; i += 4) {
    // biome-ignore format: the layout is the tile's.
    const p = i * size, q = p + size, r = q + size, s = r + size;
    // biome-ignore format: the layout is the tile's.
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (let k = 0; k < i; k++) {
      const entry = b[k];
      s0 += factor[(p + k) | 0] * entry;
      s1 += factor[(q + k) | 0] * entry;
      s2 += factor[(r + k) | 0] * entry;
      s3 += factor[(s + k) | 0] * entry;
    }
    b[i] = (b[i] - s0) / factor[p + i];
    b[i + 1] = (b[i + 1] - rowProduct(factor, q + i, b, i, 1, s1)) / factor[q + i + 1];
    b[i + 2] = (b[i + 2] - rowProduct(factor, r + i, b, i, 2, s2)) / factor[r + i + 2];
    b[i + 3] = (b[i + 3] - rowProduct(factor, s + i, b, i, 3, s3)) / factor[s + i + 3];
  }
  for (let i = tiled; i < size; i++) b[i] = (b[i] - rowProduct(factor, i * size, b, 0, i)) / factor[i * size + i];
}

/** Solves L' x = b in place, passing over b once for four rows. */
function solveUpper(factor: Float64Array, size: number, b: Float64Array): void {
  for (let bottom = size; bottom > 0; bottom -= 4) {
    const top = Math.max(0, bottom - 4);
    for (let i = bottom - 1; i >= top; i--) {
      b[i] /= factor[i * size + i];
      for (let j = top; j < i; j++) b[j] -= b[i] * factor[i * size + j];
    }
    if (top === 0) return;
    // biome-ignore format: the layout is the tile's.
    const p = top * size, q = p + size, r = q + size, s = r + size,
          x0 = b[top], x1 = b[top + 1], x2 = b[top + 2], x3 = b[top + 3];
    for (let j = 0; j < top; j++)
      b[j] =
        b[j] -
        x3 * factor[(s + j) | 0] -
        x2 * factor[(r + j) | 0] -
        x1 * factor[(q + j) | 0] -
        x0 * factor[(p + j) | 0];
  }
}

/** Solves L L' x = b in place, given the factor L in the lower triangle. */
export function choleskySolve(factor: Float64Array, size: number, b: Float64Array): void {
  solveLower(factor, size, b);
  solveUpper(factor, size, b);
}

/** out = (L^-1)', which is upper triangular. */
export function invertTransposed(out: Float64Array, factor: Float64Array, size: number): void {
  out.fill(0);
  for (let j = 0; j < size; j++) {
    const row = j * size;
    for (let i = j; i < size; i++)
      out[row + i] = ((i === j ? 1 : 0) - rowProduct(factor, i * size + j, out, row + j, i - j)) / factor[i * size + i];
  }
}

/** out = (L L')^-1, in full. `scratch` is as large as the others. */
export function choleskyInverse(out: Float64Array, factor: Float64Array, size: number, scratch: Float64Array): void {
  invertTransposed(scratch, factor, size);
  kernels.multiplyTransposed(out, scratch, scratch, size);
}
