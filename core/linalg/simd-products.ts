/** Products with a large dense matrix in WebAssembly, which takes two numbers at a time and checks no bounds. */
import { once } from "../once.ts";
import type { LinearMap } from "./linear-map.ts";
import { SIMD_CODE } from "./simd-code.ts";

type Kernel = (matrix: number, width: number, x: number, y: number, height: number) => void;
type Kernels = Record<"multiply" | "combine" | "blend", Kernel>;

/** Browsers and Node both have it, though the language's own types do not. */
const { WebAssembly } = globalThis as unknown as {
  WebAssembly: {
    Module: new (code: Uint8Array) => object;
    Memory: new (size: { initial: number }) => { buffer: ArrayBuffer };
    Instance: new (module: object, imports: object) => { exports: Kernels };
  };
};

const PAGE = 2 ** 16;
const BYTES = Float64Array.BYTES_PER_ELEMENT;

const compiled = once(
  () => new WebAssembly.Module(Uint8Array.from(SIMD_CODE.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16))),
);

export function instanceWith(numbers: number): (Kernels & { heap: Float64Array }) | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil((numbers * BYTES) / PAGE) });
    return {
      heap: new Float64Array(memory.buffer),
      ...new WebAssembly.Instance(compiled(), { env: { memory } }).exports,
    };
  } catch {
    return undefined;
  }
}

/** Undefined where WebAssembly is switched off, has no SIMD, or cannot get the memory. */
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
