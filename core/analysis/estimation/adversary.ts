/** The worst function itself, and the method run on it. That run owes nothing to the solver. */
import { type InterpolatedSpec, interpolated } from "../../functions/interpolated.ts";
import { interpolatedNonconvex, type NonconvexSpec } from "../../functions/interpolated-nonconvex.ts";
import { combine, dot, toArray, type Vector, zeros } from "../../linalg/vector.ts";
import type { MinimizeSpec } from "../../problems/minimize.ts";
import { factorGram, vectorOf } from "./factor.ts";
import type { Model } from "./model.ts";
import { type Question, quantityAt } from "./question.ts";
import type { Solved } from "./search.ts";

export interface Visit {
  readonly x: readonly number[];
  readonly value: number;
  readonly measure: number;
}

export interface Adversary {
  readonly problem: MinimizeSpec & { readonly start: number[] };
  readonly dimension: number;
  /** The method's iterates on it, and which of them is measured. */
  readonly path: readonly Visit[];
  readonly measured: number;
  /** That measure: no bound can be lower. */
  readonly reached: number;
}

/** The class, and the length that 1 stands for, in which the function is wanted. */
export interface Frame {
  readonly L: number;
  readonly mu: number;
  readonly length: number;
}

/**
 * Ways to factor the Gram matrix, from the fewest dimensions to the most. Where the iterates shrink or grow by many orders of
 * magnitude, an axis that is negligible beside the largest vector may be all that there is of the smallest.
 */
const FACTORINGS = [
  { scaled: false, share: 1e-6 },
  { scaled: true, share: 1e-6 },
  { scaled: true, share: 1e-14 },
];
/** Relative to the bound. A function that comes this near is the worst case. */
export const ATTAINED = 1e-4;
/** Relative to a sample's squared size: what writing a sample out and reading it back may add to its value. */
const HEADROOM = 16 * Number.EPSILON;

/** The samples and values are those of phi, where f = mu |x|^2 / 2 + (L - mu) phi. The optimum is the last sample. */
/** Draws a function of the class through the model's samples. */
export type Sampler = (
  model: Model,
  basis: Vector[],
  values: readonly number[],
  frame: Frame,
) => InterpolatedSpec | NonconvexSpec;

export function functionThrough(
  model: Pick<Model, "visits" | "samples">,
  basis: Vector[],
  values: readonly number[],
  frame: Frame,
): InterpolatedSpec {
  const { L, mu, length } = frame;
  const triples = [...model.visits, model.samples.length - 1].map((place) => {
    const [x, slope] = [model.samples[place].x, model.samples[place].g].map((row) => vectorOf(row, basis));
    // Any higher, even by rounding, and the origin would no longer be the minimiser.
    const ceiling = dot(slope, x) - dot(slope, slope) / 2 - (HEADROOM * (dot(x, x) + dot(slope, slope)) * L) / (L - mu);
    const height = Math.min(model.samples[place].optimal ? 0 : values[place], ceiling);
    return {
      point: toArray(x.map((entry) => length * entry)),
      gradient: toArray(combine(zeros(x.length), length * mu, x, length * (L - mu), slope)),
      value: length ** 2 * ((mu / 2) * dot(x, x) + (L - mu) * height),
    };
  });
  return {
    type: "interpolated",
    points: triples.map(({ point }) => point),
    gradients: triples.map(({ gradient }) => gradient),
    values: triples.map(({ value }) => value),
    L,
    mu,
  };
}

function replay(
  { recurrence, measure, initial, iterate }: Question,
  spec: ReturnType<Sampler>,
  frame: Frame,
): Adversary {
  const [start] = spec.points;
  const dimension = start.length;
  const draft =
    spec.type === "interpolated" ? interpolated(spec, "worstCase") : interpolatedNonconvex(spec, "worstCase");
  const objective = draft.bind(dimension);
  const gradient = zeros(dimension);
  const iterates = recurrence.follow(Float64Array.from(start), (point) => {
    objective.gradient(point, gradient);
    return gradient.map((entry) => entry / frame.L);
  });
  const path = iterates.map((x): Visit => {
    const value = objective.gradient(x, gradient);
    return { x: toArray(x), value, measure: quantityAt(measure, x, gradient, value) };
  });
  const measures = path.map((visit) => visit.measure);
  const measured = iterate === "best" ? measures.indexOf(Math.min(...measures)) : recurrence.steps;
  // Rounding may put the start a hair too far out. Shrinking the whole picture would divide the measure by this.
  const begun = initial === "distance" ? dot(iterates[0], iterates[0]) : path[0].value / frame.L;
  const reached = measures[measured] / Math.max(1, begun / frame.length ** 2);
  return { problem: { kind: "minimize", objective: spec, start }, dimension, path, measured, reached };
}

/** The simplest function that attains `bound`, which is in the frame's units; or else the one that comes nearest. */
export function* recoverAdversary(
  question: Question,
  model: Model,
  { instance, scales }: Solved,
  frame: Frame,
  bound: number,
  through: Sampler = functionThrough,
): Generator<undefined, Adversary | undefined> {
  let best: Adversary | undefined;
  for (const { scaled, share } of FACTORINGS) {
    const sizes = scales.vectors.map((size) => (scaled ? size : 1));
    const spec = through(model, factorGram(instance.gram, sizes, share), instance.values, frame);
    const found = replay(question, spec, frame);
    if (found.reached > (best?.reached ?? 0) + ATTAINED * bound * Number(best !== undefined)) best = found;
    if (best && best.reached >= (1 - ATTAINED) * bound) break;
    yield;
  }
  return best;
}
