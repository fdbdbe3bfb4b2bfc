/**
 * N steps of conjugate gradients as a Gram model, once their coefficients are fixed, with L = 1 and f_0 - f* at most 1. Every
 * unknown and every row is divided by its likely size, because the last value can be many orders below the first.
 */
import { Algebra, type Form, type Row } from "../algebra.ts";
import { doubles } from "../arithmetic.ts";
import type { GramModel } from "../estimation/gram.ts";
import { interpolate, optimumIn, type Sample } from "../interpolation.ts";
import { type Regime, ratiosOf, restartsAfter, stepRate, widestRatio } from "./guarantees.ts";

export interface Setting extends Regime {
  readonly steps: number;
  /** The share of its usual price that the slack costs. */
  readonly discount?: number;
}

/** One copy of the unknowns, with what is said of them. Each row is 0 or more. */
export interface Chain {
  readonly vectors: number;
  readonly values: number;
  /** x_0 to x_N, and then the minimiser. */
  readonly samples: readonly Sample[];
  readonly directions: readonly Row[];
  /** The rows that have no beta in them, and those that have. */
  readonly steady: readonly Form[];
  readonly turning: readonly Form[];
  readonly objective: Form;
}

/**
 * The price of the one slack that all the equalities share. With it, any coefficients are feasible. As q nears 1 a true step
 * leaves very little, so breaking an equality gains more and must cost more.
 */
const priceOf = ({ q, discount = 1 }: Setting): number => discount * Math.max(100, 30 / (widestRatio(q) - 1));

export const algebra = new Algebra(doubles);

/** The steps whose beta is unknown: not the last, and none before a restart. */
export const turnsOf = (setting: Setting): number[] =>
  Array.from({ length: setting.steps - 1 }, (_, k) => k).filter((k) => !restartsAfter(setting, k));

/** A guess at each f_k - f*: between steepest descent's rate and the theorems'. */
function sizesOf(setting: Setting): number[] {
  const { q, steps } = setting;
  const sizes = [1];
  for (const [k, c] of ratiosOf(setting, steps - 1).entries())
    sizes.push(sizes[k] * Math.sqrt(stepRate(q, c) * stepRate(q, k === 0 ? c : 1)));
  return sizes;
}

/** What an objective of 1 stands for. */
export const unitOf = (setting: Setting): number => sizesOf(setting)[setting.steps];

/**
 * `point` holds the betas. If the step lengths follow them, this is a real trajectory; if not, it is the relaxation, whose
 * iterates are free. The unknowns are numbered after those of `copy` other chains.
 */
export function chainOf(setting: Setting, point: readonly number[], copy = 0): Chain {
  const { q, steps, ratio, formula } = setting;
  const turns = turnsOf(setting);
  const lengths = point.slice(turns.length);
  const real = lengths.length > 0;
  const vectors = steps + 1 + Number(ratio > 1) + (real ? 1 : steps + 1);
  const values = steps + 2;
  const sizes = sizesOf(setting);
  const slopes = sizes.map((size) => Math.sqrt(2 * q * size));
  let place = copy * vectors;
  const fresh = (size: number): Row => algebra.combine([size, algebra.unit(place++)]);
  const slack = algebra.value(algebra.unit(copy * values + steps + 1));
  const vanishes = (form: Form, size: number): Form[] =>
    [1, -1].map((sign) =>
      algebra.sum([
        [sign / size, form],
        [1, slack],
      ]),
    );

  const g = slopes.map(fresh);
  const directions = [g[0]];
  const [steady, turning]: Form[][] = [[], []];
  if (ratio > 1) {
    const [aside, size] = [fresh(slopes[0]), slopes[0] ** 2];
    directions[0] = algebra.combine([1, g[0]], [Math.sqrt(ratio - 1), aside]);
    steady.push(
      ...vanishes(algebra.inner(g[0], aside), size),
      algebra.sum([
        [1 / size, algebra.square(g[0])],
        [-1 / size, algebra.square(aside)],
      ]),
    );
  }
  for (let k = 0; k < steps; k++) {
    const across = vanishes(algebra.inner(g[k + 1], directions[k]), slopes[k] * slopes[k + 1]);
    (turns.includes(k - 1) ? turning : steady).push(...across);
    const beta = turns.includes(k) ? point[turns.indexOf(k)] : undefined;
    directions.push(algebra.combine([1, g[k + 1]], [beta ?? 0, directions[k]]));
    if (beta === undefined) continue;
    const change = formula === "polak-ribiere" ? algebra.minus(g[k + 1], g[k]) : g[k + 1];
    const rule = algebra.sum([
      [beta, algebra.square(g[k])],
      [-1, algebra.inner(g[k + 1], change)],
    ]);
    turning.push(...vanishes(rule, slopes[k + 1] ** 2));
  }

  // A real trajectory is built backwards, so that no small iterate is a difference of large ones.
  const x = [fresh(slopes[steps] / q)];
  for (let k = steps - 1; k >= 0; k--) {
    x.unshift(real ? algebra.combine([1, x[0]], [lengths[k], directions[k]]) : fresh(slopes[k] / q));
    if (!real)
      steady.push(...vanishes(algebra.inner(g[k + 1], algebra.minus(x[0], x[1])), Math.sqrt(sizes[k] * sizes[k + 1])));
  }
  const samples = [
    ...x.map((at, k) => ({ x: at, g: g[k], f: algebra.combine([sizes[k], algebra.unit(copy * values + k)]) })),
    optimumIn(algebra),
  ];
  for (const { form, i, j } of interpolate(algebra, { type: "smooth-convex", L: 1, mu: q }, samples))
    steady.push(algebra.sum([[1 / sizes[Math.min(i, j)], form]]));
  const objective = algebra.sum([
    [1 / sizes[steps], algebra.value(samples[steps].f)],
    [-priceOf(setting), slack],
  ]);
  return { vectors, values, samples, directions, steady, turning, objective };
}

const total = (forms: readonly Form[]): Form => algebra.sum(forms.map((form) => [1, form] as const));

/**
 * One chain gives the worst case at its coefficients. A chain for each corner of a box bounds it over the whole box: the rows
 * are affine in each beta, so an instance inside splits into copies of itself, weighted as the corners are to give its betas.
 */
export function modelOf(chains: readonly Chain[]): GramModel {
  const [{ vectors, values, turning }] = chains;
  const begun = total(chains.map(({ samples }) => algebra.value(samples[0].f)));
  return {
    copies: chains.length,
    vectors: chains.length * vectors,
    values: chains.length * values,
    objective: total(chains.map(({ objective }) => objective)),
    conditions: [
      ...chains.flatMap(({ steady }) => steady),
      ...turning.map((_, row) => total(chains.map((chain) => chain.turning[row]))),
      algebra.sum([
        [1, algebra.constant(1)],
        [-1, begun],
      ]),
    ].map((form) => ({ form })),
  };
}
