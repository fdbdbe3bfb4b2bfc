/**
 * Drops the unknowns that no form sees apart from the others, such as a shift of every point when no optimum is recorded.
 * With them the solver's equations would be singular. A vector whose own length no form sees can be as long as it likes,
 * and the solver would chase it for ever; so it leaves the Gram matrix, and its products become free values.
 */
import { zeros } from "../../linalg/vector.ts";
import { type Form, pairKey, pairOf, type Row } from "../algebra.ts";
import type { Instance, Scales } from "../estimation/gram.ts";
import type { TypedModel } from "./model.ts";

/** Relative to a column's squared length. */
const DEPENDENT = 1e-13;

/** The places of the columns of these rows that do not depend on earlier ones. */
function independent(rows: Iterable<Row>, sizes: readonly number[]): number[] {
  const { length } = sizes;
  const normal = Array.from({ length }, () => zeros(length));
  for (const row of rows) {
    const [places, entries] = [[...row.keys()], [...row].map(([i, entry]) => entry * sizes[i])];
    const squared = entries.reduce((sum, entry) => sum + entry * entry, 0) || 1;
    for (let a = 0; a < places.length; a++)
      for (let b = 0; b < places.length; b++) normal[places[a]][places[b]] += (entries[a] * entries[b]) / squared;
  }
  const lengths = normal.map((row, i) => row[i]);
  return [...sizes.keys()].filter((i) => {
    const pivot = normal[i][i];
    if (!(pivot > DEPENDENT * lengths[i])) return false;
    for (let j = i + 1; j < length; j++)
      for (let l = i + 1; l < length; l++) normal[j][l] -= (normal[i][j] * normal[i][l]) / pivot;
    return true;
  });
}

function* matrixRows(forms: readonly Form[]): Generator<Row> {
  for (const { products } of forms) {
    const rows = new Map<number, Map<number, number>>();
    const put = (i: number, j: number, weight: number) => rows.set(i, (rows.get(i) ?? new Map()).set(j, weight));
    for (const [key, weight] of products) {
      const [i, j] = pairOf(key);
      put(i, j, i === j ? 2 * weight : weight);
      if (i !== j) put(j, i, weight);
    }
    yield* rows.values();
  }
}

export interface Reduction {
  readonly model: TypedModel;
  /** Whether the objective has a value that no condition holds down. */
  readonly loose: boolean;
  narrowed(scales: Scales): Scales;
  /** The dropped unknowns are 0. */
  widened(instance: Instance): Instance;
}

/** The same model with each form rewritten. */
const rewritten = (model: TypedModel, rewrite: (form: Form) => Form): TypedModel => ({
  ...model,
  objective: rewrite(model.objective),
  conditions: model.conditions.map(({ form }) => ({ form: rewrite(form) })),
  equalities: model.equalities.map(rewrite),
  matrices: model.matrices.map((matrix) => matrix.map((row) => row.map(rewrite))),
});

const holdingIn = ({ conditions, equalities, matrices }: TypedModel): Form[] => [
  ...conditions.map(({ form }) => form),
  ...equalities,
  ...matrices.flat(2),
];

export function reduce(model: TypedModel, scales: Scales): Reduction {
  const forms = [...holdingIn(model), model.objective];
  // The first few forms often see every vector, and then the rest need not be read.
  const sample = independent(matrixRows(forms.slice(0, 4 * model.vectors)), scales.vectors);
  const seen = sample.length === model.vectors ? sample : independent(matrixRows(forms), scales.vectors);
  const vectors = seen.filter((i) => forms.some(({ products }) => products.get(pairKey(i, i))));
  const vectorAt = scales.vectors.map((_, i) => vectors.indexOf(i));
  /** The place among the values of each product that has become one. */
  const freed = new Map<number, number>();
  function moved(form: Form): Form {
    const [products, values] = [new Map<number, number>(), new Map(form.values)];
    for (const [key, weight] of form.products) {
      const [i, j] = pairOf(key);
      if (vectorAt[i] >= 0 && vectorAt[j] >= 0) products.set(pairKey(vectorAt[i], vectorAt[j]), weight);
      else if (weight !== 0 && seen.includes(i) && seen.includes(j)) {
        if (!freed.has(key)) freed.set(key, model.values + freed.size);
        values.set(freed.get(key) as number, weight);
      }
    }
    return { products, values, constant: form.constant };
  }
  const smaller = vectors.length === model.vectors ? model : rewritten(model, moved);
  const valueSizes = (all: Scales): number[] => [
    ...all.values,
    ...[...freed.keys()].map(pairOf).map(([i, j]) => all.vectors[i] * all.vectors[j]),
  ];
  const [rows, sizes] = [holdingIn(smaller).map((form) => form.values), valueSizes(scales)];
  const values = independent(rows, sizes);
  const valueAt = sizes.map((_, k) => values.indexOf(k));
  const kept = (form: Form): Form => ({
    ...form,
    values: new Map([...form.values].flatMap(([k, weight]) => (valueAt[k] < 0 ? [] : [[valueAt[k], weight]]))),
  });
  return {
    loose: independent([...rows, smaller.objective.values], sizes).length > values.length,
    model: {
      ...(values.length === sizes.length ? smaller : rewritten(smaller, kept)),
      vectors: vectors.length,
      values: values.length,
    },
    narrowed(all) {
      const now = valueSizes(all);
      return { ...all, vectors: vectors.map((i) => all.vectors[i]), values: values.map((k) => now[k]) };
    },
    widened({ gram, values: found }) {
      const foundAt = (k = -1): number => found[valueAt[k]] ?? 0;
      return {
        gram: vectorAt.map((a, i) => vectorAt.map((b, j) => gram[a]?.[b] ?? foundAt(freed.get(pairKey(i, j))))),
        values: scales.values.map((_, k) => foundAt(k)),
      };
    },
  };
}
