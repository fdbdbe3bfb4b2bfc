/**
 * At a minimiser on the boundary the gradient may be of any length, and then no certificate is definite. If the square of
 * a model's first vector occurs nowhere, its products become plain values. A value that only ever helps is then sent to
 * infinity, which drops its conditions. Both steps relax the model, so a bound for what is left holds for the whole.
 */
import { type Form, pairKey, pairOf } from "../algebra.ts";
import type { GramModel, Instance } from "../estimation/gram.ts";

interface Answer {
  readonly instance: Instance;
  readonly multipliers: readonly number[];
}

export interface Reduced {
  readonly model: GramModel;
  /** In the terms of the whole model. A dropped condition has the multiplier 0. */
  restore(answer: Answer): Answer;
}

/** The product of the first vector with vector j becomes value number `values` + j. */
function lifted(form: Form, values: number): Form {
  const [products, all] = [new Map<number, number>(), new Map(form.values)];
  for (const [key, weight] of form.products) {
    const [i, j] = pairOf(key);
    if (i === 0) all.set(values + j, weight);
    else products.set(pairKey(i - 1, j - 1), weight);
  }
  return { products, values: all, constant: form.constant };
}

function withoutFreeValues(objective: Form, forms: readonly Form[]): number[] {
  let kept = forms.map((_, c) => c);
  for (let count = Infinity; kept.length < count; ) {
    count = kept.length;
    const [helps, hurts] = [new Set(objective.values.keys()), new Set(objective.values.keys())];
    for (const c of kept) for (const [k, weight] of forms[c].values) (weight > 0 ? helps : hurts).add(k);
    kept = kept.filter((c) => [...forms[c].values.keys()].every((k) => helps.has(k) && hurts.has(k)));
  }
  return kept;
}

export function reduced(whole: GramModel): Reduced {
  const given = [whole.objective, ...whole.conditions.map(({ form }) => form)];
  if (given.some(({ products }) => products.has(pairKey(0, 0)))) return { model: whole, restore: (answer) => answer };
  const [objective, ...forms] = given.map((form) => lifted(form, whole.values));
  const kept = withoutFreeValues(objective, forms);
  const used = new Set([objective, ...kept.map((c) => forms[c])].flatMap(({ values }) => [...values.keys()]));
  const places = new Map([...used].map((k, place) => [k, place]));
  const renumbered = (form: Form): Form => ({
    ...form,
    values: new Map([...form.values].map(([k, weight]) => [places.get(k) ?? 0, weight])),
  });
  return {
    model: {
      vectors: whole.vectors - 1,
      values: places.size,
      objective: renumbered(objective),
      conditions: kept.map((c) => ({ form: renumbered(forms[c]) })),
    },
    restore({ instance, multipliers }) {
      const valueAt = (k: number): number => instance.values[places.get(k) ?? -1] ?? 0;
      const first = instance.gram.map((_, j) => valueAt(whole.values + j + 1));
      const all = forms.map(() => 0);
      for (const [place, c] of kept.entries()) all[c] = multipliers[place];
      return {
        multipliers: all,
        instance: {
          gram: [[NaN, ...first], ...instance.gram.map((row, j) => [first[j], ...row])],
          values: Array.from({ length: whole.values }, (_, k) => valueAt(k)),
        },
      };
    },
  };
}
