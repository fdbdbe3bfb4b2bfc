/** What each phase of the two-step form shows. */
import { norm, shifted } from "../../linalg/vector.ts";
import { arrow, type Mark, point, type Scene } from "../scene.ts";
import type { TwoStepState } from "./state.ts";

const PULL = { label: "gradient step", tone: "gradient" } as const;

const lookAhead = ({ x, y }: TwoStepState): Mark[] => (y === x ? [] : [point(y, { label: "y", hollow: true })]);

export function extrapolationScene(state: TwoStepState): Scene {
  const { x, y, extrapolation } = state;
  return {
    marks: [arrow(x, y, { tone: "ink" }), ...lookAhead(state)],
    numbers: { x_k: x, "\\gamma": extrapolation, y_k: y },
  };
}

export function gradientScene(state: TwoStepState): Scene {
  const { x, y, gradient, queryValue, search, noise } = state;
  const step = search ? search.likelyStep(x, gradient) : state.step;
  const at = y === x ? "x_k" : "y_k";
  return {
    marks: [...lookAhead(state), ...(noise ? [noise.mark(y, step)] : []), arrow(y, shifted(y, -step, gradient), PULL)],
    numbers: { [at]: y, [`f(${at})`]: queryValue, g_k: gradient, "\\lVert g_k\\rVert": norm(gradient) },
  };
}

export function stepScene(state: TwoStepState): Scene {
  const { x, from, gradient, step, momentum } = state;
  const { problem } = state.run;
  const numbers = { "x_{k+1}": x, "f(x_{k+1})": problem.objective.value(x) };
  if (state.search) return { marks: [arrow(from, x, { label: "exact search", tone: "gradient" })], numbers };
  const carried = shifted(x, step, gradient);
  const pulled = arrow(carried, x, PULL);
  const marks = momentum === 0 ? [pulled] : [arrow(from, carried, { label: "momentum", tone: "ink" }), pulled];
  return {
    marks: problem.set ? [arrow(from, x, { tone: "gradient" })] : marks,
    numbers: { "\\alpha": step, ...(momentum !== 0 && { "\\beta": momentum }), ...numbers },
  };
}

export function restartScene({ x, from }: TwoStepState): Scene {
  return { marks: [arrow(from, x, { label: "restart", tone: "ink" })], numbers: { "x_{k+1}": x } };
}
