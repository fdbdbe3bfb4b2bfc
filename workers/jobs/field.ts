import { type ContourMultiPolygon, contours, quantileSorted, range } from "d3";
import type { Experiment } from "../../core/experiment/experiment.ts";
import type { Vector } from "../../core/linalg/vector.ts";
import { type Field, type Grid, sampleField } from "../../core/pictures/field.ts";
import { type Plane, principalPlane } from "../../core/pictures/plane.ts";
import { buildProblem, expandProblem } from "../../core/problems/index.ts";
import type { Job } from "./job.ts";

export interface FieldRequest extends Grid {
  readonly problem: Experiment["problem"];
  /** How many contour levels to trace, if any. */
  readonly levels?: number;
}

/** Closed rings as x, y, x, y..., in units of the grid: sample (i, j) is at (i + 0.5, j + 0.5). */
export type Region = readonly Float32Array[];

export interface ContouredField extends Field {
  /** From the highest level down, the region below it. */
  readonly contours: readonly { readonly level: number; readonly below: Region }[];
  /** Where the objective is undefined or a constraint is broken. */
  readonly barred: Region;
}

/** Levels are read off about this many of the samples. */
const RANKED_SAMPLES = 4000;

/**
 * Levels that enclose areas growing like squares. Around a quadratic these are evenly spaced rings, and on any other
 * function the valleys get their share however high the walls are.
 */
function chooseLevels(values: Float64Array, count: number): number[] {
  const stride = Math.ceil(values.length / RANKED_SAMPLES) | 1;
  const ranked = Array.from(values.filter((value, i) => i % stride === 0 && Number.isFinite(value)).sort());
  if (ranked.length === 0 || ranked[0] === ranked.at(-1)) return [];
  return [...new Set(range(count, 0, -1).map((i) => quantileSorted(ranked, ((i + 0.6) / (count + 1.2)) ** 2) ?? 0))];
}

const regionOf = ({ coordinates }: ContourMultiPolygon): Region =>
  coordinates.flat().map((ring) => new Float32Array(ring.flat()));

export function* fieldJob(request: FieldRequest): Job<ContouredField> {
  const problem = buildProblem(expandProblem(request.problem));
  if (problem.kind !== "minimize") throw new Error("This kind of problem has no objective to draw.");
  const field = yield* sampleField(problem, request);
  if (!request.levels) return { ...field, contours: [], barred: [] };
  const { values, violations, xs, ys } = field;
  const tracer = contours().size([xs.length, ys.length]);
  const depths = Array.from(values, (value) => (Number.isFinite(value) ? -value : -Number.MAX_VALUE));
  const barred = Array.from(values, (value, i) => Number(!Number.isFinite(value) || violations[i] !== 0));
  return {
    ...field,
    contours: chooseLevels(values, request.levels).map((level) => ({
      level,
      below: regionOf(tracer.contour(depths, -level)),
    })),
    barred: barred.includes(1) ? regionOf(tracer.contour(barred, 0.5)) : [],
  };
}

// biome-ignore lint/correctness/useYield: it is over in one slice.
export function* planeJob(points: readonly Vector[]): Job<Plane> {
  return principalPlane(points);
}
