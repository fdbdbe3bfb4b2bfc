import { sublinearProof } from "../../analysis/splitting/account.ts";
import type { Setting } from "../../analysis/splitting/setting.ts";
import {
  type SublinearMeasure,
  sublinearHolds,
  sublinearRate,
  whyNoConstant,
} from "../../analysis/splitting/sublinear.ts";
import { numeral } from "../../numerals.ts";
import { defineMethod } from "../method.ts";
import { move, started } from "../step.ts";
import { requestOf, settingFor } from "./algorithms.ts";
import { ANALYSIS, DOUGLAS_RACHFORD_PAPER, TUNING_METRICS } from "./family.ts";

export const sublinear = defineMethod({
  ...ANALYSIS,
  id: "sublinear-rate",
  name: "Sublinear rate",
  idea: "Find how much of the distance to a fixed point each step of a splitting method must pay for its error.",
  source: DOUGLAS_RACHFORD_PAPER,
  reads: ["class", "algorithm", "measure"],
  answer: "Constant $\\theta$",
  phases: {
    solve: {
      line: "Find the largest $\\theta$ with $\\lVert s^+ - s^* \\rVert^2 + \\theta m \\le \\lVert s - s^* \\rVert^2$",
      words:
        "After $N$ steps the best $m$ is then at most $\\lVert s_0 - s^* \\rVert^2 / (\\theta N)$. Larger is better.",
    },
  },
  metrics: { ...TUNING_METRICS, multiplier: "the weight of each term's monotonicity in the proof" },
  misfit(problem, _, __, algorithm) {
    const setting = settingFor(problem.terms, algorithm);
    if (typeof setting === "string") return setting;
    if (problem.measure === "distance")
      return "measures function-gap or gradient-norm; contraction-rate bounds the distance";
    return algorithm?.values.step === "optimal" && setting.smooth.L === 0
      ? "has no best step here: with no gradient step, theta rises with the step for ever, while the fixed point moves away"
      : undefined;
  },
  *iterate(run) {
    const setting = settingFor(run.problem.terms, run.algorithm) as Setting;
    const measure = run.problem.measure as SublinearMeasure;
    const found = sublinearRate(setting, measure, requestOf(run.algorithm?.values ?? {}));
    const { theta, step, relaxation, multiplier } = found;
    const certified = theta > 0 && sublinearHolds(setting, measure, found);
    run.value = certified ? theta : 0;
    run.metrics = () => ({ step, relaxation, multiplier });
    run.details = () => (certified ? { proof: sublinearProof(setting, measure, found) } : {});
    yield started();
    yield move("solve", () => ({ numbers: { "\\theta": theta, "\\alpha": step, "\\lambda": relaxation } }));
    if (!certified) {
      const message = theta > 0 ? "The constant did not pass its check." : whyNoConstant(setting, measure, step);
      return { status: "uncertified", message };
    }
    const what = measure === "function-gap" ? "gap" : "squared subgradient";
    return {
      status: "certified",
      message: `After N steps the least ${what} is at most ${numeral(1 / theta)}/N times the start's squared distance.`,
    };
  },
});
