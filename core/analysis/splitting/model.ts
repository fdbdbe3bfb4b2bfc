/**
 * One step of three-operator splitting, with every vector measured from its value at a fixed point.
 *
 * A gradient or a proximal map of the class sends v to (centre) v + (radius) w for some w no longer than v. In the
 * coordinates s and those w, this is the inequality of Wang, Fazlyab, Chen and Preciado. Theirs has gradients for
 * coordinates, where a multiplier runs off to infinity as mu nears L; here that term's radius just goes to 0.
 */
import type { Curvatures, Slot } from "../../problems/function-classes.ts";
import type { Algebra, Form, Row } from "../algebra.ts";
import type { Arithmetic } from "../arithmetic.ts";
import type { Setting } from "./setting.ts";

export interface Disc<T = number> {
  readonly centre: T;
  readonly radius: T;
}

/** What the term in a slot can multiply by: the step times its gradient, or else its proximal map. */
export function discOf<T>(numbers: Arithmetic<T>, slot: Slot, { mu, L }: Curvatures, step: number): Disc<T> {
  const { of, add, subtract, multiply, divide } = numbers;
  const times = (curvature: number): T => multiply(of(step), of(curvature));
  const shrinks = (curvature: number): T =>
    curvature === Infinity ? of(0) : divide(of(1), add(of(1), times(curvature)));
  const [low, high] = slot === "smooth" ? [times(mu), times(L)] : [shrinks(L), shrinks(mu)];
  return { centre: multiply(of(0.5), add(low, high)), radius: multiply(of(0.5), subtract(high, low)) };
}

export interface StepModel<T = number> {
  readonly size: number;
  /** The state, the first proximal point, the point after the reflection and the gradient step, and the second one. */
  readonly points: Readonly<Record<"s" | "y" | "r" | "z", Row<T>>>;
  /** z - y. */
  readonly move: Row<T>;
  /** Each is 0 or more on the class. A term with mu = L is a known linear map, and has none. */
  readonly conditions: readonly { readonly slot: Slot; readonly form: Form<T> }[];
}

export function stepModel<T>(algebra: Algebra<T>, setting: Setting, step: number): StepModel<T> {
  const conditions: { slot: Slot; form: Form<T> }[] = [];
  function through(slot: Slot, input: Row<T>): Row<T> {
    const { centre, radius } = discOf(algebra.numbers, slot, setting[slot], step);
    if (setting[slot].mu === setting[slot].L) return algebra.combine([centre, input]);
    const unknown = algebra.unit(conditions.length + 1);
    conditions.push({
      slot,
      form: algebra.sum([
        [1, algebra.square(input)],
        [-1, algebra.square(unknown)],
      ]),
    });
    return algebra.combine([centre, input], [radius, unknown]);
  }
  const s = algebra.unit(0);
  const y = through("first", s);
  const r = algebra.combine([2, y], [-1, s], [-1, through("smooth", y)]);
  const z = through("second", r);
  return { size: conditions.length + 1, points: { s, y, r, z }, move: algebra.minus(z, y), conditions };
}
