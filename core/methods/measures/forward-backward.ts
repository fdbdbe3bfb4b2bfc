/** Valkonen's Algorithms 4.1 and 5.1: forward-backward splitting on measures, without inertia and with it. */
import { numeral } from "../../numerals.ts";
import { numberParam } from "../../params.ts";
import type { SourcesProblem } from "../../problems/sources.ts";
import { residualOf } from "../../sources/fit.ts";
import { combined, filtered } from "../../sources/spikes.ts";
import { defineMethod } from "../method.ts";
import type { Run, RunScope } from "../run.ts";
import { iteration, started } from "../step.ts";
import { family, proximalParams, squaredTerm } from "./family.ts";
import { Guarantees } from "./guarantees.ts";
import { proximalStep, STEP_PHASES } from "./proximal-step.ts";
import { DIVERGED, Pursuit } from "./pursuit.ts";

const shared = {
  ...family,
  needs: [squaredTerm],
  params: {
    step: numberParam({
      label: "Step",
      symbol: "\\tau",
      help: "The length of the gradient step. The theorems cover up to 1/L.",
      above: 0,
      range: ["0.05/L", "10/L"],
      scale: "log",
      default: "0.99/L",
    }),
    ...proximalParams,
  },
  covered: (_: unknown, { L }: RunScope) => ({ step: [0, 1 / L] as const }),
  coverage: "proven to converge",
};

/** Whether the theorems cover this step. It warns if not. */
function checkStep(run: Run<SourcesProblem>, step: number): boolean {
  const longest = 1 / run.problem.instrument.L;
  if (step > longest) run.warn(`The step is above 1/L = ${numeral(longest)}, so convergence is not guaranteed.`);
  return step <= longest;
}

export const measureForwardBackward = defineMethod({
  ...shared,
  id: "measure-forward-backward",
  name: "Forward-backward on measures",
  idea: "Take a gradient step on the fit, and then a proximal step that inserts spikes wherever they are wanted, on no grid.",
  phases: {
    ...STEP_PHASES,
    prune: { line: "Prune, and set $y = A\\mu - b$", words: "Spikes whose weight is 0 are dropped." },
  },
  *iterate(run, values) {
    const pursuit = new Pursuit(run, values);
    const guarantees = new Guarantees(pursuit, values);
    if (checkStep(run, values.step)) {
      guarantees.showBound("errorBound", 2);
      guarantees.showBound("averageBound", 1);
      guarantees.showAverageError();
    }
    yield started(() => pursuit.scene());
    while (!pursuit.diverged) {
      guarantees.open(() => pursuit.spikes);
      pursuit.settle(yield* proximalStep(pursuit, values, pursuit.spikes, pursuit.dual));
      guarantees.close();
      yield iteration("prune", () => pursuit.scene());
    }
    return DIVERGED;
  },
});

export const measureFista = defineMethod({
  ...shared,
  id: "measure-fista",
  name: "FISTA on measures",
  idea: "Forward-backward on measures, with each step taken from a point that carries on the last change of the weights.",
  phases: {
    ...STEP_PHASES,
    extrapolate: {
      line: "$\\breve\\mu = \\mu + \\theta_k(\\mu - \\mu_{\\text{old}})$, $y = A\\breve\\mu - b$",
      words: "The next step begins further along the last change, where weights may be below 0.",
    },
  },
  *iterate(run, values) {
    const pursuit = new Pursuit(run, values);
    const guarantees = new Guarantees(pursuit, values);
    let base = pursuit.spikes;
    let [lambda, lastLambda] = [1, 1];
    if (checkStep(run, values.step)) guarantees.showBound("errorBound", 1, () => lastLambda ** 2);
    yield started(() => pursuit.scene());
    while (!pursuit.diverged) {
      const { spikes: old, value } = pursuit;
      // The inertia that the bootstrap has built up is part of the energy. At lambda = 1 this is the paper's.
      const carried = (values.step * (1 - lambda)) / lambda ** 2;
      guarantees.open(
        () => combined(1 / lambda, base, 1 - 1 / lambda, old),
        (solution) => carried * (value - solution.value),
      );
      const next = yield* proximalStep(pursuit, values, base, residualOf(run.problem, base));
      [lastLambda, lambda] = [lambda, (2 * lambda) / (lambda + Math.sqrt(4 + lambda ** 2))];
      const inertia = lambda * (1 / lastLambda - 1);
      const ahead = combined(1 + inertia, next, -inertia, old);
      base = filtered(ahead, (i) => ahead.weights[i] !== 0 || Boolean(next.weights[i]));
      pursuit.settle(next);
      guarantees.close(1 / lastLambda);
      yield iteration("extrapolate", () => pursuit.scene());
    }
    return DIVERGED;
  },
});
