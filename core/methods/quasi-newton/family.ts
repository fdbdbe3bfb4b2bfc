/** What BFGS and L-BFGS-B share. */
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { COST, costOf } from "../global/cost.ts";
import type { PhaseDeclaration } from "../method.ts";
import type { Run } from "../run.ts";
import { type Ending, iteration, phase, type Steps, started } from "../step.ts";
import type { Descent } from "./descent.ts";
import { aimScene, cauchyScene, searchScene } from "./scenes.ts";

export const quasiNewtonFamily = {
  family: "Quasi-Newton",
  kind: "minimize",
  metrics: {
    cost: COST,
    projectedGradient: "The largest entry of the gradient at x, each cut off at the distance to its wall.",
  },
  stop: { iterations: 1000, tolerance: 1e-5 },
  residual: "the projected gradient",
} as const;

export const DIRECTION: PhaseDeclaration = {
  line: "Direction $d_k = -B_k^{-1} \\nabla f(x_k)$",
  words:
    "Past gradients give a quadratic model of $f$, whose contour is the ellipse. The direction aims at its centre.",
};

export const SEARCH: PhaseDeclaration = {
  line: "Search for $x_{k+1} = x_k + t\\, d_k$, and update $B_k$",
  words: "The search wants a lower value and a flatter slope. The change in the gradient then corrects the model.",
};

/** Only the start can be such a point, since the search never moves to one. */
const NO_GRADIENT: Ending = { status: "diverged", message: "the gradient is not finite there" };

const STALLED: Ending = {
  status: "limit",
  message: "The line search found no lower point. This is a minimiser to within rounding, or a kink.",
};

export function* quasiNewton(
  run: Run<MinimizeProblem>,
  descent: Descent,
): Steps<"cauchy" | "subspace" | "direction" | "search"> {
  const { box } = descent;
  const searched = iteration("search", () => searchScene(descent));
  function publish(): void {
    run.x.set(descent.here.x);
    run.value = descent.here.value;
    run.residual = descent.projectedGradient;
  }
  run.metrics = () => ({ cost: costOf(run), projectedGradient: descent.projectedGradient });
  descent.begin(run.x);
  publish();
  yield started();
  if (Number.isNaN(descent.projectedGradient)) return NO_GRADIENT;
  while (true) {
    descent.aim();
    if (run.watched && box) yield phase("cauchy", () => cauchyScene(descent, box));
    if (run.watched) yield phase(box ? "subspace" : "direction", () => aimScene(descent));

    descent.tried = run.watched ? [] : undefined;
    if (!descent.move()) return STALLED;
    publish();
    yield searched;
  }
}
