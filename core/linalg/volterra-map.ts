import type { LinearMap } from "./linear-map.ts";

/** The integral from the left end to the middle of each of `size` cells of this width. */
export function volterraMap(size: number, width: number): LinearMap {
  // It is the Cayley transform of a shift, whose singular values are width/2 times cot((2k - 1) angle).
  const angle = Math.PI / (4 * size);
  return {
    rows: size,
    columns: size,
    stored: 2 * size,
    norm: width / 2 / Math.tan(angle),
    floor: (width / 2) * Math.tan(angle),
    apply(x, out) {
      for (let i = 0, sum = 0; i < size; sum += x[i++]) out[i] = width * (sum + x[i] / 2);
    },
    adjoint(y, out) {
      for (let i = size - 1, sum = 0; i >= 0; sum += y[i--]) out[i] = width * (sum + y[i] / 2);
    },
  };
}
