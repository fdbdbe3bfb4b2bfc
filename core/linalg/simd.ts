/** The compiled form of simd.as. WebAssembly takes two numbers at a time and checks no bounds. */
import { once } from "../once.ts";
import { SIMD_CODE } from "./simd-code.js";

export type Kernel = (...addressesAndLengths: number[]) => void;
type Kernels = Record<"multiply" | "combine" | "blend" | "multiplyStrips" | "eliminate", Kernel>;
export type Instance = Kernels & { readonly heap: Float64Array };

/** Browsers and Node both have it, though the language's own types do not. */
const { WebAssembly } = globalThis as unknown as {
  WebAssembly: {
    Module: new (code: Uint8Array) => object;
    Memory: new (size: { initial: number }) => { buffer: ArrayBuffer };
    Instance: new (module: object, imports: object) => { exports: Kernels };
  };
};

const PAGE = 2 ** 16;
export const BYTES = Float64Array.BYTES_PER_ELEMENT;

const compiled = once(
  () => new WebAssembly.Module(Uint8Array.from(SIMD_CODE.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16))),
);

/** Undefined where WebAssembly is switched off, has no SIMD, or cannot get the memory. */
export function instanceWith(numbers: number): Instance | undefined {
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
