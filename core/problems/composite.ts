/** A smooth term plus a simple one. It is a problem to minimise, which only methods with a proximal step may take. */
import * as z from "zod/mini";
import { coordinates, dimension, either, fields } from "../fields.ts";
import { functionField } from "../functions/index.ts";
import { ExperimentError } from "../refusal.ts";
import { setField } from "../sets/index.ts";
import { buildMinimize, type MinimizeProblem, type MinimizeSpec } from "./minimize.ts";
import type { Built } from "./preset.ts";
import { splitOf } from "./split.ts";

const indicatorFields = fields({ type: z.literal("indicator"), set: setField });

export const compositeFields = fields({
  kind: z.literal("composite"),
  smooth: z.optional(functionField),
  first: z.optional(either([indicatorFields, functionField], 'a function, or {"type": "indicator", "set": ...}')),
  dimension: z.optional(dimension),
  start: z.optional(coordinates),
});

export type CompositeSpec = z.infer<typeof compositeFields>;

/** The same problem with its terms added up, and an indicator as its set. */
export function asMinimize({ kind: _, smooth = { type: "zero" }, first, ...rest }: CompositeSpec): MinimizeSpec {
  if (first === undefined) return { kind: "minimize", objective: smooth, ...rest };
  if (typeof first !== "string" && first.type === "indicator")
    return { kind: "minimize", objective: smooth, set: first.set, ...rest };
  return { kind: "minimize", objective: { type: "sum", terms: [smooth, first] }, ...rest };
}

/** A fault is named by the field that the user wrote. */
function renamed(path: string, { objective }: MinimizeSpec, { smooth }: CompositeSpec): string {
  const names =
    objective === smooth
      ? { objective: "smooth", set: "first.set" }
      : { "objective.terms.0": "smooth", "objective.terms.1": "first", objective: "smooth", set: "first.set" };
  const match = Object.entries(names).find(([name]) => path.startsWith(`problem.${name}`));
  return match ? path.replace(match[0], String(match[1])) : path;
}

export function buildComposite(spec: CompositeSpec, known: Omit<Built, "problem">): MinimizeProblem {
  const summed = asMinimize(spec);
  try {
    const problem = buildMinimize(summed, known);
    const split = splitOf(problem);
    const curvature = () => known.curvature ?? (typeof split === "string" ? undefined : split.smooth.curvature());
    return { ...problem, composite: spec.first !== undefined, curvature };
  } catch (error) {
    throw error instanceof ExperimentError
      ? new ExperimentError(renamed(error.path, summed, spec), error.reason, error.span)
      : error;
  }
}
