import type { Axis } from "./axes.ts";

/**
 * Every cell once, coarse to fine: first those whose places are all multiples of a large power of two, then of half
 * that, and so on. A picture is then whole from its first few cells, and only sharpens.
 */
export function* coarseToFine(axes: readonly Axis[]): Generator<number> {
  const widest = Math.max(...axes.map((axis) => axis.count));
  const coarsest = 2 ** Math.ceil(Math.log2(widest));
  for (let gap = coarsest; gap >= 1; gap /= 2) {
    const places = axes.map(() => 0);
    for (let turning = 0; turning >= 0; ) {
      let cell = 0;
      let fresh = gap === coarsest;
      for (let i = 0; i < axes.length; i++) {
        cell += places[i] * axes[i].stride;
        fresh ||= (places[i] & gap) !== 0;
      }
      if (fresh) yield cell;
      for (turning = axes.length - 1; turning >= 0; turning--) {
        places[turning] += gap;
        if (places[turning] < axes[turning].count) break;
        places[turning] = 0;
      }
    }
  }
}
