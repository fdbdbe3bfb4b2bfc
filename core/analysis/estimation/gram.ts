/** A worst case as a semidefinite program in the Gram matrix of a basis and in some function values. It knows no method and no class. */

import type { Extent, Program } from "../../sdp/program.ts";
import { ProgramBuilder } from "../../sdp/program.ts";
import { type Form, pairOf } from "../algebra.ts";

/** Maximise `objective` while every condition is 0 or more. */
export interface GramModel {
  /** How many basis vectors and basis values there are. */
  readonly vectors: number;
  readonly values: number;
  /** Into how many equal runs the basis falls, if no form has a product of vectors from two of them. */
  readonly copies?: number;
  readonly objective: Form;
  readonly conditions: readonly { readonly form: Form }[];
  /** Symmetric matrices of forms that must be positive semidefinite. Their blocks come between the Gram matrix and the conditions. */
  readonly matrices?: readonly (readonly (readonly Form[])[])[];
}

/** Roughly how large each basis vector, each basis value and the objective are in the worst case. All are above 0. */
export interface Scales {
  readonly vectors: readonly number[];
  readonly values: readonly number[];
  readonly objective: number;
}

/** A Gram matrix and values, in the model's own units. */
export interface Instance {
  readonly gram: readonly (readonly number[])[];
  readonly values: readonly number[];
}

export interface GramProgram {
  /** Its unknowns are divided by their scales, and it minimises minus the scaled objective. */
  readonly program: Program;
  instanceAt(y: ArrayLike<number>): Instance;
}

/** The conditions between two chances to stop. */
const CONDITIONS_UNBROKEN = 128;

/** The extent of a program with a value for each basis vector, in which each condition has about `terms` terms. */
export const gramExtent = (vectors: number, conditions: number, terms: number): Extent => ({
  variables: (vectors * (vectors + 3)) / 2,
  matrices: [vectors],
  inequalities: conditions,
  entries: conditions * terms,
});

/**
 * The entries of the Gram matrix are the free variables, which halves the order of the Schur complement against the other way
 * round. `margin` rewards the trace, so that the multipliers leave a matrix that is still definite after rounding.
 */
export function* gramProgram(model: GramModel, scales: Scales, margin = 0): Generator<undefined, GramProgram> {
  const builder = new ProgramBuilder();
  const size = model.vectors / (model.copies ?? 1);
  const blocks = Array.from({ length: model.copies ?? 1 }, () => builder.symmetric(size));
  const productOf = (i: number, j: number): number => blocks[Math.floor(i / size)][i % size][j % size];
  const values = scales.values.map(() => builder.variable());
  for (const products of blocks) {
    const block = builder.matrix(size);
    for (const [i, row] of products.entries()) {
      for (let j = i; j < row.length; j++) block.add(row[j], i, j, 1);
      builder.addCost(row[i], -margin / size);
    }
  }
  function termsOf(form: Form): [number, number][] {
    const terms: [number, number][] = [];
    for (const [key, weight] of form.products) {
      const [i, j] = pairOf(key);
      terms.push([productOf(i, j), weight * scales.vectors[i] * scales.vectors[j]]);
    }
    for (const [k, weight] of form.values) terms.push([values[k], weight * scales.values[k]]);
    return terms;
  }
  for (const [variable, weight] of termsOf(model.objective)) builder.addCost(variable, -weight / scales.objective);
  for (const forms of model.matrices ?? []) {
    const block = builder.matrix(forms.length);
    for (const [i, row] of forms.entries())
      for (let j = i; j < row.length; j++)
        for (const [variable, weight] of termsOf(row[j])) block.add(variable, i, j, weight);
  }
  for (const [c, { form }] of model.conditions.entries()) {
    builder.atLeastZero(termsOf(form), form.constant);
    if ((c + 1) % CONDITIONS_UNBROKEN === 0) yield;
  }
  return {
    program: builder.build(),
    instanceAt: (y) => ({
      gram: scales.vectors.map((a, i) =>
        scales.vectors.map((b, j) => (Math.floor(i / size) === Math.floor(j / size) ? y[productOf(i, j)] * a * b : 0)),
      ),
      values: values.map((variable, k) => y[variable] * scales.values[k]),
    }),
  };
}

export function formAt({ products, values, constant }: Form, instance: Instance): number {
  let sum = constant;
  for (const [key, weight] of products) {
    const [i, j] = pairOf(key);
    sum += weight * instance.gram[i][j];
  }
  for (const [k, weight] of values) sum += weight * instance.values[k];
  return sum;
}
