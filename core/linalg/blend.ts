/** The inner loop of a blur, in WebAssembly where there is any. Both forms add in the same order, and so agree exactly. */
import { BYTES, instanceWith } from "./simd.ts";
import { type Vector, zeros } from "./vector.ts";

export interface Blender {
  /** Scratch space that all blurs share. It begins with the weights, from the middle outwards. */
  readonly heap: Vector;
  /** Writes, from `to` on, the symmetric weighted sums about `from` on. It may spoil `OVERRUN` entries after them. */
  blend(to: number, from: number, length: number, stride: number, taps: number): void;
}

export const OVERRUN = 8;

export function plainBlender(size: number): Blender {
  const heap = zeros(size);
  return {
    heap,
    blend(to, from, length, stride, taps) {
      for (let i = 0; i < length; i++) {
        let sum = heap[0] * heap[from + i];
        for (let j = 1; j < taps; j++) sum += heap[j] * (heap[from + i - j * stride] + heap[from + i + j * stride]);
        heap[to + i] = sum;
      }
    },
  };
}

function simdBlender(size: number): Blender | undefined {
  const instance = instanceWith(size);
  if (!instance) return undefined;
  const { heap, blend } = instance;
  return {
    heap,
    blend: (to, from, length, stride, taps) =>
      blend(to * BYTES, from * BYTES, length * BYTES, stride * BYTES, taps * BYTES),
  };
}

/** A sweep makes thousands of blurs, and a browser allows far fewer WebAssembly memories. */
let shared: Blender | undefined;

export function blenderOf(size: number): Blender {
  if (!shared || shared.heap.length < size) shared = simdBlender(size) ?? plainBlender(size);
  return shared;
}
