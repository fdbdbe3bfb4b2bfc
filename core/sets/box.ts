import * as z from "zod/mini";
import { either, fields, filledListOf, number } from "../fields.ts";
import { type Vector, zeros } from "../linalg/vector.ts";
import { ExperimentError } from "../refusal.ts";
import type { FeasibleSet, SetDraft } from "./set.ts";

/** JSON has no infinity, so null or an omitted field leaves that side open. */
const end = z.nullable(number);
const side = z.optional(either([end, filledListOf(end, "numbers")], "a number or a list of numbers"));

export const boxFields = fields({ type: z.literal("box"), lower: side, upper: side });

export function boxBetween(lower: Vector, upper: Vector): FeasibleSet {
  return {
    type: "box",
    bounds: { lower, upper },
    violation(x) {
      let most = 0;
      for (let i = 0; i < x.length; i++) most = Math.max(most, lower[i] - x[i], x[i] - upper[i]);
      return most;
    },
    project(x) {
      for (let i = 0; i < x.length; i++) x[i] = Math.min(Math.max(x[i], lower[i]), upper[i]);
    },
  };
}

export function box(spec: z.infer<typeof boxFields>, path: string): SetDraft {
  function spread(name: "lower" | "upper", open: number, dimension: number): Vector {
    const given = spec[name];
    if (!Array.isArray(given)) return zeros(dimension).fill(given ?? open);
    if (given.length !== dimension) {
      throw new ExperimentError(
        `${path}.${name}`,
        `has ${given.length} entries, but the problem has ${dimension} variables`,
      );
    }
    return new Float64Array(given.map((entry) => entry ?? open));
  }
  return {
    dimension: [spec.lower, spec.upper].find(Array.isArray)?.length,
    bind(dimension) {
      const lower = spread("lower", -Infinity, dimension);
      const upper = spread("upper", Infinity, dimension);
      const empty = lower.findIndex((low, i) => low > upper[i]);
      if (empty >= 0) {
        const reason = `lower (${lower[empty]}) is above upper (${upper[empty]}) for variable ${empty + 1}, so the box is empty`;
        throw new ExperimentError(`${path}.lower`, reason);
      }
      return boxBetween(lower, upper);
    },
  };
}
