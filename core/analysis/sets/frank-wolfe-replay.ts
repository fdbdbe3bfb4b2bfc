/** From a solved model to a function and a set, and an ordinary run of Frank-Wolfe on them. */
import { type InterpolatedSpec, interpolated } from "../../functions/interpolated.ts";
import { addScaled, distance, dot, norm, scale, shifted, toArray, type Vector, zeros } from "../../linalg/vector.ts";
import { factorGram, vectorOf } from "../estimation/factor.ts";
import { formAt, type Instance } from "../estimation/gram.ts";
import { algebra } from "./elastic.ts";
import { type FrankWolfeModel, type Setting, weightOnStart } from "./frank-wolfe-model.ts";

export interface Disc {
  readonly centre: Vector;
  readonly radius: number;
}

/** In units of L = D = 1. The set is the strongly convex hull of `cores`, grown by `setting.r`. */
export interface FrankWolfeRun {
  readonly setting: Setting;
  readonly objective: InterpolatedSpec;
  readonly cores: readonly Disc[];
  readonly iterates: readonly Vector[];
  readonly vertices: readonly Vector[];
  /** f - f* at each iterate, and the one that is measured. */
  readonly gaps: readonly number[];
  readonly reached: number;
}

/** How far the oracle's answer may fall short of the best, relative to the diameter. */
const TIE = 1e-6;

/** Every axis is kept: leaving one out would break conditions that hold with little room. */
export const basisOf = ({ gram }: Instance): Vector[] =>
  factorGram(
    gram,
    gram.map(() => 1),
    1e-13,
  );

/** Whether the whole core lies in the ball, or the half-space, that touches it at `own` with this normal. */
const supports = (own: Vector, normal: Vector, cores: readonly Disc[], gamma: number): boolean =>
  gamma === Infinity ||
  cores.every(({ centre, radius }) => {
    const bulge = (gamma / 2) * (distance(centre, own) ** 2 - radius ** 2);
    return dot(normal, centre) - dot(normal, own) + bulge + radius <= TIE;
  });

/** Undefined if an answer of the oracle turns out not to be the set's lowest point. */
export function replayFrankWolfe(
  setting: Setting,
  model: FrankWolfeModel,
  instance: Instance,
): FrankWolfeRun | undefined {
  const basis = basisOf(instance);
  const size = basis[0].length;
  const pull = vectorOf(model.pull, basis);
  const points = [...model.samples.map(({ x }) => vectorOf(x, basis)), zeros(size)];
  const slopes = [...model.samples.map(({ g }) => vectorOf(g, basis)), zeros(size)];
  const heights = [...model.samples.map(({ f }) => formAt(algebra.value(f), instance)), 0];
  const objective: InterpolatedSpec = {
    type: "interpolated",
    points: points.map(toArray),
    gradients: slopes.map((slope) => toArray(shifted(slope, -1, pull))),
    values: heights.map((height, k) => height - dot(pull, points[k])),
    L: 1,
    mu: setting.q,
  };
  const f = interpolated(objective, "").bind(size);
  const cores = model.cores.map(({ centre, radius }) => ({ centre: vectorOf(centre, basis), radius }));
  const [iterates, vertices, normal] = [[points[0]], [] as Vector[], zeros(size)];
  for (const [k, row] of setting.weights.entries()) {
    f.gradient(iterates[k], normal);
    scale(normal, -1 / norm(normal));
    if (!supports(cores[k].centre, normal, cores, setting.gamma)) return undefined;
    vertices.push(shifted(cores[k].centre, setting.r, normal));
    const next = scale(points[0].slice(), weightOnStart(row));
    iterates.push(row.reduce((sum, weight, i) => addScaled(sum, weight, vertices[i]), next));
  }
  const least = f.value(zeros(size));
  const gaps = iterates.map((x) => f.value(x) - least);
  const reached = setting.iterate === "best" ? Math.min(...gaps) : gaps[gaps.length - 1];
  return { setting, objective, cores, iterates, vertices, gaps, reached };
}
