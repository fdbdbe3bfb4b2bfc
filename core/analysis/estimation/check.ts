/**
 * The re-check, which shares nothing with the solver but Cholesky's factorisation. Add the weighted conditions to the
 * objective. If the function values cancel and the products leave minus a positive definite matrix, the constant is a bound.
 * No negative eigenvalue is forgiven, however small: with long steps the vectors that it would multiply can be of any size.
 */
import { choleskySolve, kernels } from "../../linalg/kernels.ts";
import { zeros } from "../../linalg/vector.ts";
import { Algebra } from "../algebra.ts";
import { doubles } from "../arithmetic.ts";
import type { GramModel } from "./gram.ts";

export interface Certificate {
  readonly bound: number;
  /** One for each condition, and none negative. */
  readonly multipliers: readonly number[];
  /** The objective is the bound, less the weighted conditions, less the inner product of this with the Gram matrix. */
  readonly leftover: readonly (readonly number[])[];
}

/** Relative to the terms that cancel: what adding them up may leave of a function value's weight. */
export const CANCELLATION = 1e-13;
/** Keeps the balancing equations definite where two values only ever occur together. */
const RIDGE = 1e-14;

const algebra = new Algebra(doubles);

/** For each function value, its weight in the sum, and the sum of the sizes of the terms of that weight. */
function valueWeights({ values, objective, conditions }: GramModel, multipliers: readonly number[]) {
  const [net, gross] = [zeros(values), zeros(values)];
  for (const [c, { form }] of [...conditions, { form: objective }].entries()) {
    for (const [k, weight] of form.values) {
      const term = (multipliers[c] ?? 1) * weight;
      net[k] += term;
      gross[k] += Math.abs(term);
    }
  }
  return { net, gross };
}

/** The nearest multipliers, each changed in proportion to itself, with which the function values cancel. */
function balanced(model: GramModel, multipliers: readonly number[]): readonly number[] {
  const { values: size, conditions } = model;
  const { net } = valueWeights(model, multipliers);
  const normal = zeros(size * size);
  for (const [c, { form }] of conditions.entries())
    for (const [k, a] of form.values) for (const [l, b] of form.values) normal[k * size + l] += multipliers[c] * a * b;
  for (let k = 0; k < size; k++) normal[k * (size + 1)] = normal[k * (size + 1)] * (1 + RIDGE) || 1;
  if (!kernels.cholesky(normal, size, 0, size)) return multipliers;
  choleskySolve(normal, size, net);
  return conditions.map(({ form }, c) => {
    let share = 1;
    for (const [k, weight] of form.values) share -= weight * net[k];
    return multipliers[c] * share;
  });
}

/** What these multipliers prove, once the solver's error in the function values is taken out; or undefined if nothing. */
export function recheck(model: GramModel, proposed: readonly number[]): Certificate | undefined {
  const multipliers = balanced(model, balanced(model, proposed));
  if (!multipliers.every((weight) => weight >= 0 && weight < Infinity)) return undefined;
  const { net, gross } = valueWeights(model, multipliers);
  if (!net.every((weight, k) => Math.abs(weight) <= CANCELLATION * gross[k])) return undefined;
  const negated = algebra.sum([
    [-1, model.objective],
    ...model.conditions.map(({ form }, c) => [-multipliers[c], form] as const),
  ]);
  const leftover = algebra.matrixOf(negated, model.vectors);
  if (!kernels.cholesky(Float64Array.from(leftover.flat()), model.vectors, 0, model.vectors)) return undefined;
  return Number.isFinite(negated.constant) ? { bound: -negated.constant, multipliers, leftover } : undefined;
}
