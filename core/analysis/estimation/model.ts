/**
 * The Gram model of a question: problem (Q) of Drori and Teboulle, with every pair of samples kept.
 *
 * The unknown is not f but the 1-smooth convex phi with f = q |x|^2 / 2 + (1 - q) phi. In the gradients of f itself, a point
 * that has come close to the minimiser is a small difference of large terms, and every condition is dense.
 */
import { combine, type Vector, zeros } from "../../linalg/vector.ts";
import type { Extent } from "../../sdp/program.ts";
import { Algebra, type Form, type Row } from "../algebra.ts";
import { doubles } from "../arithmetic.ts";
import { optimumIn, pairRule, type Sample } from "../interpolation.ts";
import { type GramModel, gramExtent, type Scales } from "./gram.ts";
import { type Quantity, type Question, recedes, unitVector } from "./question.ts";

/** A condition on the samples i and j, or the limit on the start, or that the best measure is at most that of sample i. */
export interface Fact {
  readonly form: Form;
  readonly kind: "pair" | "start" | "best";
  readonly i: number;
  readonly j: number;
}

export interface Model extends GramModel {
  readonly conditions: readonly Fact[];
  /** Those of phi, with the optimum last. No two are at the same point. */
  readonly samples: readonly Sample[];
  /** The sample of each point where a gradient is taken, then of the last iterate, then of any other that is measured. */
  readonly visits: readonly number[];
}

export const algebra = new Algebra(doubles);
export const convexPair = pairRule(algebra, { type: "smooth-convex", L: 1, mu: 0 }) as (a: Sample, b: Sample) => Form;

export function rowOf(coefficients: Vector): Row {
  const row = new Map<number, number>();
  for (const [place, entry] of coefficients.entries()) if (entry !== 0) row.set(place, entry);
  return row;
}

export const startFact = (initial: Form): Fact => ({
  form: algebra.sum([
    [1, algebra.constant(1)],
    [-1, initial],
  ]),
  kind: "start",
  i: 0,
  j: 0,
});

const mostSamples = ({ recurrence: { steps, looksAhead }, iterate }: Question): number =>
  1 + steps * (looksAhead && iterate === "best" ? 2 : 1);

export function tightExtent(question: Question): Extent {
  const count = mostSamples(question) + 1;
  // The model keeps each term too, in a map, which costs about as much again.
  return gramExtent(count, count * count, 2 * count);
}

export function formOf(quantity: Quantity, { x, g, f }: Sample, q: number): Form {
  if (quantity === "distance") return algebra.square(x);
  if (quantity === "gradient-norm") return algebra.square(algebra.combine([q, x], [1 - q, g]));
  return algebra.sum([
    [q / 2, algebra.square(q > 0 ? x : algebra.zero)],
    [1 - q, algebra.value(f)],
  ]);
}

export function* tightModel(question: Question): Generator<undefined, Model> {
  const { recurrence, q, measure, initial, iterate } = question;
  // A minimiser at infinity leaves the start out of the basis: only differences of points are ever mentioned.
  const first = recedes(question) ? 0 : 1;
  const size = first + mostSamples(question);
  const points: Vector[] = [];
  function sampleAt(point: Vector): number {
    const known = points.findIndex((other) => other.every((entry, k) => entry === point[k]));
    return known >= 0 ? known : points.push(point) - 1;
  }
  const visits: number[] = [];
  const iterates = recurrence.follow(first ? unitVector(size, 0) : zeros(size), (point) => {
    const place = sampleAt(point);
    visits.push(place);
    return combine(zeros(size), q, point, 1 - q, unitVector(size, first + place));
  });
  const last = sampleAt(iterates[recurrence.steps]);
  const measured = iterate === "best" ? [...new Set(iterates.map(sampleAt))] : [];
  visits.push(last, ...measured.filter((place) => place !== last && !visits.includes(place)));

  const count = points.length;
  const samples = points.map((x, i): Sample => ({ x: rowOf(x), g: algebra.unit(first + i), f: algebra.unit(i) }));
  samples.push(optimumIn(algebra));
  const conditions = [startFact(formOf(initial, samples[0], q))];
  for (let i = 0; i < count + first; i++) {
    for (let j = 0; j <= count; j++)
      if (i !== j) conditions.push({ form: convexPair(samples[i], samples[j]), kind: "pair", i, j });
    yield;
  }
  const objective = iterate === "best" ? algebra.value(algebra.unit(count)) : formOf(measure, samples[last], q);
  for (const i of measured) {
    const form = algebra.sum([
      [1, formOf(measure, samples[i], q)],
      [-1, objective],
    ]);
    conditions.push({ form, kind: "best", i, j: i });
  }
  const values = count + Number(iterate === "best");
  return { vectors: first + count, values, objective, conditions, samples, visits };
}

/** Curvatures of phi to try: evenly spaced, and then ever flatter, since the worst case of a long run is a gentle slope. */
const PROBES = Float64Array.from({ length: 48 }, (_, i) => (i < 24 ? 1 - i / 24 : 0.7 ** (i - 23) / 24));
/** The squares of sizes outside this range, times their multipliers, would leave the doubles. */
const SIZES = { least: 1e-140, most: 1e140 };

/** The sizes that the unknowns reach on parabolas of the class; or undefined if they are too large or small to compute with. */
export function scalesOf(question: Question, model: Model): Scales | undefined {
  const { recurrence, q, measure, initial, iterate } = question;
  if (model.samples.some(({ x }) => ![...x.values()].every(Number.isFinite))) return undefined;
  const curvatures = PROBES.map((probe) => q + (1 - q) * probe);
  const start = curvatures.map((curvature) => (initial === "distance" ? 1 : Math.sqrt(2 / curvature)));
  const largest = (entries: Vector): number => Math.max(...entries.map(Math.abs));
  const basis = recedes(question) ? [] : [start];
  const points: Vector[] = [];
  for (const { x } of model.samples.slice(0, -1)) {
    const point = recedes(question) ? start.slice() : zeros(start.length);
    for (const [place, weight] of x) combine(point, 1, point, weight, basis[place]);
    points.push(point);
    basis.push(point.map((entry, i) => entry * PROBES[i]));
  }
  const iterates = recurrence.follow(start, (point) => point.map((entry, i) => entry * curvatures[i]));
  const measures = curvatures.map((c, i) => {
    const weight = { distance: 1, "function-gap": c / 2, "gradient-norm": c * c }[measure];
    return weight * Math.min(...iterates.slice(iterate === "best" ? 0 : -1).map((x) => x[i] ** 2));
  });
  const objective = largest(measures);
  const values = points.map((point) => largest(point.map((entry, i) => (PROBES[i] * entry ** 2) / 2)));
  if (iterate === "best") values.push(objective);
  if (![objective, ...values].every((size) => size > SIZES.least && size < SIZES.most)) return undefined;
  return { vectors: basis.map(largest), values, objective };
}
