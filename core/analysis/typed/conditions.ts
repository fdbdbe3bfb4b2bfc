/** The interpolation conditions of a term's class, on its records. Smooth functions use the rule of every other analysis. */

import type { Form, Row } from "../algebra.ts";
import { pairRule } from "../interpolation.ts";
import { algebra, less, type Recorded, type TermLedger } from "./records.ts";

export interface TermConditions {
  /** Each is 0 or more, and is about the records i and j. */
  readonly facts: readonly { readonly form: Form; readonly i: number; readonly j: number }[];
  /** Each is 0. */
  readonly equal: readonly Form[];
  /** Positive semidefinite. */
  readonly matrix?: readonly (readonly Form[])[];
}

type Rule = (a: Recorded, b: Recorded) => Form | undefined;

interface Rules {
  readonly ordered?: Rule;
  readonly unordered?: readonly (Rule | false)[];
  readonly alone?: readonly (((a: Recorded) => Form) | false)[];
}

const within = (limit: Form, row: Row): Form => less(limit, 1, algebra.square(row));
const dx = (a: Recorded, b: Recorded): Row => algebra.minus(a.x, b.x);
const dg = (a: Recorded, b: Recorded): Row => algebra.minus(a.g, b.g);
const scaled = (factor: number, row: Row): Row => algebra.combine([factor, row]);

const convex = (a: Recorded, b: Recorded): Form =>
  less(algebra.value(algebra.minus(a.f, b.f)), 1, algebra.inner(b.g, dx(a, b)));

function rulesOf({ class: term, unit }: TermLedger, alone: boolean): Rules {
  const M = "M" in term ? term.M : undefined;
  const lipschitz =
    M !== undefined && ((a: Recorded) => within(algebra.constant((M / unit) ** 2), scaled(1 / unit, a.vector)));
  switch (term.type) {
    case "convex":
      return { ordered: convex, alone: [lipschitz] };
    case "smooth-convex":
      return { ordered: pairRule(algebra, { type: "smooth-convex", L: 1, mu: 0 }), alone: [lipschitz] };
    case "smooth-nonconvex":
      return {
        ordered: pairRule(algebra, { type: "smooth-convex", L: 1, mu: -1 }),
        alone: [alone && ((a) => less(algebra.value(a.f), 0.5, algebra.square(a.g)))],
      };
    case "quadratic-growth":
      return { ordered: (a, b) => less(convex(a, b), a.optimal ? 0.5 : 0, algebra.square(b.g)) };
    case "restricted-secant":
      return {
        alone: [
          (a) => less(algebra.inner(a.g, a.x), term.mu / unit, algebra.square(a.x)),
          (a) => within(algebra.square(a.x), a.g),
        ],
      };
    case "convex-set":
      return {
        ordered: (a, b) => algebra.inner(scaled(-1 / unit, b.vector), dx(a, b)),
        unordered: [term.diameter < Infinity && ((a, b) => within(algebra.constant(term.diameter ** 2), dx(a, b)))],
      };
    case "monotone":
      return {
        unordered: [
          (a, b) => algebra.inner(dg(a, b), dx(a, b)),
          term.L < Infinity &&
            ((a, b) => within(algebra.square(dx(a, b)), scaled(1 / unit, algebra.minus(a.vector, b.vector)))),
        ],
      };
    case "cocoercive":
      return {
        unordered: [
          (a, b) => within(algebra.inner(dg(a, b), dx(a, b)), dg(a, b)),
          term.mu > 0 && ((a, b) => less(algebra.inner(dg(a, b), dx(a, b)), term.mu / unit, algebra.square(dx(a, b)))),
        ],
      };
    case "lipschitz-map": {
      // The recorded vector is x - T(x), so the change in averagedness times R is that share of dx, less dg.
      const { averagedness: share, L } = term;
      return {
        unordered: [
          (a, b) =>
            within(algebra.square(scaled(share * L, dx(a, b))), algebra.combine([share, dx(a, b)], [-1, dg(a, b)])),
        ],
      };
    }
    default:
      return {};
  }
}

/** The reduced Hessian is symmetric, and lies between 0 and the identity. */
function quadraticConditions(records: readonly Recorded[]): TermConditions {
  const away = records.filter(({ optimal }) => !optimal);
  const product = (a: Recorded, b: Recorded): Form => algebra.inner(a.g, algebra.minus(b.x, b.g));
  return {
    facts: [],
    equal: away.flatMap((a, i) =>
      away.slice(0, i).map((b) => less(algebra.inner(a.x, b.g), 1, algebra.inner(b.x, a.g))),
    ),
    matrix: away.map((a) =>
      away.map((b) =>
        algebra.sum([
          [0.5, product(a, b)],
          [0.5, product(b, a)],
        ]),
      ),
    ),
  };
}

/** At most how many conditions there will be, which is known before any is built. */
export function conditionCount(term: TermLedger, alone: boolean): number {
  const { length } = term.records;
  const pairs = (length * (length - 1)) / 2;
  const rules = rulesOf(term, alone);
  const count = (list: readonly unknown[] = []): number => list.filter(Boolean).length;
  return term.class.type === "quadratic"
    ? pairs
    : (rules.ordered ? 2 * pairs : 0) + count(rules.unordered) * pairs + count(rules.alone) * length;
}

export function* conditionsOf(term: TermLedger, alone: boolean): Generator<undefined, TermConditions> {
  const { records } = term;
  if (term.class.type === "quadratic") return quadraticConditions(records);
  const rules = rulesOf(term, alone);
  const facts: TermConditions["facts"][number][] = [];
  for (const [i, a] of records.entries()) {
    for (const [j, b] of records.entries()) {
      const applying = i === j ? (rules.alone ?? []) : [rules.ordered, ...(i < j ? (rules.unordered ?? []) : [])];
      for (const rule of applying) {
        const form = rule ? rule(a, b) : undefined;
        if (form) facts.push({ form, i, j });
      }
    }
    yield;
  }
  return { facts, equal: [] };
}

/** Whether every set of records that obeys the conditions comes from a member of the class. */
export function isInterpolable({ class: term }: TermLedger, alone: boolean): boolean {
  if (term.type === "monotone") return term.L === Infinity;
  if (term.type === "smooth-nonconvex") return alone;
  return !("mu" in term && term.mu > 0 && (term.type === "cocoercive" || ("M" in term && term.M !== undefined)));
}
