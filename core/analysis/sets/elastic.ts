/**
 * Solves a Gram model that may be infeasible or have no interior. All its conditions share one slack, which has a price.
 * The multipliers then stay bounded, and prove a bound for the model as it was given.
 */
import { solving } from "../../sdp/solve.ts";
import { Algebra, type Form, type Row } from "../algebra.ts";
import { doubles } from "../arithmetic.ts";
import { type Certificate, recheck } from "../estimation/check.ts";
import { formAt, type GramModel, gramProgram, type Instance } from "../estimation/gram.ts";
import type { Work } from "../search/branch-and-bound.ts";
import { quietly } from "../search/trust-region.ts";
import { reduced } from "./recession.ts";

export const algebra = new Algebra(doubles);

const PRICE = 100;
/** An instance counts only if it breaks no condition by more than this, in units where the data are near 1. */
export const FEASIBLE = 1e-7;
/** One for each attempt at a certificate. It loosens the bound by about as much. */
const MARGINS = [2e-7, 1e-5, 3e-4];

/** Hands out basis vectors and values, and collects what is required of them. */
export class Draft {
  vectors = 0;
  values = 0;
  readonly conditions: { form: Form }[] = [];
  private readonly room: number;

  /** Each inequality must hold with `room` to spare, so that a replay meets no ties. */
  constructor(room = 0) {
    this.room = room;
  }

  vector(): Row {
    return algebra.unit(this.vectors++);
  }

  value(): Row {
    return algebra.unit(this.values++);
  }

  /** The weighted forms and the constant add up to 0 or more. */
  require(terms: readonly (readonly [number, Form])[], constant = 0, room = this.room): void {
    const form = algebra.sum(terms);
    this.conditions.push({ form: { ...form, constant: form.constant + constant - room } });
  }

  fixLength(vector: Row, length: number): void {
    for (const sign of [1, -1]) this.require([[sign, algebra.square(vector)]], -sign * length ** 2, 0);
  }

  maximising(objective: Form): GramModel {
    return { vectors: this.vectors, values: this.values, objective, conditions: this.conditions };
  }
}

export interface Solved {
  /** The objective, less the price of the slack. */
  readonly value: number;
  /** The most by which the instance breaks a condition. */
  readonly breach: number;
  readonly instance: Instance;
  readonly multipliers: readonly number[];
}

export function* solveElastic(model: GramModel, margin = 0): Work<Solved> {
  const slack = algebra.value(algebra.unit(model.values));
  const eased = (form: Form, weight: number): Form => ({
    ...form,
    values: new Map([...form.values, [model.values, weight]]),
  });
  const elastic: GramModel = {
    vectors: model.vectors,
    values: model.values + 1,
    objective: eased(model.objective, -PRICE),
    conditions: [...model.conditions.map(({ form }) => ({ form: eased(form, 1) })), { form: slack }],
  };
  const ones = (count: number): number[] => new Array(count).fill(1);
  const scales = { vectors: ones(elastic.vectors), values: ones(elastic.values), objective: 1 };
  const { program, instanceAt } = yield* gramProgram(elastic, scales, margin);
  const solution = yield* quietly(solving(program, { tolerance: 1e-8, valueScale: 1 }));
  const instance = instanceAt(solution.y);
  return {
    value: formAt(elastic.objective, instance),
    breach: model.conditions.reduce((most, { form }) => Math.max(most, -formAt(form, instance)), 0),
    instance,
    multipliers: Array.from(solution.multipliers[1].subarray(0, model.conditions.length)),
  };
}

/** The same for a model whose first vector may be of any length. Its square is then not a number. */
export function* solveReceding(model: GramModel): Work<Solved> {
  const smaller = reduced(model);
  const solved = yield* solveElastic(smaller.model);
  return { ...solved, ...smaller.restore(solved) };
}

export interface Proved extends Pick<Certificate, "bound" | "multipliers"> {
  readonly instance: Instance;
}

/** A bound that has passed the re-check, or undefined. */
export function* proveBound(model: GramModel): Work<Proved | undefined> {
  const smaller = reduced(model);
  for (const margin of MARGINS) {
    const solved = yield* solveElastic(smaller.model, margin);
    const certificate = recheck(smaller.model, solved.multipliers);
    if (certificate)
      return { bound: certificate.bound, ...smaller.restore({ ...solved, multipliers: certificate.multipliers }) };
  }
  return undefined;
}

export const productAt = (a: Row, b: Row, instance: Instance): number => formAt(algebra.inner(a, b), instance);

export const lengthAt = (a: Row, instance: Instance): number => Math.sqrt(Math.max(0, productAt(a, a, instance)));
