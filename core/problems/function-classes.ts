/** The classes of functions that a question can be about. Their conditions are in `analysis/interpolation.ts`. */
import * as z from "zod/mini";
import { fields, nonNegative, positive, tagged } from "../fields.ts";
import { numeral } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";

export const classField = tagged("type", "class", [
  fields({ type: z.literal("smooth-convex"), L: positive, mu: z.optional(nonNegative) }),
  fields({ type: z.literal("sector-bounded"), L: positive, mu: z.optional(nonNegative) }),
]);

export type ClassSpec = z.infer<typeof classField>;

export interface FunctionClass {
  readonly type: ClassSpec["type"];
  readonly L: number;
  readonly mu: number;
}

export const CLASS_NAMES: Readonly<Record<FunctionClass["type"], string>> = {
  "smooth-convex": "Smooth and convex",
  "sector-bounded": "Gradient in a sector",
};

export function readClass({ type, L, mu = 0 }: ClassSpec, path: string): FunctionClass {
  if (mu > L) throw new ExperimentError(`${path}.mu`, `mu (${numeral(mu)}) cannot be above L (${numeral(L)})`);
  return { type, L, mu };
}
