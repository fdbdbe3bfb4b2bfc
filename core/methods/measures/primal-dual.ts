/** Valkonen's Algorithm 6.1, with the acceleration (6.2). */
import { dot, shifted, type Vector } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { choiceParam, numberParam } from "../../params.ts";
import { residualOf } from "../../sources/fit.ts";
import { combined } from "../../sources/spikes.ts";
import { defineMethod } from "../method.ts";
import { iteration, started } from "../step.ts";
import { family, proximalParams } from "./family.ts";
import { Guarantees } from "./guarantees.ts";
import { proximalStep, STEP_PHASES } from "./proximal-step.ts";
import { DIVERGED, Pursuit } from "./pursuit.ts";

/** How much of the strong convexity of the data term's conjugate each kind of acceleration uses. */
const CONVEXITY = { none: 0, partial: 1, full: 2 } as const;

const stepParam = (label: string, symbol: string, usual: string) =>
  numberParam({
    label,
    symbol,
    help: "Its first length. The theorem covers two steps whose product is at most 1/L.",
    above: 0,
    range: ["0.05/sqrt(L)", "10/sqrt(L)"],
    scale: "log",
    default: usual,
  });

export const measurePrimalDual = defineMethod({
  ...family,
  id: "measure-primal-dual",
  name: "Primal-dual on measures",
  idea: "Take turns at a proximal step on the spikes and one on a multiplier for each sensor, so that the data term need not be smooth.",
  needs: [],
  params: {
    step: stepParam("Step", "\\tau", "0.5/sqrt(L)"),
    dualStep: stepParam("Dual step", "\\sigma", "1.98/sqrt(L)"),
    acceleration: choiceParam({
      label: "Acceleration",
      help: "How fast the step grows while the dual step shrinks. With the l1 data term they stay as they are.",
      words: { none: "None", partial: "Partial", full: "Full" },
      default: "partial",
    }),
    ...proximalParams,
  },
  covered: ({ step, dualStep }, { L }) => ({ step: [0, 1 / (L * dualStep)], dualStep: [0, 1 / (L * step)] }),
  coverage: "proven to converge",
  phases: {
    ...STEP_PHASES,
    dual: {
      line: "$y \\leftarrow \\operatorname{prox}_{\\sigma F^*}(y + \\sigma(A\\bar\\mu - b))$",
      words:
        "Each sensor's multiplier moves with its residual at $\\bar\\mu = \\mu + \\omega(\\mu - \\mu_{\\text{old}})$.",
    },
  },
  *iterate(run, values) {
    const { problem } = run;
    const squared = problem.dataTerm === "squared";
    const convexity = squared ? CONVEXITY[values.acceleration] : 0;
    const pursuit = new Pursuit(run, values);
    const guarantees = new Guarantees(pursuit, values);
    let { step, dualStep } = values;
    let y: Vector = pursuit.dual;
    const product = step * dualStep * problem.instrument.L;
    if (product > 1)
      run.warn(`The two steps times L make ${numeral(product)}, above 1, so convergence is not guaranteed.`);
    else if (squared && convexity === 0) {
      guarantees.showBound("averageBound", 1);
      guarantees.showLagrangianGap();
    }
    yield started(() => pursuit.scene());
    while (!pursuit.diverged) {
      const [old, oldDual] = [pursuit.spikes, y];
      guarantees.open(
        () => old,
        (solution, offset) => {
          const apart = shifted(oldDual, -1, solution.dual);
          return (
            values.step * (dot(apart, apart) / (2 * values.dualStep) - dot(problem.instrument.read(offset), apart))
          );
        },
      );
      const next = yield* proximalStep(pursuit, values, old, y, step);
      const omega = 1 / Math.sqrt(1 + convexity * dualStep);
      step /= omega;
      dualStep *= omega;
      const moved = shifted(y, dualStep, residualOf(problem, combined(1 + omega, next, -omega, old)));
      y = moved.map((entry) => (squared ? entry / (1 + dualStep) : Math.max(-1, Math.min(entry, 1))));
      pursuit.settle(next, y);
      guarantees.close(1, y);
      yield iteration("dual", () => pursuit.scene());
    }
    return DIVERGED;
  },
});
