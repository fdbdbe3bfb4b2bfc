/**
 * A few steps of a method on an unknown function, with x* = 0, f* = 0 and L = 1. After Taylor, Van Scoy and Lessard,
 * "Lyapunov Functions for First-Order Methods: Tight Automated Convergence Guarantees".
 */
import type { Scope } from "../../params.ts";
import type { Algebra, Form, Row } from "../algebra.ts";
import type { Sample } from "../interpolation.ts";
import { degreeOf, type Multistep, type Restarted, type Scheme } from "./scheme.ts";

/** What V is a function of: positions and then gradients, and values, each newest first. */
export interface State<T> {
  readonly vectors: readonly Row<T>[];
  readonly values: readonly Row<T>[];
}

/** Sample i has basis value i. */
export interface Window<T> {
  /** The number of basis vectors. */
  readonly size: number;
  readonly samples: readonly Sample<T>[];
  readonly states: readonly State<T>[];
  /** Each is 0 along the method. */
  readonly equalities: readonly Form<T>[];
}

/** Keeps the reciprocal of a tiny weight finite. */
const LARGEST_SCALE = 1e150;

/** Above this mu/L a gradient is measured from its point, in units that are never finer than the second number. */
const NARROW = { ratio: 0.5, finest: 0.03 };

/** What a fixed step needs of the class: minus the step, and an unknown gradient at a point, on a new basis vector. */
interface Oracle<T> {
  readonly descent: T;
  gradient(at: Row<T>, place: number): Row<T>;
}

function oracleOf<T>(algebra: Algebra<T>, step: number, { L, mu }: Scope): Oracle<T> {
  const { of, multiply } = algebra.numbers;
  const q = mu / L;
  return {
    descent: multiply(of(-step), of(L)),
    // In a narrow class the gradient is nearly its point. With the two as basis vectors, small rates lose their margin.
    gradient: (at, place) =>
      q > NARROW.ratio
        ? algebra.combine([q, at], [Math.max(1 - q, NARROW.finest), algebra.unit(place)])
        : algebra.unit(place),
  };
}

/** The states from `degree` on, given an iterate for each sample. */
function statesOf<T>(iterates: readonly Row<T>[], samples: readonly Sample<T>[], degree: number): State<T>[] {
  return samples.slice(degree).map((_, first) => {
    const held = Array.from({ length: degree + 1 }, (_, j) => first + degree - j);
    return {
      vectors: [...held.map((k) => iterates[k]), ...held.map((k) => samples[k].g)],
      values: held.map((k) => samples[k].f),
    };
  });
}

function multistepWindow<T>(
  algebra: Algebra<T>,
  scheme: Multistep,
  { descent, gradient }: Oracle<T>,
  count: number,
): Window<T> {
  const { iterateWeights, queryWeights } = scheme;
  const degree = degreeOf(scheme);
  const xs = Array.from({ length: degree + 1 }, (_, j) => algebra.unit(j));
  if (degree > 0) {
    // The oldest iterate enters only through its weights, and small ones would squeeze the margin.
    const weight = Math.max(Math.abs(iterateWeights[degree - 1]), Math.abs(queryWeights[degree - 1]));
    xs[0] = algebra.combine([Math.min(1 / weight, LARGEST_SCALE), xs[0]]);
  }
  const samples: Sample<T>[] = [];
  for (let k = 0; k < count; k++) {
    const x = xs[k + degree];
    const blend = (weights: readonly number[]): Row<T> =>
      algebra.combine(
        [1, x],
        ...weights.map((weight, j) => [weight, algebra.minus(xs[k + degree - 1 - j], x)] as const),
      );
    const y = blend(queryWeights);
    const g = gradient(y, degree + 1 + k);
    samples.push({ x: y, g, f: algebra.unit(k) });
    xs.push(algebra.combine([1, blend(iterateWeights)], [descent, g]));
  }
  return { size: degree + 1 + count, samples, states: statesOf(xs.slice(degree), samples, degree), equalities: [] };
}

/** Samples whose points and gradients are all free. A search leaves the gradient square to the last one and to the moves. */
function searchWindow<T>(algebra: Algebra<T>, degree: number, count: number): Window<T> {
  const samples = Array.from({ length: count }, (_, k) => ({
    x: algebra.unit(k),
    g: algebra.unit(count + k),
    f: algebra.unit(k),
  }));
  const xs = samples.map(({ x }) => x);
  const states = statesOf(xs, samples, degree);
  const equalities: Form<T>[] = [];
  for (let k = 1; k < count && states.length > 1; k++) {
    equalities.push(algebra.inner(samples[k].g, samples[k - 1].g));
    for (let j = k; j >= 1; j--) equalities.push(algebra.inner(samples[k].g, algebra.minus(xs[j], xs[j - 1])));
  }
  return { size: 2 * count, samples, states, equalities };
}

function cycleWindow<T>(
  algebra: Algebra<T>,
  { momenta, extrapolations }: Restarted,
  { descent, gradient }: Oracle<T>,
): Window<T> {
  let [x, move] = [algebra.unit(0), algebra.zero];
  const samples = extrapolations.map((extrapolation, k) => {
    const y = algebra.combine([1, x], [extrapolation, move]);
    const sample = { x: y, g: gradient(y, k + 1), f: algebra.unit(k) };
    move = algebra.combine([momenta[k] ?? 0, move], [descent, sample.g]);
    x = algebra.combine([1, x], [1, move]);
    return sample;
  });
  const states = [samples[0], samples[momenta.length]].map(({ x, g, f }) => ({ vectors: [x, g], values: [f] }));
  return { size: samples.length + 1, samples, states, equalities: [] };
}

/** The window of one state, in which V must be positive, and that of two, over which it must fall. */
export function windowsOf<T>(algebra: Algebra<T>, scheme: Scheme, scope: Scope): [Window<T>, Window<T>] {
  const degree = degreeOf(scheme);
  if (!("step" in scheme))
    return [searchWindow(algebra, degree, degree + 1), searchWindow(algebra, degree, degree + 2)];
  const oracle = oracleOf(algebra, scheme.step, scope);
  if (scheme.type === "restart") return [searchWindow(algebra, 0, 1), cycleWindow(algebra, scheme, oracle)];
  return [multistepWindow(algebra, scheme, oracle, degree + 1), multistepWindow(algebra, scheme, oracle, degree + 2)];
}
