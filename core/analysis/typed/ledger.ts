/** The interpreter's back end for an analysis: a vector is a row over a growing basis, and each oracle call is recorded. */
import type { Backend, Call } from "../../language/machine.ts";
import { numeral } from "../../numerals.ts";
import type { TermClasses } from "../../problems/function-classes.ts";
import type { Form, Row } from "../algebra.ts";
import { algebra, hasValues, isSingleValued, type Recorded, reductionOf, type TermLedger, valueAt } from "./records.ts";

/** `weight` is 1 for a point and 0 for a direction. The optimum may be put at the origin only if the method keeps them apart. */
export interface Symbolic {
  readonly row: Row;
  readonly weight: number;
}

type Value = Symbolic | Form;

const WEIGHT_TOLERANCE = 1e-9;
const SAME_DIGITS = 12;

const keyOf = (row: Row): string =>
  [...row]
    .sort(([i], [j]) => i - j)
    .map(([i, entry]) => `${i}:${entry.toPrecision(SAME_DIGITS)}`)
    .join();

const pointAt = (row: Row): Symbolic => ({ row, weight: 1 });

export class Ledger implements Backend<Value> {
  readonly zero: Symbolic = { row: algebra.zero, weight: 0 };
  readonly optimum = pointAt(algebra.zero);
  readonly terms: readonly TermLedger[];
  /** For each basis vector and each basis value, the point that it is the reduced vector or value at, if it is one. */
  readonly vectors: (Row | undefined)[] = [];
  readonly values: (Row | undefined)[] = [];
  /** What the oracles promise beyond their terms' classes: forms that are 0, and forms that are 0 or more. */
  readonly orthogonal: Form[] = [];
  readonly errors: Form[] = [];
  /** Points where a set was measured, which must turn out to lie in it. */
  readonly claims: { readonly term: TermLedger; readonly x: Row }[] = [];
  /** While the start's condition is read, to measure a point is to assume that it is feasible. */
  assuming = false;
  private readonly answers = new Map<string, Value>();
  private readonly known = new Map<string, Recorded[]>();

  /** `unit` is the usual size of a curvature. Without `optimal`, no optimum is recorded. */
  constructor(classes: TermClasses, unit: number, optimal: boolean) {
    const entries = Object.entries(classes);
    let rest = algebra.zero;
    this.terms = entries.map(([name, term], i) => {
      const tilt = optimal && i === entries.length - 1 ? rest : algebra.combine([unit, this.fresh()]);
      rest = algebra.minus(rest, tilt);
      return { name, class: term, tilt, ...reductionOf(term, unit), records: [] };
    });
    const sample = { x: algebra.zero, g: algebra.zero, f: algebra.zero, optimal: true };
    if (optimal)
      for (const term of this.terms) this.keep(term, { ...sample, vector: term.tilt, origin: "given", label: "x*" });
  }

  fresh(): Row {
    return algebra.unit(this.vectors.push(undefined) - 1);
  }

  freshValue(at?: Row): Row {
    return algebra.unit(this.values.push(at) - 1);
  }

  combine(s: number, a: Value | number, t: number, b: Value | number): Value {
    if (typeof a === "object" && "row" in a && typeof b === "object" && "row" in b)
      return { row: algebra.combine([s, a.row], [t, b.row]), weight: s * a.weight + t * b.weight };
    const [first, second] = [a, b].map((part) => (typeof part === "number" ? algebra.constant(part) : (part as Form)));
    return algebra.sum([
      [s, first],
      [t, second],
    ]);
  }

  /** Records that the term has this vector at x. */
  record(term: TermLedger, x: Row, vector: Row, origin: Recorded["origin"], label: string): Recorded {
    const { tilt, shift, unit, class: kind } = term;
    const g = algebra.combine([1 / unit, algebra.combine([1, vector], [-1, tilt], [-shift, x])]);
    const valued = hasValues(kind) && kind.type !== "convex-set" && kind.type !== "quadratic";
    const f = this.recordsAt(term, x)[0]?.f ?? (valued ? this.freshValue(x) : algebra.zero);
    return this.keep(term, { x, g, f, vector, origin, label });
  }

  call(call: Call<Value>): Value {
    const { operation, amount, refuse } = call;
    const vectors = call.vectors as Symbolic[];
    const takesPoint = !["lmo", "inexact", "norm2", "dot"].includes(operation);
    const rows = vectors.map((vector, i) => rowOf(vector, takesPoint && i === 0, (complaint) => refuse(complaint, i)));
    if (!Number.isFinite(amount)) refuse("this number is not finite", 1);
    const [v] = rows;
    if (operation === "norm2" || operation === "dot") return algebra.inner(v, rows[1] ?? v);
    if (operation === "gap") return this.gap(v, call.label, refuse);
    if (operation === "inexact") {
      if (amount === 0) return vectors[0];
      const error = this.fresh();
      this.errors.push(
        algebra.sum([
          [amount ** 2, algebra.square(v)],
          [-1, algebra.square(error)],
        ]),
      );
      return { row: algebra.combine([1, v], [1, error]), weight: 0 };
    }
    const term = this.terms.find(({ name }) => name === call.term);
    const asks = operation === "grad" || operation === "subgrad" || operation === "apply";
    // A term that is missing from a composite class is zero.
    if (!term)
      return asks
        ? this.zero
        : operation === "value"
          ? algebra.constant(0)
          : operation === "lmo"
            ? refuse(`${call.term} is zero here`)
            : vectors[0];
    if (operation === "value") return this.value(term, v, call.label, refuse);
    if (term.class.type === "lipschitz-map") {
      if (!asks) refuse(`${term.name} is a map, which can only be applied, as in apply(${term.name}, x)`);
      return pointAt(algebra.minus(v, this.ask(term, v, call.label).vector));
    }
    if (asks && term.class.type === "convex-set") this.claims.push({ term, x: v });
    if (asks) return { row: this.ask(term, v, call.label).vector, weight: 0 };
    const key = [
      operation === "lmo" || operation === "search" ? operation : amount,
      term.name,
      ...rows.map(keyOf),
    ].join("|");
    const answer = this.answers.get(key) ?? pointAt(this.find(term, call, rows));
    this.answers.set(key, answer);
    return answer;
  }

  gap(x: Row, label: string, refuse: (complaint: string) => never): Form {
    return algebra.sum(this.terms.map((term) => [1, this.value(term, x, label, refuse)]));
  }

  /** The sum of the terms' vectors at x. For a term with several, it is the one that its proximal map found. */
  total(x: Row, label: string): Row {
    const vectors = this.terms.map((term) => {
      const found = this.recordsAt(term, x).findLast(({ origin }) => origin === "found");
      if (found || term.class.type !== "convex-set") return (found ?? this.ask(term, x, label)).vector;
      this.claims.push({ term, x });
      return algebra.zero;
    });
    return algebra.combine(...vectors.map((vector) => [1, vector] as const));
  }

  private recordsAt(term: TermLedger, x: Row): Recorded[] {
    return this.known.get(`${term.name}|${keyOf(x)}`) ?? [];
  }

  private keep(term: TermLedger, record: Recorded): Recorded {
    this.known.set(`${term.name}|${keyOf(record.x)}`, [...this.recordsAt(term, record.x), record]);
    term.records.push(record);
    return record;
  }

  /** With no optimum, the tilt is the term's vector at its first record. */
  private freshFor({ records, class: { type } }: TermLedger): Row {
    return records.length === 0 && type !== "quadratic" ? algebra.zero : this.fresh();
  }

  private recordNew(term: TermLedger, x: Row, g: Row, origin: Recorded["origin"], label: string): Recorded {
    for (const place of g.keys()) this.vectors[place] = x;
    return this.record(term, x, algebra.combine([1, term.tilt], [term.shift, x], [term.unit, g]), origin, label);
  }

  /** Where a term has several vectors, the oracle need not give the one that a proximal map found. */
  private ask(term: TermLedger, x: Row, label: string): Recorded {
    const earlier = this.recordsAt(term, x).find(({ origin }) => origin === "asked" || isSingleValued(term.class));
    return earlier ?? this.recordNew(term, x, this.freshFor(term), "asked", label);
  }

  private value(term: TermLedger, x: Row, label: string, refuse: (complaint: string) => never): Form {
    if (!hasValues(term.class))
      refuse(
        `${term.name} has no values to measure; use a distance, or a length such as norm2(apply(${term.name}, x))`,
      );
    const [earlier] = this.recordsAt(term, x);
    if (term.class.type !== "convex-set") return valueAt(term, earlier ?? this.ask(term, x, label));
    if (!this.assuming) this.claims.push({ term, x });
    else if (!earlier) this.record(term, x, algebra.zero, "given", label);
    return algebra.constant(0);
  }

  private find(
    term: TermLedger,
    { operation, amount: step, label, refuse }: Call<Value>,
    [v, ...directions]: Row[],
  ): Row {
    if (operation === "lmo") return this.record(term, this.fresh(), algebra.combine([-1, v]), "found", label).x;
    if (operation === "search") {
      if (!hasValues(term.class)) refuse(`${term.name} is not a function, so there is nothing to minimise`);
      if (directions.every(({ size }) => size === 0)) return v;
      const { x, vector } = this.recordNew(term, this.fresh(), this.freshFor(term), "found", label);
      for (const along of [algebra.minus(x, v), ...directions]) this.orthogonal.push(algebra.inner(vector, along));
      return x;
    }
    const [g, shrink] = [this.freshFor(term), 1 / (1 + step * term.shift)];
    const y = algebra.combine([shrink, algebra.combine([1, v], [-step, term.tilt], [-step * term.unit, g])]);
    return this.recordNew(term, y, g, "found", label).x;
  }
}

export function rowOf({ row, weight }: Symbolic, isPoint: boolean, refuse: (complaint: string) => never): Row {
  if (![...row.values()].every(Number.isFinite)) refuse("a coefficient here is not finite");
  if (Math.abs(weight - Number(isPoint)) <= WEIGHT_TOLERANCE) return row;
  const [wanted, sum] = isPoint ? ["a point", 1] : ["a direction, such as a gradient or a difference of points,", 0];
  return refuse(
    `${wanted} is needed here, so the weights of the points in it must add up to ${sum}, and they add up to ${numeral(weight)}; the method would depend on where the origin is`,
  );
}
