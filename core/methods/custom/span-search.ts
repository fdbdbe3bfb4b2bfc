/** The lowest point on x + span(directions), by Newton's method on the coefficients. One step is exact on a quadratic. */
import type { Objective } from "../../functions/function.ts";
import { ColumnBasis } from "../../linalg/column-basis.ts";
import { solveDense } from "../../linalg/symmetric-solve.ts";
import { addScaled, dot, norm, shifted, type Vector, zeros } from "../../linalg/vector.ts";

const MOST_STEPS = 50;
const MOST_HALVINGS = 60;
/** Relative to the first slope. */
const FLAT = 1e-12;

type Counted = Pick<Objective, "value" | "gradient">;

export function lowestOnSpan(
  f: Counted,
  { hessianTimes }: Pick<Objective, "hessianTimes">,
  from: Vector,
  directions: readonly Vector[],
): Vector {
  const basis = new ColumnBasis();
  for (const direction of directions) basis.add(direction);
  const { axes } = basis;
  const [gradient, image, weights] = [zeros(from.length), zeros(from.length), zeros(axes.length)];
  let [x, first] = [from, 0];
  for (let step = 0; step < MOST_STEPS; step++) {
    const value = f.gradient(x, gradient);
    const slope = Float64Array.from(axes, (axis) => -dot(axis, gradient));
    first ||= norm(slope);
    if (!(norm(slope) > FLAT * first)) break;
    const bends = axes.flatMap((axis) => {
      hessianTimes(x, axis, image);
      return axes.map((other) => dot(other, image));
    });
    solveDense(Float64Array.from(bends), slope, weights, true);
    if (!(dot(weights, slope) > 0 && Number.isFinite(norm(weights)))) weights.set(slope);
    const move = zeros(x.length);
    for (const [i, axis] of axes.entries()) addScaled(move, weights[i], axis);
    // Near the bottom the values differ only by rounding, while the slope can still fall.
    const ceiling = value + 4 * Number.EPSILON * Math.abs(value);
    let halvings = 0;
    while (halvings < MOST_HALVINGS && !(f.value(shifted(x, 2 ** -halvings, move)) <= ceiling)) halvings++;
    if (halvings === MOST_HALVINGS) break;
    x = shifted(x, 2 ** -halvings, move);
    if (2 ** -halvings * norm(move) <= 4 * Number.EPSILON * norm(x)) break;
  }
  return x;
}
