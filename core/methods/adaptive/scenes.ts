/** What each phase of an adaptive method shows. */
import { norm, shifted } from "../../linalg/vector.ts";
import { arrow, path, type Scene } from "../scene.ts";
import type { AdaptiveState } from "./state.ts";

/** The gradient's own length has no bearing on the move, so it is drawn as long as a move of one step in each variable. */
function drawnStep({ step, gradient }: AdaptiveState): number {
  const length = norm(gradient);
  return length > 0 ? (step * Math.sqrt(gradient.length)) / length : 0;
}

const DOWNHILL = { label: "downhill", tone: "gradient" } as const;

export function gradientScene(state: AdaptiveState): Scene {
  const { run, gradient, noise } = state;
  const step = drawnStep(state);
  return {
    marks: [...(noise ? [noise.mark(run.x, step)] : []), arrow(run.x, shifted(run.x, -step, gradient), DOWNHILL)],
    numbers: { x_k: run.x, g_k: gradient, "\\lVert g_k\\rVert": norm(gradient) },
  };
}

export function rescaleScene(state: AdaptiveState): Scene {
  const { run, gradient, scale, direction, step } = state;
  return {
    marks: [
      path([run.x, shifted(run.x, -drawnStep(state), gradient)], { ...DOWNHILL, dashed: true }),
      arrow(run.x, shifted(run.x, -step, direction), { label: "rescaled", tone: "ink" }),
    ],
    numbers: { g_k: gradient, "\\text{divisor}": scale, d_k: direction },
  };
}

export function stepScene({ run, from, step }: AdaptiveState): Scene {
  return {
    marks: [arrow(from, run.x, { label: "rescaled step", tone: "ink" })],
    numbers: { "\\alpha": step, "x_{k+1}": run.x, "f(x_{k+1})": run.value ?? NaN },
  };
}
