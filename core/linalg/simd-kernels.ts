/**
 * The dense kernels in WebAssembly, equal to the plain ones in every bit. A matrix stays where it is, and passes a panel
 * at a time through one heap of fixed size. Nothing is kept there between calls, so solves may take turns.
 */
import { once } from "../once.ts";
import { finishCorner, type Kernels, kernels } from "./kernels.ts";
import { BYTES, type Instance, instanceWith } from "./simd.ts";

const PANEL = 64;
/** `eliminate` keeps its sums in the numbers before this. */
const STRIPS = 16;
/** Room for the largest program that the memory limit lets through. Pages that are never touched cost nothing. */
const HEAP = 2 ** 21;
const LARGEST = Math.floor((HEAP - STRIPS - PANEL * PANEL) / (2 * PANEL));
/** Below these sizes the copying costs more than it saves. */
const SMALLEST = { product: 12, factor: 40 };

const inFours = (count: number): number => (count + 3) & ~3;

/** Interleaves the first `length` entries of rows `top` to `bottom`, in strips of four rows that take 4 `size` numbers. */
function pack(heap: Float64Array, a: Float64Array, size: number, top: number, bottom: number, length: number): void {
  for (let i = top, last = (bottom - 1) * size; i < bottom; i += 4) {
    // A short strip repeats its last row.
    const [p, q, r, s] = [
      i * size,
      Math.min(last, (i + 1) * size),
      Math.min(last, (i + 2) * size),
      Math.min(last, (i + 3) * size),
    ];
    for (let k = 0, at = STRIPS + (i - top) * size; k < length; k++, at += 4) {
      heap[at] = a[p + k];
      heap[at + 1] = a[q + k];
      heap[at + 2] = a[r + k];
      heap[at + 3] = a[s + k];
    }
  }
}

function unpackRow(a: Float64Array, row: number, heap: Float64Array, at: number, length: number): void {
  for (let k = 0; k < length; k++) a[row + k] = heap[at + 4 * k];
}

function multiply(
  { heap, multiplyStrips }: Instance,
  out: Float64Array,
  a: Float64Array,
  b: Float64Array,
  size: number,
): void {
  const rows = STRIPS + PANEL * size;
  const block = rows + PANEL * size;
  for (let left = 0; left < size; left += PANEL) {
    const width = Math.min(PANEL, size - left);
    pack(heap, b, size, left, left + width, size);
    for (let top = 0; top < size; top += PANEL) {
      const height = Math.min(PANEL, size - top);
      heap.set(a.subarray(top * size, (top + height) * size), rows);
      const [stripsEnd, rowsEnd] = [STRIPS + width * size, rows + height * size];
      multiplyStrips(
        block * BYTES,
        PANEL * BYTES,
        STRIPS * BYTES,
        stripsEnd * BYTES,
        rows * BYTES,
        rowsEnd * BYTES,
        size * BYTES,
      );
      for (let i = 0; i < height; i++)
        for (let j = 0, at = (top + i) * size + left; j < width; j++) out[at + j] = heap[block + i * PANEL + j];
    }
  }
}

/** `top` is a multiple of four. */
function factorPanel(
  { heap, eliminate }: Instance,
  a: Float64Array,
  size: number,
  top: number,
  bottom: number,
): boolean {
  const rows = STRIPS + inFours(bottom - top) * size;
  pack(heap, a, size, top, bottom, bottom);
  for (let j = 0, strip = STRIPS; j < bottom; j += 4) {
    if (j >= top) {
      const end = Math.min(bottom, j + 4);
      for (let i = j; i < end; i++) unpackRow(a, i * size, heap, strip + i - j, j);
      if (!finishCorner(a, size, j, end)) return false;
      strip += 4 * size;
      if (end === bottom) break;
    }
    for (let i = 0; i < 4; i++) heap.set(a.subarray((j + i) * size, (j + i) * size + j + 4), rows + i * size);
    eliminate(strip * BYTES, rows * BYTES, rows * BYTES, size * BYTES, j * BYTES);
  }
  return true;
}

const shared = once(() => instanceWith(HEAP));

/** They fall back on the plain kernels for small matrices, and where `instance` gives none. */
export function simdKernels(instance: () => Instance | undefined = shared): Kernels {
  const suited = (size: number, smallest: number) => (size >= smallest && size <= LARGEST ? instance() : undefined);
  return {
    multiplyTransposed(out, a, b, size) {
      const simd = suited(size, SMALLEST.product);
      if (simd) multiply(simd, out, a, b, size);
      else kernels.multiplyTransposed(out, a, b, size);
    },
    cholesky(a, size, from, to) {
      const simd = suited(size, SMALLEST.factor);
      if (!simd) return kernels.cholesky(a, size, from, to);
      const aligned = Math.min(to, inFours(from));
      if (!kernels.cholesky(a, size, from, aligned)) return false;
      for (let top = aligned; top < to; top += PANEL)
        if (!factorPanel(simd, a, size, top, Math.min(to, top + PANEL))) return false;
      return true;
    },
  };
}

export const tunedKernels = simdKernels();
