/** What the loop's own phases show. A state is drawn by its first entries, which are in the space of x. */
import { distance, type Vector } from "../../linalg/vector.ts";
import { arrow, type Mark, point, type Scene } from "../scene.ts";

export interface Points {
  readonly size: number;
  before: Vector;
  state: Vector;
  /** After the inertia, and after the anchor too. */
  readonly ahead: Vector;
  w: Vector;
  t: Vector;
  readonly anchorPoint: Vector;
  inertia: number;
  anchor: number;
  relaxation: number;
}

export const stateMark = (state: Vector, size: number, label = "s"): Mark => point(state.subarray(0, size), { label });

export function extrapolated({ size, state, ahead, inertia }: Points): Scene {
  const [from, to] = [state.subarray(0, size), ahead.subarray(0, size)];
  return {
    marks: [stateMark(state, size), arrow(from, to, { tone: "muted" }), point(to, { label: "w", hollow: true })],
    numbers: { a_k: inertia, w: to },
  };
}

export function pulled({ size, state, ahead, w, anchorPoint, anchor, inertia }: Points): Scene {
  const [from, to] = [(inertia === 0 ? state : ahead).subarray(0, size), w.subarray(0, size)];
  const marks = [point(anchorPoint.subarray(0, size), { label: "u", tone: "ink" }), stateMark(state, size)];
  return {
    marks: [...marks, arrow(from, to, { tone: "good" }), point(to, { label: "w", hollow: true })],
    numbers: { "\\epsilon_k": anchor, w: to },
  };
}

export function relaxed({ size, state, w, t, relaxation }: Points): Scene {
  const [from, mapped, to] = [w, t, state].map((each) => each.subarray(0, size));
  const aim = relaxation === 1 ? [] : [point(mapped, { label: "T(w)", hollow: true, tone: "ink" })];
  return {
    marks: [...aim, arrow(from, to), stateMark(state, size)],
    numbers: { "\\lambda_k": relaxation, "s_{k+1}": to, "\\lVert T(w) - w\\rVert": distance(t, w) },
  };
}
