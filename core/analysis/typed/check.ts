/**
 * The re-check of a typed method's multipliers, on the model as it was before any unknown was dropped. Subgradients and
 * normals can be of any length, so the matrix that is left over is singular at best, and cannot be asked to be definite.
 * What it lacks, and what is left of the function values, is priced at the sizes of the worst case and added to the bound.
 */
import { eigenpairs } from "../../linalg/eigenpairs.ts";
import { Algebra, type Form } from "../algebra.ts";
import { doubles } from "../arithmetic.ts";
import type { Instance, Scales } from "../estimation/gram.ts";
import type { TypedModel } from "./model.ts";

export interface Multipliers {
  readonly conditions: readonly number[];
  readonly equalities: readonly number[];
  /** Row by row. */
  readonly matrices: readonly Float64Array[];
}

export interface Checked {
  /** With the allowance in it. */
  readonly bound: number;
  readonly allowance: number;
  readonly leftover: readonly (readonly number[])[];
}

const algebra = new Algebra(doubles);

/** The nearest matrix that is positive semidefinite, so that a multiplier is one by construction. */
function clipped(size: number, entries: Float64Array): Float64Array {
  const pairs = eigenpairs(size, entries).filter(({ value }) => value > 0);
  return entries.map((_, at) =>
    pairs.reduce((sum, { value, vector }) => sum + value * vector[Math.floor(at / size)] * vector[at % size], 0),
  );
}

export function check(
  model: TypedModel,
  weights: Multipliers,
  scales: Scales,
  { gram, values }: Instance,
): Checked | undefined {
  const terms: [number, Form][] = [
    [-1, model.objective],
    ...model.conditions.map(({ form }, c): [number, Form] => [-Math.max(0, weights.conditions[c]), form]),
    ...model.equalities.map((form, e): [number, Form] => [-weights.equalities[e], form]),
    ...model.matrices.flatMap((matrix, m) => {
      const multiplier = clipped(matrix.length, weights.matrices[m]);
      return matrix.flat().map((form, at): [number, Form] => [-multiplier[at], form]);
    }),
  ];
  const negated = algebra.sum(terms);
  const leftover = algebra.matrixOf(negated, model.vectors);
  const sizes = scales.vectors;
  const scaled = Float64Array.from(leftover.flatMap((row, i) => row.map((entry, j) => entry * sizes[i] * sizes[j])));
  if (!scaled.every(Number.isFinite)) return undefined;
  let allowance = 0;
  for (const { value, vector } of eigenpairs(model.vectors, scaled)) {
    if (value >= 0) continue;
    const along = vector.map((entry, i) => entry / sizes[i]);
    const reach = gram.reduce(
      (sum, row, i) => sum + along[i] * row.reduce((inner, entry, j) => inner + entry * along[j], 0),
      0,
    );
    allowance -= value * (1 + Math.abs(reach));
  }
  for (const [k, weight] of negated.values) allowance += Math.abs(weight) * (scales.values[k] + Math.abs(values[k]));
  const bound = allowance - negated.constant;
  return Number.isFinite(bound) ? { bound, allowance, leftover } : undefined;
}
