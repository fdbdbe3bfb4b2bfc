import * as z from "zod/mini";
import { fields } from "../fields.ts";
import { identityMap, type LinearMap } from "../linalg/linear-map.ts";
import { gramSpectrum } from "../linalg/spectrum.ts";
import { addScaled, combine, dot, norm, type Vector, zeros } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { ExperimentError } from "../refusal.ts";
import { draftSet, setField } from "../sets/index.ts";
import type { FeasibleSet } from "../sets/set.ts";
import { curvatureOf, type FunctionDraft, type Objective } from "./function.ts";
import { denseOrSparse, readMatrix } from "./matrices.ts";

export const squaredDistanceFields = fields({
  type: z.literal("squared-distance"),
  set: setField,
  A: z.optional(denseOrSparse),
});

/** Relative to the point. A set gives no derivative of its projection, so that is a difference over this length. */
const NUDGE = 1e-6;

function distanceTo(set: FeasibleSet, size: number, given: LinearMap | undefined): Objective {
  const A = given ?? identityMap(size);
  const [image, change, gap, other] = [zeros(A.rows), zeros(A.rows), zeros(A.rows), zeros(A.rows)];
  /** out = y - P(y). */
  function gapAt(y: Vector, out: Vector): Vector {
    out.set(y);
    if (out.every(Number.isFinite)) set.project?.(out);
    return combine(out, 1, y, -1, out);
  }
  function value(x: Vector): number {
    A.apply(x, image);
    return dot(gapAt(image, gap), gap) / 2;
  }
  return {
    value,
    gradient(x, out) {
      const half = value(x);
      A.adjoint(gap, out);
      return half;
    },
    hessianTimes(x, v, out) {
      value(x);
      A.apply(v, change);
      const reach = (NUDGE * (1 + norm(image))) / (norm(change) || 1);
      gapAt(addScaled(image, reach, change), other);
      A.adjoint(combine(other, 1 / reach, other, -1 / reach, gap), out);
    },
    proximal: given ? undefined : (step) => (z, out) => void combine(out, 1, z, -step / (1 + step), gapAt(z, gap)),
    terms: A.rows + (A.stored ?? A.rows * A.columns),
    quadratic: false,
    convex: true,
    curvature: once(() => curvatureOf({ ...gramSpectrum(A), least: 0 })),
    latex: () => `\\tfrac12\\operatorname{dist}(${given ? "A" : ""}x, C)^2`,
  };
}

/** Half the squared distance from Ax to a convex set. */
export function squaredDistance(spec: z.infer<typeof squaredDistanceFields>, path: string): FunctionDraft {
  const A = spec.A && readMatrix(spec.A, `${path}.A`);
  const draft = draftSet(spec.set, `${path}.set`);
  return {
    dimension: A?.columns ?? draft.dimension,
    bind(size) {
      const set = A ? draft.bind(A.rows, "Ax") : draft.bind(size);
      if (set.nonconvex || !set.project)
        throw new ExperimentError(`${path}.set`, `expected a convex set with a projection, got "${set.type}"`);
      const fault = set.fault();
      if (fault?.status === "infeasible") throw new ExperimentError(`${path}.set`, fault.message);
      return distanceTo(set, size, A);
    },
  };
}
