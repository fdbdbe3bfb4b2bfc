import * as z from "zod/mini";
import { fields, nonNegative } from "../fields.ts";
import type { Vector } from "../linalg/vector.ts";
import { clipping } from "../proximal/conjugate.ts";
import type { FunctionDraft } from "./function.ts";

export const l1Fields = fields({ type: z.literal("l1"), weight: nonNegative });
export const zeroFields = fields({ type: z.literal("zero") });

/** weight times the sum of |x_i|. With weight 0 it is the zero function. */
export function l1(weight: number): FunctionDraft {
  function value(x: Vector): number {
    let sum = 0;
    for (let i = 0; i < x.length; i++) sum += Math.abs(x[i]);
    return weight * sum;
  }
  return {
    bind: (dimension) => ({
      value,
      gradient(x, out) {
        for (let i = 0; i < x.length; i++) out[i] = weight * Math.sign(x[i]);
        return value(x);
      },
      hessianTimes: (_x, _v, out) => out.fill(0),
      terms: dimension,
      convex: true,
      l1Weight: weight,
      dualStep: clipping(weight),
      quadratic: weight === 0,
      curvature: () => (weight === 0 ? { L: 0, mu: 0, convex: true } : undefined),
      latex: () => (weight === 0 ? "0" : `${weight}\\lVert x\\rVert_1`),
    }),
  };
}
