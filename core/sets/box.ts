import * as z from "zod/mini";
import { either, fields, filledListOf, number } from "../fields.ts";
import { distance, type Vector, zeros } from "../linalg/vector.ts";
import { ExperimentError } from "../refusal.ts";
import { type Bounds, clamp, type FeasibleSet, isBounded, type SetDraft } from "./set.ts";
import { hasEntries, mismatch } from "./sizes.ts";

/** JSON has no infinity, so null or an omitted field leaves that side open. */
const end = z.nullable(number);
export const side = z.optional(either([end, filledListOf(end, "numbers")], "a number or a list of numbers"));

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
    lowest(g, out) {
      for (let i = 0; i < g.length; i++) out[i] = g[i] < 0 ? upper[i] : lower[i];
    },
    fault: () =>
      isBounded({ lower, upper })
        ? undefined
        : {
            status: "failed",
            message: "The box is unbounded, so the linear oracle has no answer. Give it both ends in every variable.",
          },
    diameter: () => distance(lower, upper),
    project: (x) => clamp(x, { lower, upper }),
  };
}

type Sides = Pick<z.infer<typeof boxFields>, "lower" | "upper">;

export const lengthOfSides = (spec: Sides): number | undefined => [spec.lower, spec.upper].find(Array.isArray)?.length;

export function readSides(spec: Sides, path: string, dimension: number, owner?: string): Bounds {
  function spread(name: keyof Sides, open: number): Vector {
    const given = spec[name];
    if (!Array.isArray(given)) return zeros(dimension).fill(given ?? open);
    if (given.length !== dimension) throw mismatch(`${path}.${name}`, hasEntries(given.length), dimension, owner);
    return new Float64Array(given.map((entry) => entry ?? open));
  }
  return { lower: spread("lower", -Infinity), upper: spread("upper", Infinity) };
}

export function box(spec: z.infer<typeof boxFields>, path: string): SetDraft {
  return {
    dimension: lengthOfSides(spec),
    bind(dimension, owner) {
      const { lower, upper } = readSides(spec, path, dimension, owner);
      const empty = lower.findIndex((low, i) => low > upper[i]);
      if (empty >= 0) {
        const reason = `lower (${lower[empty]}) is above upper (${upper[empty]}) for variable ${empty + 1}, so the box is empty`;
        throw new ExperimentError(`${path}.lower`, reason);
      }
      return boxBetween(lower, upper);
    },
  };
}
