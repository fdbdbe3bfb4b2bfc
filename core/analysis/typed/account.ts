/** A typed method's certificate written out: for a reader, and for the pictures. */
import { toArray } from "../../linalg/vector.ts";
import { counted } from "../../numerals.ts";
import { CLASS_NAMES } from "../../problems/function-classes.ts";
import { factorGram } from "../estimation/factor.ts";
import { formAt } from "../estimation/gram.ts";
import { type Proof, texNumber } from "../proof.ts";
import type { TypedModel } from "./model.ts";
import type { Followed } from "./question.ts";
import { algebra } from "./records.ts";
import type { TypedSolution } from "./solve.ts";

export interface TermWeights {
  readonly name: string;
  /** Of its records. */
  readonly labels: readonly string[];
  /** Of the conditions from record i to record j, added up. */
  readonly weights: readonly (readonly number[])[];
}

export interface TypedAccount {
  readonly terms: readonly TermWeights[];
  /** In the two leading axes of the worst instance, with x* at the origin if there is one. */
  readonly outputs: readonly (readonly number[])[];
  readonly points: readonly { readonly term: string; readonly label: string; readonly at: readonly number[] }[];
  /** The share of the points' spread that those two axes hold. */
  readonly share: number;
}

declare module "../../methods/run.ts" {
  interface RunDetails {
    typed: TypedAccount;
  }
}

/** Relative to the heaviest. A lighter weight is only the solver keeping off the boundary. */
const LIGHTEST = 1e-6;
const MOST_LISTED = 12;

/** Primes tell apart two records that would have the same name. */
const distinct = (labels: readonly string[]): string[] =>
  labels.map((label, i) => label + "′".repeat(labels.slice(0, i).filter((other) => other === label).length));

export function accountOf(
  { ledger, outputs }: Followed,
  model: TypedModel,
  { multipliers, instance }: TypedSolution,
): TypedAccount {
  const terms = ledger.terms.map(({ name, records }) => ({
    name,
    labels: distinct(records.map(({ label }) => label)),
    weights: records.map(() => records.map(() => 0)),
  }));
  for (const [c, { about }] of model.conditions.entries())
    if (about) terms[about.term].weights[about.i][about.j] += multipliers.conditions[c];
  for (const [m, term] of [...ledger.terms.keys()]
    .filter((t) => ledger.terms[t].class.type === "quadratic")
    .entries()) {
    const first = Number(ledger.terms[term].records[0]?.optimal === true);
    const size = terms[term].labels.length - first;
    for (const [at, weight] of multipliers.matrices[m]?.entries() ?? [])
      terms[term].weights[first + Math.floor(at / size)][first + (at % size)] = weight;
  }
  // The axes are those of the points, since a subgradient that nothing limits would take over the Gram matrix's own.
  const named = ledger.terms.flatMap(({ name, records }, t) =>
    records.map(({ x }, i) => ({ term: name, label: terms[t].labels[i], x })),
  );
  const rows = [...outputs, ...named.map(({ x }) => x)];
  const products = rows.map((a) => rows.map((b) => formAt(algebra.inner(a, b), instance)));
  const placed =
    rows.length > 0
      ? factorGram(
          products,
          rows.map(() => 1),
          1e-9,
        ).map(toArray)
      : [];
  const spread = (axes: number): number => placed.reduce((sum, at) => sum + Math.hypot(...at.slice(0, axes)) ** 2, 0);
  const flat = placed.map(([across, up = 0]) => [across, up]);
  return {
    terms,
    outputs: flat.slice(0, outputs.length),
    points: named.map(({ term, label }, i) => ({ term, label, at: flat[outputs.length + i] })),
    share: spread(2) / spread(Infinity) || 1,
  };
}

/** Terms and points go by their numbers here, since a proof holds none of the user's text. */
export function proofOf(
  { ledger }: Followed,
  model: TypedModel,
  solution: TypedSolution,
  { terms }: TypedAccount,
): Proof {
  const { bound, allowance, leftover, multipliers } = solution;
  const all = terms.flatMap(({ weights }, t) =>
    weights.flatMap((row, i) => row.map((weight, j) => ({ weight, t, i, j }))),
  );
  const ranked = all.toSorted((a, b) => b.weight - a.weight);
  const used = ranked.filter(({ weight }) => Math.abs(weight) > LIGHTEST * ranked[0].weight);
  const listed = used
    .slice(0, MOST_LISTED)
    .map(
      ({ weight, t, i, j }, place) =>
        `\\lambda^{(${t + 1})}_{${i},${j}} &= ${texNumber(weight, 4)}${place % 3 === 2 ? " \\\\" : " &"}`,
    );
  const classes = ledger.terms.map(
    (term, t) =>
      `term ${t + 1} (${CLASS_NAMES[term.class.type].toLowerCase()}) at ${counted(term.records.length, "point")}`,
  );
  return {
    claim: `For every choice of the terms in their classes, in any dimension, and every start that meets the condition, the measure is at most $${texNumber(bound)}$.`,
    steps: [
      {
        words: `The method and its measure meet ${classes.join(", and ")}. Each point, and each term's vector there, is a known combination of ${counted(model.vectors, "unknown vector")} $v_a$.`,
      },
      {
        words: `The classes, the oracles and the start give ${counted(model.conditions.length, "inequality", "inequalities")} $Q \\ge 0$${model.equalities.length > 0 ? ` and ${counted(model.equalities.length, "equation")}` : ""} in their inner products and the function values.`,
      },
      {
        words: `Give each a weight. Write $\\lambda^{(t)}_{i,j}$ for that of term $t$ between its points $i$ and $j$, counted from 0. These are the heaviest of the ${used.length} that matter; the certificate's JSON has them all, with the points' names.`,
        display:
          listed.length > 0 ? `\\begin{aligned}${listed.join(" ").replace(/ (&|\\\\)$/, "")}\\end{aligned}` : undefined,
      },
      {
        words:
          "In the weighted sum the function values cancel, and the matrix $S$ that is left is positive semidefinite. So neither sum is negative, and the claim follows.",
        display: `${texNumber(bound)} - \\text{measure} = \\sum \\lambda\\, Q + \\sum_{a,b} S_{ab} \\langle v_a, v_b \\rangle`,
      },
    ],
    check: `The weights were put back into the inequalities apart from the solver, in floating point. $S$ is singular, so rounding leaves it eigenvalues just below 0. Those, and what is left of the function values, are worth $${texNumber(allowance, 1)}$ at the sizes of the worst case, and the bound includes that.`,
    exact: false,
    certificate: {
      bound,
      allowance,
      multipliers: used.map(({ weight, t, i, j }) => ({
        term: terms[t].name,
        from: terms[t].labels[i],
        to: terms[t].labels[j],
        weight,
      })),
      others: model.conditions.flatMap(({ about }, c) => (about ? [] : multipliers.conditions[c])),
      equalities: multipliers.equalities,
      S: leftover,
    },
  };
}
