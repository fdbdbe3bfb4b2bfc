/** What a symbolic run has learnt of one term. */
import type { TermClass } from "../../problems/function-classes.ts";
import { Algebra, type Form, type Row } from "../algebra.ts";
import { doubles } from "../arithmetic.ts";
import type { Sample } from "../interpolation.ts";

/** Relative to what is added. A smaller sum is rounding, and must be 0, or a vector that has cancelled would live on. */
const CANCELLED = 1e-14;

export const algebra = new Algebra({
  ...doubles,
  add: (a, b) => (Math.abs(a + b) < CANCELLED * Math.abs(a) ? 0 : a + b),
});

/** a - weight b. */
export const less = (a: Form, weight: number, b: Form): Form =>
  algebra.sum([
    [1, a],
    [-weight, b],
  ]);

/** As a sample it is of the term's reduced part: see `TermLedger`. */
export interface Recorded extends Sample {
  /** The term's own vector there. */
  readonly vector: Row;
  readonly origin: "asked" | "found" | "given";
  readonly label: string;
}

/**
 * A term's vector at x is `tilt` + `shift` x + `unit` g, and its value <tilt, x> + shift |x|^2 / 2 + unit f, where g and f
 * belong to a reduced part with no strong convexity and, if it is smooth, L = 1. The tilt is the vector at the optimum.
 * Written so, it cancels from most conditions, and points near the optimum are not small differences of large terms.
 */
export interface TermLedger {
  readonly name: string;
  readonly class: TermClass;
  readonly tilt: Row;
  readonly shift: number;
  readonly unit: number;
  readonly records: Recorded[];
}

const OPERATORS: readonly string[] = ["monotone", "cocoercive", "lipschitz-map", "restricted-secant"];

export const hasValues = ({ type }: TermClass): boolean => !OPERATORS.includes(type);

export const isSingleValued = (term: TermClass): boolean =>
  term.type === "cocoercive" || (term.type !== "quadratic-growth" && "L" in term && term.L < Infinity);

/** `usual` is the unit of a term that has no size of its own. */
export function reductionOf(term: TermClass, usual: number): Pick<TermLedger, "shift" | "unit"> {
  switch (term.type) {
    case "smooth-convex":
    case "quadratic":
      return { shift: term.mu, unit: term.L - term.mu };
    case "convex":
    case "monotone":
      return { shift: term.mu, unit: term.L < Infinity ? term.L : usual };
    case "cocoercive":
      return { shift: 0, unit: 1 / term.beta };
    case "lipschitz-map":
      return { shift: 0, unit: 1 };
    default:
      return { shift: 0, unit: "L" in term ? term.L : usual };
  }
}

/** The term's value at a record, above that at the optimum. */
export function valueAt({ class: { type }, tilt, shift, unit }: TermLedger, { x, g, f }: Sample): Form {
  if (type === "convex-set") return algebra.constant(0);
  return algebra.sum([
    [1, algebra.inner(tilt, x)],
    [shift / 2, algebra.square(shift ? x : algebra.zero)],
    type === "quadratic" ? [unit / 2, algebra.inner(x, g)] : [unit, algebra.value(f)],
  ]);
}
