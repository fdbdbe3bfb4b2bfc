import * as z from "zod/mini";
import { fields, filledListOf, flag, matrix, nonNegative, whole } from "../fields.ts";
import { l1 } from "../functions/l1.ts";
import { scale, type Vector, zeros } from "../linalg/vector.ts";
import { counted, numeral } from "../numerals.ts";
import { once } from "../once.ts";
import { ExperimentError } from "../refusal.ts";
import type { ProblemBase } from "./base.ts";
import { type Lifted, lift } from "./enclose-lifting.ts";

export const encloseFields = fields({
  kind: z.literal("enclose"),
  points: matrix,
  crossSection: z.optional(whole(1)),
  centered: z.optional(flag),
  start: z.optional(filledListOf(nonNegative, "weights")),
});

export type EncloseSpec = z.infer<typeof encloseFields>;

/** Points to hold in the ellipsoidal cylinder of least cross-section. Its variables are a weight for each point. */
export interface EncloseProblem extends ProblemBase {
  readonly kind: "enclose";
  readonly points: EncloseSpec["points"];
  /** How many of the last coordinates the cross-section has. */
  readonly crossSection: number;
  readonly centered: boolean;
  readonly startGiven: boolean;
  lifted(): Lifted;
}

/** A larger coordinate's square, summed over the points, could overflow. */
const LARGEST_COORDINATE = 1e100;

function checkPoints(points: EncloseSpec["points"]): void {
  const width = points[0].length;
  for (const [i, point] of points.entries()) {
    if (point.length !== width) {
      const reason = `has ${counted(point.length, "coordinate")}, but the first point has ${width}`;
      throw new ExperimentError(`problem.points.${i}`, reason);
    }
    const huge = point.findIndex((entry) => Math.abs(entry) > LARGEST_COORDINATE);
    if (huge >= 0) {
      const reason = `${numeral(point[huge])} is past the limit of ${numeral(LARGEST_COORDINATE)}; use a larger unit`;
      throw new ExperimentError(`problem.points.${i}.${huge}`, reason);
    }
  }
}

function weightsOf({ points, start }: EncloseSpec): Vector {
  if (!start) return zeros(points.length).fill(1 / points.length);
  if (start.length !== points.length) {
    const reason = `has ${counted(start.length, "weight")}, but needs one for each of the ${counted(points.length, "point")}`;
    throw new ExperimentError("problem.start", reason);
  }
  const largest = start.reduce((most, weight) => Math.max(most, weight));
  if (largest === 0) throw new ExperimentError("problem.start", "has no weight above 0");
  const weights = Float64Array.from(start, (weight) => weight / largest);
  return scale(weights, 1 / weights.reduce((sum, weight) => sum + weight));
}

export function buildEnclose(spec: EncloseSpec): EncloseProblem {
  const { points, crossSection = points[0].length, centered = true } = spec;
  checkPoints(points);
  if (crossSection > points[0].length) {
    const reason = `expected at most ${points[0].length}, the number of coordinates of a point, got ${crossSection}`;
    throw new ExperimentError("problem.crossSection", reason);
  }
  return {
    kind: "enclose",
    points,
    crossSection,
    centered,
    startGiven: spec.start !== undefined,
    lifted: once(() => lift(points, crossSection, centered)),
    dimension: points.length,
    start: weightsOf(spec),
    maximised: true,
    // A method reads ln det K off its own factor, and never asks for it.
    objective: l1(0).bind(points.length),
    warnings: [],
    optimum: () => undefined,
    steepestCurvature: () => 1,
    curvature: () => undefined,
  };
}
