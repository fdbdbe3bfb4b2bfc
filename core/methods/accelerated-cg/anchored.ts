import { addScaled, distance, type Vector } from "../../linalg/vector.ts";
import type { Smooth } from "../frank-wolfe/segment.ts";

/** f + (weight/2) |x - anchor|^2. The anchor may be moved in place. */
export function anchored(smooth: Smooth, weight: number, anchor: Vector): Smooth {
  if (weight === 0) return smooth;
  const { hessianTimes, convex } = smooth;
  const term = (x: Vector): number => (weight / 2) * distance(x, anchor) ** 2;
  function withTerm(value: number, x: Vector, out: Vector): number {
    for (let i = 0; i < x.length; i++) out[i] += weight * (x[i] - anchor[i]);
    return value + term(x);
  }
  return {
    convex,
    value: (x) => smooth.value(x) + term(x),
    gradient: (x, out) => withTerm(smooth.gradient(x, out), x, out),
    valueAndGradient: (x, out) => withTerm(smooth.valueAndGradient(x, out), x, out),
    hessianTimes:
      hessianTimes &&
      ((x, v, out) => {
        hessianTimes(x, v, out);
        addScaled(out, weight, v);
      }),
  };
}

/** The same function, which does not evaluate its gradient twice running at one point. */
export function remembering(smooth: Smooth, size: number): Smooth {
  const [last, gradient] = [new Float64Array(size).fill(NaN), new Float64Array(size)];
  let value = NaN;
  const recalled =
    (name: "gradient" | "valueAndGradient") =>
    (x: Vector, out: Vector): number => {
      let same = true;
      for (let i = 0; same && i < size; i++) same = x[i] === last[i];
      if (!same) {
        value = smooth[name](x, gradient);
        last.set(x);
      }
      out.set(gradient);
      return value;
    };
  return { ...smooth, gradient: recalled("gradient"), valueAndGradient: recalled("valueAndGradient") };
}
