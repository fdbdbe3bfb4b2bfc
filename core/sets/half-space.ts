/** The two sets that one vector describes: a half-space, and a ray from the origin. */
import * as z from "zod/mini";
import { fields, number } from "../fields.ts";
import { sampled, vectorOrFormula } from "../functions/grid.ts";
import { addScaled, combine, distance, dot, type Vector, zeros } from "../linalg/vector.ts";
import { ExperimentError } from "../refusal.ts";
import { lpNorm } from "./lp-ball.ts";
import { evenBounds, type FeasibleSet, type SetDraft } from "./set.ts";
import { hasEntries, sized } from "./sizes.ts";

export const halfSpaceFields = fields({ type: z.literal("half-space"), normal: vectorOrFormula, offset: number });
export const rayFields = fields({ type: z.literal("ray"), direction: vectorOrFormula });

type Shape = Pick<FeasibleSet, "type" | "bounds" | "violation" | "flatten"> & { project(x: Vector): void };

/** `shape` gets the vector at `path` scaled to length 1, and the length that it had. */
function along(given: number[] | string, path: string, shape: (unit: Vector, length: number) => Shape): SetDraft {
  const entries = new Float64Array(sampled(given, path));
  const length = lpNorm(entries, 2);
  if (length === 0) throw new ExperimentError(path, "is 0 throughout, so it points nowhere");
  const unit = entries.map((entry) => entry / length);
  return sized(unit.length, path, hasEntries(unit.length), () => {
    const set = shape(unit, length);
    const message = `The ${set.type} is unbounded, so the linear oracle has no answer. Use a polytope with bounds.`;
    return {
      ...set,
      lowest: (_, out) => set.project(out.fill(0)),
      fault: () => ({ status: "failed", message }),
      diameter: () => Infinity,
    };
  });
}

export const halfSpace = ({ normal, offset }: z.infer<typeof halfSpaceFields>, path: string): SetDraft =>
  along(normal, `${path}.normal`, (unit, length) => {
    const beyond = (x: Vector): number => Math.max(0, dot(unit, x) - offset / length);
    const bounds = evenBounds(unit.length, -Infinity, Infinity);
    const axis = unit.findIndex((entry) => entry !== 0);
    if (unit.every((entry, i) => i === axis || entry === 0))
      bounds[unit[axis] > 0 ? "upper" : "lower"][axis] = offset / length / unit[axis];
    return {
      type: "half-space",
      bounds,
      violation: (x) => length * beyond(x),
      project: (x) => void addScaled(x, -beyond(x), unit),
    };
  });

export const ray = ({ direction }: z.infer<typeof rayFields>, path: string): SetDraft =>
  along(direction, `${path}.direction`, (unit) => {
    const nearest = (x: Vector, out: Vector): Vector => combine(out, Math.max(0, dot(unit, x)), unit, 0, unit);
    return {
      type: "ray",
      bounds: {
        lower: unit.map((entry) => (entry < 0 ? -Infinity : 0)),
        upper: unit.map((entry) => (entry > 0 ? Infinity : 0)),
      },
      violation: (x) => distance(x, nearest(x, zeros(x.length))),
      project: (x) => void nearest(x, x),
      flatten: (move) => void combine(move, dot(unit, move), unit, 0, unit),
    };
  });
