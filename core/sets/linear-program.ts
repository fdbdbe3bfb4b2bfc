/** Linear programs, solved by the simplex method of HiGHS (Huangfu and Hall), compiled to WebAssembly. */
import type { ModelData } from "highs";
import { largestSize, scale, type Vector } from "../linalg/vector.ts";
import { onDemand } from "../loading.ts";
import type { Row } from "./rows.ts";
import type { Bounds } from "./set.ts";

export interface Conditions extends Bounds {
  readonly equalities: readonly Row[];
  readonly inequalities: readonly Row[];
}

export type Answer = Vector | "infeasible" | "unbounded";

/** One model serves every program, since its memory is never collected. */
export const solver = onDemand("the linear programming solver", async () => {
  const highs = await (await import("highs")).default();
  const model = highs.createModel();
  model.options.set({ output_flag: false, presolve: "off", solver: "simplex", small_matrix_value: 1e-12 });
  return { model, statuses: highs.constants.modelStatus };
});

/**
 * The solver's tolerances are absolute and stop at 1e-10, so costs are scaled up to make the first try good to 1e-13 of
 * the largest. The second has the solver's usual settings, for data on which the first cannot settle.
 */
const TRIES = [
  { largestCost: 1024, tolerance: 1e-10 },
  { largestCost: 1, tolerance: 1e-7 },
];
/** Relative to its right side: how far rounding may set a redundant equality from the others. */
const REDUNDANT = 1e-14;

/** Sizes between these suit the solver's absolute tolerances. */
const [SMALL, LARGE] = [1, 2 ** 20];

/** A power of 2 to measure the variables in, if the right sides and bounds are all tiny or all huge. */
function unitFor(levels: readonly number[]): number {
  const sizes = new Float64Array(levels)
    .map(Math.abs)
    .filter((size) => size > 0 && size < Infinity)
    .sort();
  const [least, most] = [sizes.at(0) ?? 1, sizes.at(-1) ?? 1];
  return 2 ** Math.round(Math.log2(most < SMALL ? most / SMALL : Math.max(1, least / LARGE)));
}

/** A function from costs to a basic optimal point. Each solve starts cold, so that ties do not depend on the past. */
export function linearProgram({ equalities, inequalities, lower, upper }: Conditions): (costs: Vector) => Answer {
  const rows = [...equalities, ...inequalities];
  const starts = new Int32Array(rows.length + 1);
  for (const [j, row] of rows.entries()) starts[j + 1] = starts[j] + row.indices.length;
  const unit = unitFor([...rows.map(({ level }) => level), ...lower, ...upper]);
  const shape = { numCols: lower.length, numRows: rows.length };
  const program: Omit<ModelData, "colCost"> = {
    ...shape,
    colLower: lower.map((low) => low / unit),
    colUpper: upper.map((high) => high / unit),
    rowLower: Float64Array.from(rows, ({ level }, j) => (j < equalities.length ? level / unit : -Infinity)),
    rowUpper: Float64Array.from(rows, ({ level }) => level / unit),
    matrix: {
      ...shape,
      format: "csr",
      starts,
      indices: new Int32Array(rows.flatMap((row) => row.indices)),
      values: new Float64Array(rows.flatMap((row) => row.entries)),
    },
  };
  const rounding = equalities.reduce((most, { level }) => Math.max(most, REDUNDANT * Math.abs(level / unit)), 0);
  return (costs) => {
    const { model, statuses } = solver();
    const largest = largestSize(costs);
    for (const { largestCost, tolerance } of TRIES) {
      model.options.set({
        dual_feasibility_tolerance: tolerance,
        primal_feasibility_tolerance: Math.max(tolerance, rounding),
      });
      const colCost = costs.map((cost) => (cost / largest) * largestCost || 0);
      if (model.raw.passModel({ ...program, colCost }).status < 0) break;
      model.raw.run();
      const status = model.getModelStatus();
      if (status === statuses.optimal) return scale(model.getSolution().colValue, unit);
      if (status === statuses.infeasible) return "infeasible";
      if (status === statuses.unbounded) return "unbounded";
    }
    throw new Error("The linear programming solver could not settle on this polytope. Try rescaling its variables.");
  };
}
