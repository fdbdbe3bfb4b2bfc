import * as z from "zod/mini";
import { fields, nonNegative, whole } from "../fields.ts";
import type { Vector } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import type { FunctionDraft, Objective } from "./function.ts";

export const groupL1Fields = fields({ type: z.literal("group-l1"), weight: nonNegative, parts: whole(1) });

/** weight times the sum of the groups' lengths. Group i has the entries i, i + groups, i + 2 groups and so on. */
function lengthsOf(size: number, groups: number, weight: number): Objective {
  function within(group: number, a: Vector, b: Vector): number {
    let sum = 0;
    for (let at = group; at < size; at += groups) sum += a[at] * b[at];
    return sum;
  }
  /** Writes x with each group scaled by a function of its length, and returns the value at x. */
  function rescale(x: Vector, out: Vector, factor: (length: number) => number): number {
    let sum = 0;
    for (let group = 0; group < groups; group++) {
      const length = Math.sqrt(within(group, x, x));
      const share = length === 0 ? 0 : factor(length);
      for (let at = group; at < size; at += groups) out[at] = share * x[at];
      sum += length;
    }
    return weight * sum;
  }
  return {
    value(x) {
      let sum = 0;
      for (let group = 0; group < groups; group++) sum += Math.sqrt(within(group, x, x));
      return weight * sum;
    },
    gradient: (x, out) => rescale(x, out, (length) => weight / length),
    hessianTimes(x, v, out) {
      for (let group = 0; group < groups; group++) {
        const squared = within(group, x, x) || Infinity;
        const [bend, along] = [weight / Math.sqrt(squared), within(group, x, v) / squared];
        for (let at = group; at < size; at += groups) out[at] = bend * (v[at] - along * x[at]);
      }
    },
    proximal(step) {
      const shortened = (length: number): number => Math.max(0, 1 - (step * weight) / length);
      return (z, out) => void rescale(z, out, shortened);
    },
    terms: size,
    quadratic: false,
    convex: true,
    curvature: () => undefined,
    latex: () => `${weight === 1 ? "" : weight}\\lVert x\\rVert_{2,1}`,
  };
}

export function groupL1({ weight, parts }: z.infer<typeof groupL1Fields>, path: string): FunctionDraft {
  return {
    bind(size) {
      if (size % parts === 0) return lengthsOf(size, size / parts, weight);
      const reason = `${counted(size, "entry", "entries")} cannot be cut into ${parts} equal parts`;
      throw new ExperimentError(`${path}.parts`, reason);
    },
  };
}
