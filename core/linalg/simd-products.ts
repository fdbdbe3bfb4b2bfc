/** Products with a large dense matrix in WebAssembly. */
import type { LinearMap } from "./linear-map.ts";
import { BYTES, instanceWith, type Kernel } from "./simd.ts";

/** Undefined where there is no WebAssembly to be had. */
export function simdProducts(
  rows: number,
  columns: number,
  entries: Float64Array,
): Pick<LinearMap, "apply" | "adjoint"> | undefined {
  const [height, width] = [4 * Math.ceil(rows / 4), 2 * Math.ceil(columns / 2)];
  const instance = instanceWith(width + height + height * width);
  if (!instance) return undefined;
  const { heap, multiply, combine } = instance;
  const matrix = width + height;
  for (let i = 0; i < rows; i++) heap.set(entries.subarray(i * columns, (i + 1) * columns), matrix + i * width);
  const [across, down] = [heap.subarray(0, columns), heap.subarray(width, width + rows)];
  const call = (kernel: Kernel): void => kernel(matrix * BYTES, width * BYTES, 0, width * BYTES, height * BYTES);
  // The padding is cleared each time, since one product with an infinite entry leaves NaN there.
  return {
    apply(x, out) {
      heap.fill(0, columns, width);
      across.set(x.subarray(0, columns));
      call(multiply);
      out.set(down);
    },
    adjoint(y, out) {
      heap.fill(0, 0, width).fill(0, width + rows, matrix);
      down.set(y.subarray(0, rows));
      call(combine);
      out.set(across);
    },
  };
}
