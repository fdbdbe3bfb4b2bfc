/** The two inequalities that make V a Lyapunov function, and the re-check of a certificate against them. */
import type { FunctionClass } from "../../problems/function-classes.ts";
import { Algebra, type Form } from "../algebra.ts";
import { type Arithmetic, fractions, isPositiveDefinite } from "../arithmetic.ts";
import { type Condition, optimumIn, pairRule } from "../interpolation.ts";
import { isDefiniteBy, LEAST_MARGIN } from "../margin.ts";
import { periodOf, type Scheme } from "./scheme.ts";
import { type State, type Window, windowsOf } from "./windows.ts";

export interface Question {
  readonly scheme: Scheme;
  /** With 0 < mu < L. */
  readonly class: FunctionClass;
  /** Whether V must be positive with no help from the class. */
  readonly restricted: boolean;
}

/** V = sum of P_ab <Z_a, Z_b> + p.F, in units of L = 1, and the multipliers that prove it positive and falling. */
export interface Certificate {
  readonly rate: number;
  readonly P: readonly (readonly number[])[];
  readonly p: readonly number[];
  /** One for each condition of the positivity window, of the decrease window, and for each equality of the latter. */
  readonly lambda: readonly number[];
  readonly eta: readonly number[];
  readonly nu: readonly number[];
}

/** V at one state is linear in P and p, with these forms as coefficients. `products` is the upper triangle's, doubled off the diagonal. */
export interface Terms<T> {
  readonly products: readonly { readonly a: number; readonly b: number; readonly form: Form<T> }[];
  readonly values: readonly Form<T>[];
}

/** In its conditions the minimiser is the sample after the last. */
export interface Inequality<T> extends Window<T> {
  readonly terms: readonly Terms<T>[];
  readonly conditions: readonly Condition<T>[];
}

export interface Model<T = number> {
  readonly algebra: Algebra<T>;
  readonly period: number;
  readonly positivity: Inequality<T>;
  readonly decrease: Inequality<T>;
}

function termsOf<T>(algebra: Algebra<T>, { vectors, values }: State<T>): Terms<T> {
  return {
    products: vectors.flatMap((first, a) =>
      vectors.slice(a).map((second, gap) => ({
        a,
        b: a + gap,
        form: algebra.sum([[gap === 0 ? 1 : 2, algebra.inner(first, second)]]),
      })),
    ),
    values: values.map((value) => algebra.value(value)),
  };
}

/** Yields as it goes, because a long cycle has hundreds of conditions. */
export function* modelOf<T>(numbers: Arithmetic<T>, question: Question): Generator<undefined, Model<T>> {
  const algebra = new Algebra(numbers);
  const rule = pairRule(algebra, question.class);
  const inequalities: Inequality<T>[] = [];
  for (const window of windowsOf(algebra, question.scheme, question.class)) {
    const unaided = question.restricted && inequalities.length === 0;
    const samples = unaided ? [] : [...window.samples, optimumIn(algebra)];
    const conditions: Condition<T>[] = [];
    for (const [i, first] of samples.entries()) {
      for (const [j, second] of samples.entries()) {
        const form = i === j ? undefined : rule(first, second);
        if (form) conditions.push({ form, i, j });
      }
      yield;
    }
    inequalities.push({ ...window, conditions, terms: window.states.map((state) => termsOf(algebra, state)) });
  }
  return { algebra, period: periodOf(question.scheme), positivity: inequalities[0], decrease: inequalities[1] };
}

/** rate^(2 period). */
export function factorOf<T>({ algebra: { numbers }, period }: Model<T>, rate: number): T {
  let factor = numbers.of(1);
  for (let i = 0; i < 2 * period; i++) factor = numbers.multiply(factor, numbers.of(rate));
  return factor;
}

interface Remainder<T> {
  readonly matrix: T[][];
  readonly values: T[];
}

/** What is left of V, and of its decrease, once the weighted conditions are taken away. The certificate holds if all of it is positive. */
function remainders<T>(model: Model<T>, { rate, P, p, lambda, eta, nu }: Certificate): Remainder<T>[] {
  const { algebra, positivity, decrease } = model;
  const energy = ({ products, values }: Terms<T>): Form<T> =>
    algebra.sum([
      ...products.map(({ a, b, form }) => [P[a][b], form] as const),
      ...values.map((form, j) => [p[j], form] as const),
    ]);
  function remainder(window: Inequality<T>, multipliers: readonly number[], weights: (T | number)[]): Remainder<T> {
    const form = algebra.sum([
      ...window.terms.map((terms, i) => [weights[i], energy(terms)] as const),
      ...window.conditions.map(({ form }, i) => [-Math.max(0, multipliers[i]), form] as const),
      ...window.equalities.map((form, i) => [-nu[i], form] as const),
    ]);
    return {
      matrix: algebra.matrixOf(form, window.size),
      values: algebra.entriesOf(form.values, window.samples.length),
    };
  }
  return [remainder(positivity, lambda, [1]), remainder(decrease, eta, [factorOf(model, rate), -1])];
}

export const holdsInDoubles = (model: Model, certificate: Certificate): boolean =>
  remainders(model, certificate).every(
    ({ matrix, values }) => values.every((value) => value > LEAST_MARGIN) && isDefiniteBy(matrix),
  );

/** With the model built again in fractions. If this is true, the certificate is a proof. */
export function* holdsExactly(question: Question, certificate: Certificate): Generator<undefined, boolean> {
  const model = yield* modelOf(fractions, question);
  for (const { matrix, values } of remainders(model, certificate)) {
    yield;
    if (!values.every((value) => fractions.sign(value) > 0) || !isPositiveDefinite(matrix)) return false;
  }
  return true;
}
