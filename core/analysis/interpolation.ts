/** A function class is just its interpolation conditions: what samples of a member must obey, and no more. */
import type { FunctionClass } from "../problems/function-classes.ts";
import type { Algebra, Form, Row } from "./algebra.ts";

/** A point, with the gradient and the value there. */
export interface Sample<T = number> {
  readonly x: Row<T>;
  readonly g: Row<T>;
  readonly f: Row<T>;
  /** Whether it is a minimiser. Some classes say something only of pairs with one. */
  readonly optimal?: boolean;
}

/** Its form is 0 or more on every member of the class. */
export interface Condition<T = number> {
  readonly form: Form<T>;
  /** The two samples that it is about, by their place in the list. */
  readonly i: number;
  readonly j: number;
}

/** The minimiser, moved to the origin and to the value 0. */
export const optimumIn = <T>({ zero }: Algebra<T>): Sample<T> => ({ x: zero, g: zero, f: zero, optimal: true });

/** The condition on an ordered pair, or undefined if the class has none on it. */
type PairRule<T> = (first: Sample<T>, second: Sample<T>) => Form<T> | undefined;

/** mu/L, divided in the algebra's own numbers so that a proof is about the class exactly as it was given. */
const ratioOf = <T>({ numbers: { of, divide } }: Algebra<T>, { L, mu }: FunctionClass): T => divide(of(mu), of(L));

/** Taylor, Hendrickx and Glineur, "Smooth strongly convex interpolation and exact worst-case performance of first-order methods". */
function smoothConvex<T>(algebra: Algebra<T>, q: T): PairRule<T> {
  const { of, subtract, multiply, divide, sign } = algebra.numbers;
  const [minusQ, bend] = [subtract(of(0), q), divide(of(-0.5), subtract(of(1), q))];
  return (first, second) => {
    const [dx, dg] = [algebra.minus(first.x, second.x), algebra.minus(first.g, second.g)];
    return algebra.sum([
      [1, algebra.value(algebra.minus(first.f, second.f))],
      [-1, algebra.inner(second.g, dx)],
      [multiply(of(0.5), minusQ), algebra.square(sign(q) === 0 ? algebra.zero : dx)],
      [bend, algebra.square(algebra.combine([1, dg], [minusQ, dx]))],
    ]);
  };
}

/** The gradient lies between mu and L times the way from the minimiser. */
function sectorBounded<T>(algebra: Algebra<T>, q: T): PairRule<T> {
  const { of, subtract } = algebra.numbers;
  return (first, second) => {
    if (!second.optimal) return undefined;
    const dx = algebra.minus(first.x, second.x);
    return algebra.inner(algebra.combine([1, first.g], [subtract(of(0), q), dx]), algebra.minus(dx, first.g));
  };
}

/** The condition on an ordered pair of samples, in units of L = 1: gradients and values are divided by L. It needs mu < L. */
export function pairRule<T>(algebra: Algebra<T>, functionClass: FunctionClass): PairRule<T> {
  switch (functionClass.type) {
    case "smooth-convex":
      return smoothConvex(algebra, ratioOf(algebra, functionClass));
    case "sector-bounded":
      return sectorBounded(algebra, ratioOf(algebra, functionClass));
  }
}

/** All the conditions on these samples, in units of L = 1, with i the slower index. */
export function interpolate<T>(
  algebra: Algebra<T>,
  functionClass: FunctionClass,
  samples: readonly Sample<T>[],
): Condition<T>[] {
  const rule = pairRule(algebra, functionClass);
  return samples.flatMap((first, i) =>
    samples.flatMap((second, j) => {
      const form = i === j ? undefined : rule(first, second);
      return form ? [{ form, i, j }] : [];
    }),
  );
}

/** The conditions divide by L - mu, so a class with mu = L is widened by this share. A bound for the wider class holds for it too. */
const WIDENING = 1e-6;

export function interpolable(functionClass: FunctionClass, warn: (message: string) => void): FunctionClass {
  const mu = functionClass.L * (1 - WIDENING);
  if (functionClass.mu <= mu) return functionClass;
  warn("mu is as good as L, so the class was widened to mu = 0.999999 L.");
  return { ...functionClass, mu };
}
