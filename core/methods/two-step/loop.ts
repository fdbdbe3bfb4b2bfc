/** The two-step form of Taylor, Van Scoy and Lessard, "Lyapunov Functions for First-Order Methods". */
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { Run } from "../run.ts";
import { type Ending, iteration, phase, type Steps, started } from "../step.ts";
import { cruiseOf } from "./cruise.ts";
import type { TwoStepValues } from "./params.ts";
import { extrapolationScene, gradientScene, restartScene, stepScene } from "./scenes.ts";
import { TwoStepState } from "./state.ts";

export type TwoStepPhase = "extrapolate" | "gradient" | "step" | "restart";

/** Why a run cannot go on from a point whose value or gradient is not finite. */
export function breakdown(value: number): Ending {
  const what = Number.isFinite(value)
    ? "the gradient is not finite there"
    : "it reached a point where the objective is not finite";
  return { status: "diverged", message: what };
}

/** `observe` sees the state after each gradient. */
export function* twoStep(
  run: Run<MinimizeProblem>,
  values: TwoStepValues,
  observe?: (state: TwoStepState) => void,
): Steps<TwoStepPhase> {
  const state = new TwoStepState(run, values);
  const stepped = iteration("step", () => stepScene(state), state.steady && !observe ? cruiseOf(state) : undefined);
  run.series.queryValue = () => state.queryValue;
  yield started();
  while (true) {
    state.extrapolate();
    if (run.watched && state.y !== state.x) yield phase("extrapolate", () => extrapolationScene(state));

    if (!state.differentiate()) return breakdown(state.queryValue);
    observe?.(state);
    if (run.watched) yield phase("gradient", () => gradientScene(state));

    state.move();
    if (state.age !== values.restart) {
      yield stepped;
      continue;
    }
    if (run.watched) yield phase("step", stepped.scene);
    state.restart();
    yield iteration("restart", () => restartScene(state));
  }
}
