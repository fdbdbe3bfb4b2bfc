/**
 * The Gram model of a family as a function of its steps. It has the basis of `estimation/model.ts`, but keeps the same
 * conditions at every point, so that they can be differentiated and bounded over a box. Its last value is the worst case.
 */
import { zeros } from "../../linalg/vector.ts";
import type { Form, Row } from "../algebra.ts";
import type { Scales } from "../estimation/gram.ts";
import { algebra, convexPair, type Fact, formOf, type Model, rowOf, scalesOf, startFact } from "../estimation/model.ts";
import { type Question, recedes } from "../estimation/question.ts";
import { optimumIn, pairRule, type Sample } from "../interpolation.ts";
import { cumulativeAt, type Family } from "./family.ts";

/** A condition, apart from the steps. */
export type Topic = Omit<Fact, "form">;

const nonconvexPair = pairRule(algebra, { type: "smooth-convex", L: 1, mu: -1 }) as typeof convexPair;

/** Where the gradients begin in the basis: after the start, unless only differences of points matter. */
const firstGradient = (family: Family): number => (recedes(family) ? 0 : 1);

/** The iterates, and then the optimum. */
export function samplesAt(family: Family, point: readonly number[]): Sample[] {
  const { q, steps } = family;
  const first = firstGradient(family);
  const iterates = [[], ...cumulativeAt(family, point)].map((row, i): Sample => {
    const x = zeros(first + steps);
    if (first) x[0] = 1 - q * row.reduce((sum, weight) => sum + weight, 0);
    for (const [j, weight] of row.entries()) x[first + j] = -(1 - q) * weight;
    return { x: rowOf(x), g: algebra.unit(first + i), f: algebra.unit(i) };
  });
  return [...iterates, optimumIn(algebra)];
}

export function topicsOf(family: Family): Topic[] {
  const { steps, iterate } = family;
  const topics: Topic[] = [{ kind: "start", i: 0, j: 0 }];
  for (let i = 0; i <= steps + firstGradient(family); i++)
    for (let j = 0; j <= steps + 1; j++) if (i !== j) topics.push({ kind: "pair", i, j });
  for (let i = iterate === "best" ? 0 : steps; i <= steps; i++) topics.push({ kind: "best", i, j: i });
  return topics;
}

const worstOf = ({ steps }: Family): Form => algebra.value(algebra.unit(steps + 1));

export function conditionOn(family: Family, { kind, i, j }: Topic, samples: readonly Sample[]): Form {
  const { q, measure, initial, convex } = family;
  if (kind === "start") return startFact(formOf(initial, samples[0], q)).form;
  // Against the optimum both classes say the same: a gradient step cannot end below the least value.
  if (kind === "pair") return (convex || samples[j].optimal ? convexPair : nonconvexPair)(samples[i], samples[j]);
  return algebra.sum([
    [1, formOf(measure, samples[i], q)],
    [-1, worstOf(family)],
  ]);
}

/** The square in a condition that depends on the steps. The rest of it is affine in each step. */
export function squareIn(
  { q, measure, convex }: Family,
  { kind, i, j }: Topic,
  samples: readonly Sample[],
): { weight: number; vector: Row } {
  const { x, g } = samples[i];
  if (kind === "best" && measure === "gradient-norm") return { weight: 1, vector: algebra.combine([q, x], [1 - q, g]) };
  if (kind === "best") return { weight: measure === "distance" ? 1 : q / 2, vector: x };
  if (kind === "start" || convex || samples[j].optimal) return { weight: 0, vector: algebra.zero };
  return { weight: 1 / 4, vector: algebra.minus(x, samples[j].x) };
}

export function modelAt(family: Family, point: readonly number[]): Model {
  const samples = samplesAt(family, point);
  return {
    vectors: firstGradient(family) + family.steps + 1,
    values: family.steps + 2,
    objective: worstOf(family),
    conditions: topicsOf(family).map((topic) => ({ ...topic, form: conditionOn(family, topic, samples) })),
    samples,
    visits: samples.slice(1).map((_, i) => i),
  };
}

/** Undefined if the iterates leave floating point. */
export function scalesFor(family: Family, question: Question, model: Model): Scales | undefined {
  const ones = (count: number): number[] => new Array<number>(count).fill(1);
  if (!family.convex) return { vectors: ones(model.vectors), values: ones(model.values), objective: 1 };
  const scales = scalesOf(question, model);
  return scales && family.iterate === "last" ? { ...scales, values: [...scales.values, scales.objective] } : scales;
}
