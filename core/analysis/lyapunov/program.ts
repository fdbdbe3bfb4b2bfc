/** The semidefinite program of one trial rate. */
import type { Vector } from "../../linalg/vector.ts";
import type { Program } from "../../sdp/program.ts";
import { type Form, pairOf } from "../algebra.ts";
import { MarginProgram } from "../margin.ts";
import { type Certificate, factorOf, type Inequality, type Model } from "./model.ts";

export interface TrialProgram {
  readonly program: Program;
  /** The certificate that the solver's variables stand for, whether or not it holds. */
  read(y: Vector): Certificate;
}

export function programOf(model: Model, rate: number): TrialProgram {
  const { positivity, decrease } = model;
  const margin = new MarginProgram();
  const { builder } = margin;
  const [{ vectors, values }] = positivity.states;
  const P = builder.symmetric(vectors.length);
  const p = values.map(() => builder.variable());
  const nu = decrease.equalities.map(() => builder.variable());

  /** Requires the weighted V's to exceed a combination of the conditions, and gives the multipliers. */
  function impose(window: Inequality<number>, weights: readonly number[]): number[] {
    const block = margin.definite(window.size);
    const rows = window.samples.map((): [number, number][] => []);
    function add(variable: number, weight: number, form: Form): void {
      for (const [key, entry] of form.products) {
        const [i, j] = pairOf(key);
        block.add(variable, i, j, (i === j ? weight : weight / 2) * entry);
      }
      for (const [i, entry] of form.values) rows[i].push([variable, weight * entry]);
    }
    for (const [i, terms] of window.terms.entries()) {
      for (const { a, b, form } of terms.products) add(P[a][b], weights[i], form);
      for (const [j, form] of terms.values.entries()) add(p[j], weights[i], form);
    }
    for (const [i, form] of window.equalities.entries()) add(nu[i], -1, form);
    const multipliers = window.conditions.map(() => margin.multiplier());
    for (const [i, { form }] of window.conditions.entries()) add(multipliers[i], -1, form);
    for (const row of rows) margin.positive(row);
    return multipliers;
  }

  const lambda = impose(positivity, [1]);
  const eta = impose(decrease, [factorOf(model, rate), -1]);
  return {
    program: margin.build(),
    read(y) {
      const free = (variables: readonly number[]): number[] => variables.map((variable) => y[variable]);
      const clipped = (variables: readonly number[]): number[] => free(variables).map((entry) => Math.max(0, entry));
      return { rate, P: P.map(free), p: free(p), lambda: clipped(lambda), eta: clipped(eta), nu: free(nu) };
    },
  };
}
