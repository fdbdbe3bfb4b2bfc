/** A certificate written out: for a reader, and for the pictures. */
import { type Proof, texMatrix, texNumber } from "../proof.ts";
import type { Adversary } from "./adversary.ts";
import { CANCELLATION, type Certificate } from "./check.ts";
import type { Model } from "./model.ts";
import { powerOfL, type Quantity, type Question, recedes, stepTable } from "./question.ts";

/** The proof's ingredients, in units of L = R = 1. */
export interface Argument {
  /** The weight of the condition from sample i to sample j. The optimum is last. */
  readonly weights: readonly (readonly number[])[];
  readonly leftover: Certificate["leftover"];
  /** Whether the leftover's first row is that of the start, and whether its others are gradients of phi and not of f. */
  readonly withStart: boolean;
  readonly split: boolean;
}

declare module "../../methods/run.ts" {
  interface RunDetails {
    argument: Argument;
    adversary: Adversary;
    /** The method as a table of steps. */
    stepTable: readonly (readonly number[])[];
  }
}

/** More than these would not fit a page, and are left to the JSON. */
const MOST_ROWS = 8;
const MOST_TERMS = 24;
const TERMS_A_LINE = 4;
/** Relative to the heaviest. A lighter weight is only the solver keeping off the boundary. */
const LIGHTEST = 1e-6;

export function argumentOf(question: Question, model: Model, { multipliers, leftover }: Certificate): Argument {
  const weights = model.samples.map(() => model.samples.map(() => 0));
  for (const [c, { kind, i, j }] of model.conditions.entries()) if (kind === "pair") weights[i][j] = multipliers[c];
  return { weights, leftover, withStart: !recedes(question), split: question.q > 0 };
}

const texOf = (quantity: Quantity, x: string): string =>
  ({
    "function-gap": `f(${x}) - f_\\star`,
    distance: `\\|${x} - x_\\star\\|^2`,
    "gradient-norm": `\\|\\nabla f(${x})\\|^2`,
  })[quantity];

function weightsStep({ weights }: Argument): Proof["steps"][number] {
  const name = (i: number): string => (i === weights.length - 1 ? "\\star" : String(i));
  const all = weights.flatMap((row, i) => row.map((weight, j) => ({ weight, i, j })));
  const ranked = all.toSorted((a, b) => b.weight - a.weight);
  const used = ranked.filter(({ weight }) => weight > LIGHTEST * ranked[0].weight);
  const listed = all.filter((term) => used.slice(0, MOST_TERMS).includes(term));
  const terms = listed.map(({ weight, i, j }) => `\\lambda_{${name(i)},${name(j)}} &= ${texNumber(weight, 4)}`);
  const lines = terms.flatMap((_, k) => (k % TERMS_A_LINE ? [] : [terms.slice(k, k + TERMS_A_LINE).join(" & ")]));
  const which =
    used.length > MOST_TERMS
      ? `These are the ${MOST_TERMS} heaviest of the ${used.length} that matter.`
      : "Any that is not listed is 0, or under a millionth of the heaviest.";
  return {
    words: `Give each inequality a weight $\\lambda_{i,j} \\ge 0$. ${which}`,
    display: `\\begin{aligned}${lines.join(" \\\\ ")}\\end{aligned}`,
  };
}

export function proofOf(question: Question, model: Model, certificate: Certificate): Proof {
  const { recurrence, q, measure, initial, iterate } = question;
  const { bound, multipliers, leftover } = certificate;
  const argument = argumentOf(question, model, certificate);
  const { steps } = recurrence;
  const best = iterate === "best";
  const measured = best ? `\\min_{k \\le ${steps}} ${texOf(measure, "x_k")}` : texOf(measure, `x_{${steps}}`);
  const powerOf = ["\\, L^{-1}", "", "\\, L", "\\, L^2"][powerOfL(question) + 1];
  const begun = initial === "distance" ? texOf(initial, "x_0") : `(${texOf(initial, "x_0")})`;
  const [f, g] = argument.split ? ["\\varphi", "u"] : ["f", "g"];
  const last = model.samples.length - 2;
  const basis = `${argument.withStart ? "x_0 - x_\\star, " : ""}${g}_0${last > 0 ? `, \\dots, ${g}_{${last}}` : ""}`;
  const split = `Write $f = \\tfrac q2 \\|x - x_\\star\\|^2 + (1 - q) \\varphi$ with $q = ${texNumber(q)}$, so that $\\varphi$ is convex and 1-smooth. `;
  const mean = "$m$ is a weighted mean of the measure over the iterates, and so at least the best of them";
  return {
    claim: `On every convex $f$ with an $L$-Lipschitz gradient${q > 0 ? ` and $\\mu/L \\ge ${texNumber(q)}$` : ""}, in any dimension, the method's iterates obey $${measured} \\le ${texNumber(bound)}${powerOf} \\, ${begun}$.`,
    steps: [
      {
        words: `Scale $f$ so that $L = 1$ and $f_\\star = 0$. ${argument.split ? split : ""}Let $p_0 = x_0, \\dots, p_{${last}}$ be the distinct points where the method takes a gradient or is measured, with values $${f}_i$ and gradients $${g}_i$. Each point is $x_0$ plus a known combination of the vectors $v = (${basis})$.`,
      },
      {
        words: `Smoothness and convexity give an inequality for each ordered pair of these points and the optimum $\\star$, where the gradient is 0.`,
        display: `Q_{i,j} = ${f}_i - ${f}_j - \\langle ${g}_j, p_i - p_j \\rangle - \\tfrac12 \\|${g}_i - ${g}_j\\|^2 \\ge 0`,
      },
      weightsStep(argument),
      {
        words: `In the weighted sum the function values cancel, and what is left is a quadratic form in $v$.${best ? ` Here ${mean}.` : ""}`,
        display: `${texNumber(bound)} \\, ${begun} - ${best ? "m" : `\\big(${measured}\\big)`} = \\sum_{i,j} \\lambda_{i,j} Q_{i,j} + \\sum_{a,b} S_{ab} \\langle v_a, v_b \\rangle`,
      },
      {
        words: `The ${leftover.length} by ${leftover.length} matrix $S$ is positive definite, so neither sum is negative, and the claim follows.`,
        display: leftover.length <= MOST_ROWS ? `S = ${texMatrix(leftover, 3)}` : undefined,
      },
    ],
    check: `The weights were put back into the inequalities apart from the solver, in floating point. None is negative, each function value cancels to $10^{${Math.log10(CANCELLATION)}}$ of its terms, and $S$ has a Cholesky factor, with no allowance for a negative eigenvalue.`,
    exact: false,
    certificate: {
      question: { q, measure, initial, iterate, rows: stepTable(recurrence) },
      bound,
      points: model.samples.map(({ x }) => Array.from({ length: model.vectors }, (_, place) => x.get(place) ?? 0)),
      lambda: argument.weights,
      ...(best && {
        mean: model.conditions.flatMap(({ kind, i }, c) => (kind === "best" ? [[i, multipliers[c]]] : [])),
      }),
      S: leftover,
    },
  };
}
