import { atRest, type Controller } from "../../analysis/iqc/controller.ts";
import { addScaled, norm, shifted, type Vector, zeros } from "../../linalg/vector.ts";
import type { PhaseDeclaration } from "../method.ts";
import { continuous, noConstraints, noSet } from "../needs.ts";
import type { Run } from "../run.ts";
import { arrow } from "../scene.ts";
import { iteration, phase, type Steps, started } from "../step.ts";
import { breakdown } from "../two-step/loop.ts";

export type LoopPhase = "gradient" | "update" | "output";

/** The loop's signals at a step, for its diagram. */
export interface Signals {
  readonly controller: Controller;
  readonly y: Vector;
  readonly gradient: Vector;
  readonly sum: Vector;
}

declare module "../scene.ts" {
  interface SceneDetails {
    signals: Signals;
  }
}

const phases: Record<LoopPhase, PhaseDeclaration> = {
  gradient: {
    line: "Gradient $g = \\nabla f(y)$",
    words: "The function answers the point with its gradient. It is the only part of the loop that is not linear.",
  },
  update: {
    line: "Update $s \\leftarrow As + Bw$, $w \\leftarrow w + g/L$",
    words: "The integrator adds the gradient to its sum, which can only come to rest where the gradient is 0.",
  },
  output: {
    line: "Output $y = Cs + Dw$",
    words: "The controller makes the next point out of that sum and its own state.",
  },
};

/** What every method that runs a controller declares. */
export const loopFamily = {
  family: "Gradient and momentum",
  kind: "minimize",
  needs: [continuous, noConstraints, noSet],
  phases,
  stop: { iterations: 1000, tolerance: 1e-8 },
  residual: "the gradient's length",
} as const;

export const NO_REST = "cannot rest at a minimiser, because its gain K(1) is 0 or infinite";

/** out = sum_j weights[j] rows[j]. */
function mix(out: Vector, weights: readonly number[], rows: readonly Vector[]): void {
  out.fill(0);
  for (let j = 0; j < rows.length; j++) addScaled(out, weights[j], rows[j]);
}

export function* controlLoop(run: Run, controller: Controller): Steps<LoopPhase> {
  const {
    x: y,
    objective,
    scope: { L },
  } = run;
  const { A, B, C, D } = controller;
  const rest = atRest(controller);
  if (!rest) return { status: "failed", message: `The controller ${NO_REST}.` };
  const sum = y.map((entry) => entry / rest.gain);
  const states = rest.state.map((share) => sum.map((entry) => share * entry));
  const [signals, nextStates] = [[...states, sum], states.map((state) => state.slice())];
  const [updates, output] = [A.map((row, i) => [...row, B[i]]), [...C, D]];
  const [gradient, from] = [zeros(y.length), zeros(y.length)];

  const details = () => ({ signals: { controller, y: y.slice(), gradient: gradient.slice(), sum: sum.slice() } });
  const downhill = () => [arrow(y, shifted(y, -1 / L, gradient), { label: "−g/L", tone: "gradient" })];
  const moved = iteration("output", () => ({
    marks: [arrow(from, y, { tone: "ink" })],
    numbers: { y, "f(y)": run.problem.objective.value(y) },
    details: details(),
  }));
  yield started(() => ({ details: details() }));
  while (true) {
    const value = objective.gradient(y, gradient);
    run.residual = norm(gradient);
    if (!Number.isFinite(value + run.residual)) return breakdown(value);
    if (run.watched)
      yield phase("gradient", () => ({ marks: downhill(), numbers: { y, g: gradient }, details: details() }));

    for (let i = 0; i < states.length; i++) mix(nextStates[i], updates[i], signals);
    for (let i = 0; i < states.length; i++) states[i].set(nextStates[i]);
    addScaled(sum, 1 / L, gradient);
    if (run.watched)
      yield phase("update", () => ({ marks: downhill(), numbers: { g: gradient, w: sum }, details: details() }));

    from.set(y);
    mix(y, output, signals);
    yield moved;
  }
}
