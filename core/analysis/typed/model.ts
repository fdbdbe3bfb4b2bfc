/** The Gram model of a method that has been followed, and a first guess at the sizes of its unknowns. */

import type { Form, Row } from "../algebra.ts";
import { formAt, type GramModel, type Scales } from "../estimation/gram.ts";
import { conditionCount, conditionsOf } from "./conditions.ts";
import type { Followed } from "./question.ts";
import { algebra, less } from "./records.ts";

export interface TypedFact {
  readonly form: Form;
  /** For a condition of a class: the term's place, and its two records. */
  readonly about?: { readonly term: number; readonly i: number; readonly j: number };
}

export interface TypedModel extends GramModel {
  readonly conditions: readonly TypedFact[];
  readonly equalities: readonly Form[];
  readonly matrices: NonNullable<GramModel["matrices"]>;
}

export function constraintCount({ ledger, measures, initial, floors }: Followed): number {
  const ofTerms = ledger.terms.reduce((sum, term) => sum + conditionCount(term, ledger.terms.length === 1), 0);
  const ofBest = measures.length > 1 ? measures.length : 0;
  return (
    ofTerms + ofBest + Number(initial !== undefined) + floors.length + ledger.errors.length + ledger.orthogonal.length
  );
}

const saysSomething = ({ products, values }: Form): boolean => values.size > 0 || [...products.values()].some(Boolean);

export function* modelOf(
  { ledger, measures, initial, floors }: Followed,
  radius: number,
): Generator<undefined, TypedModel> {
  const best = measures.length > 1;
  const objective = best ? algebra.value(algebra.unit(ledger.values.length)) : measures[0];
  const conditions: TypedFact[] = [
    ...(initial ? [less(algebra.constant(radius ** 2), 1, initial)] : []),
    ...(best ? measures.map((measure) => less(measure, 1, objective)) : []),
    ...floors,
    ...ledger.errors,
  ].map((form) => ({ form }));
  const [equalities, matrices] = [[...ledger.orthogonal], [] as (readonly (readonly Form[])[])[]];
  for (const [term, recorded] of ledger.terms.entries()) {
    const { facts, equal, matrix } = yield* conditionsOf(recorded, ledger.terms.length === 1);
    for (const { form, i, j } of facts) conditions.push({ form, about: { term, i, j } });
    equalities.push(...equal);
    if (matrix?.length) matrices.push(matrix);
  }
  return {
    vectors: ledger.vectors.length,
    values: ledger.values.length + Number(best),
    objective,
    conditions: conditions.filter(({ form }) => saysSomething(form)),
    equalities: equalities.filter(saysSomething),
    matrices,
  };
}

/** Curvatures of each term's reduced part: evenly spaced, and then ever flatter. */
const PROBES = Array.from({ length: 16 }, (_, i) => (i < 6 ? 1 - i / 6 : 0.6 ** (i - 5) / 6));

/** The sizes that the unknowns reach on parabolas. Only a lone smooth term is sure to be no worse elsewhere. */
export function guessScales({ ledger, start, measures, initial }: Followed, model: TypedModel, radius: number): Scales {
  const [lone, other] = ledger.terms;
  const trusted =
    !other &&
    ledger.orthogonal.length === 0 &&
    ledger.errors.length === 0 &&
    (lone?.class.type === "smooth-convex" || lone?.class.type === "quadratic");
  const diameters = ledger.terms.flatMap(({ class: term }) =>
    term.type === "convex-set" && term.diameter < Infinity ? term.diameter : [],
  );
  const probes = PROBES.map((curvature) => {
    const basis: number[] = [];
    const at = (row: Row): number => [...row].reduce((sum, [place, weight]) => sum + weight * (basis[place] ?? 0), 0);
    for (const [place, x] of ledger.vectors.entries())
      basis.push(x ? (curvature * at(x)) / (1 - curvature * (x.get(place) ?? 0)) : Number(start.has(place)));
    const instance = {
      gram: basis.map((a) => basis.map((b) => a * b)),
      values: ledger.values.map((x) => (x ? (curvature * at(x) ** 2) / 2 : 0)),
    };
    const begun = initial && Math.abs(formAt(initial, instance));
    const squared = begun ? radius ** 2 / begun : Math.min(...diameters, initial ? radius : Infinity) ** 2 || 1;
    const measure = Math.min(...measures.map((form) => Math.abs(formAt(form, instance))));
    return { basis, values: instance.values, measure, squared: squared < Infinity ? squared : 1 };
  });
  const unit = probes[0].squared;
  function largest(size: (probe: (typeof probes)[0]) => number, floor: number): number {
    const found = Math.max(
      ...probes.map((probe) => size(probe) * (trusted ? probe.squared : unit)),
      trusted ? 0 : floor * unit,
    );
    return found > 0 && found < Infinity ? found : unit;
  }
  const objective = largest(({ measure }) => measure, 0);
  return {
    vectors: ledger.vectors.map((x, place) => Math.sqrt(largest(({ basis }) => basis[place] ** 2, x ? 0.1 : 1))),
    values: Array.from({ length: model.values }, (_, place) =>
      place < ledger.values.length ? largest(({ values }) => values[place], 0.1) : objective,
    ),
    objective,
  };
}
