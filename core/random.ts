import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** A seeded stream of random numbers. Links replay through it, so the numbers of a seed must never change. */
export interface Random {
  /** Uniform on [0, 1). */
  uniform(): number;
  normal(): number;
  /** Uniform on 0, 1, ..., count - 1. */
  index(count: number): number;
}

/** The 32-bit finaliser of MurmurHash3. Unmixed, seeds 1, 2, 3 would begin with nearly the same numbers. */
function mix(word: number): number {
  const a = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return b ^ (b >>> 16);
}

export function seededRandom(seed: number): Random {
  const high = mix(Math.floor(seed / 2 ** 32));
  const state = [1, 2, 3, 4].map((lane) => mix(mix(seed ^ high) + Math.imul(lane, 0x9e3779b9)));
  const source = xoroshiro128plusFromState(state);
  let spare: number | undefined;
  return {
    uniform: () => uniformFloat64(source),
    index: (count) => Math.floor(uniformFloat64(source) * count),
    normal() {
      const kept = spare;
      spare = undefined;
      if (kept !== undefined) return kept;
      const radius = Math.sqrt(-2 * Math.log(1 - uniformFloat64(source)));
      const angle = 2 * Math.PI * uniformFloat64(source);
      spare = radius * Math.sin(angle);
      return radius * Math.cos(angle);
    },
  };
}
