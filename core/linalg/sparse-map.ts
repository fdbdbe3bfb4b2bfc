import type { LinearMap } from "./linear-map.ts";

/** Entry k is `values[k]`, in row `down[k]` and column `across[k]`, both from 0. */
export function sparseMap(
  rows: number,
  columns: number,
  down: Int32Array,
  across: Int32Array,
  values: Float64Array,
): LinearMap {
  const product =
    (to: Int32Array, from: Int32Array): LinearMap["apply"] =>
    (x, out) => {
      out.fill(0);
      for (let k = 0; k < values.length; k++) out[to[k]] += values[k] * x[from[k]];
    };
  return { rows, columns, stored: values.length, apply: product(down, across), adjoint: product(across, down) };
}
