import { contractionProof } from "../../analysis/splitting/account.ts";
import {
  contractionRate,
  RATE_MARGIN,
  solveAt,
  type WorstStep,
  worstStep,
} from "../../analysis/splitting/contraction.ts";
import { moveCircles, rotationRate } from "../../analysis/splitting/rotations.ts";
import { logSpaced, type Setting, stepRange } from "../../analysis/splitting/setting.ts";
import { numeral } from "../../numerals.ts";
import { defineMethod } from "../method.ts";
import { move, started } from "../step.ts";
import { requestOf, settingFor } from "./algorithms.ts";
import { ANALYSIS, THREE_OPERATOR_PAPER, TUNING_METRICS } from "./family.ts";

/** The rate at each step, with the relaxation as the question has it, beside the lower bound from rotations. */
export interface RateCurve {
  readonly steps: readonly number[];
  readonly rates: readonly number[];
  readonly rotations: readonly number[];
}

declare module "../run.ts" {
  interface RunDetails {
    contraction: { readonly worst: WorstStep; readonly curve: RateCurve };
  }
}

const CURVE_POINTS = 41;
const RIM_POINTS = 48;

function rateCurve(setting: Setting, relaxation: number | undefined, through: number): RateCurve {
  const steps = [...logSpaced(stepRange(setting), CURVE_POINTS), through].sort((a, b) => a - b);
  const solved = steps.map((step) => solveAt(setting, step, relaxation));
  return {
    steps,
    rates: solved.map(({ rate }) => rate),
    rotations: solved.map((each) => rotationRate(moveCircles(setting, each.step, RIM_POINTS), each.relaxation)),
  };
}

function whyNot({ smooth, first, second }: Setting): string {
  if (smooth.mu + first.mu + second.mu === 0) return "No term is strongly convex.";
  return first.L === Infinity && second.L === Infinity
    ? "Neither proximal term is smooth."
    : "Try a shorter step or a smaller relaxation.";
}

export const contraction = defineMethod({
  ...ANALYSIS,
  id: "contraction-rate",
  name: "Contraction rate",
  idea: "Find the factor by which one step of a splitting method is sure to shrink the distance to a fixed point.",
  source: THREE_OPERATOR_PAPER,
  reads: ["class", "algorithm"],
  answer: "Rate $\\rho$",
  phases: {
    solve: {
      line: "Find the least $\\rho$ with $\\lVert s^+ - s^* \\rVert \\le \\rho \\lVert s - s^* \\rVert$",
      words: "One small semidefinite program weighs what the class says of each term. Its dual is a worst step.",
    },
  },
  metrics: {
    ...TUNING_METRICS,
    lowerBound: "the rate when each term acts as the worst scaled rotation that its class allows, found with no solver",
    verified: "whether the certificate held in exact arithmetic",
  },
  misfit(problem, _, __, algorithm) {
    const setting = settingFor(problem.terms, algorithm);
    return typeof setting === "string" ? setting : undefined;
  },
  *iterate(run) {
    const setting = settingFor(run.problem.terms, run.algorithm) as Setting;
    const request = requestOf(run.algorithm?.values ?? {});
    yield started();
    const found = contractionRate(setting, request);
    const { rate, step, relaxation, verified, program } = found;
    const certified = verified && rate < 1 - RATE_MARGIN;
    run.value = rate;
    run.metrics = () => ({
      step,
      relaxation,
      lowerBound: rotationRate(moveCircles(setting, step, RIM_POINTS), relaxation),
      verified,
    });
    run.details = () => ({
      contraction: { worst: worstStep(setting, found), curve: rateCurve(setting, request.relaxation, step) },
      ...(certified && { proof: contractionProof(setting, found), program }),
    });
    yield move("solve", () => ({ numbers: { "\\rho": rate, "\\alpha": step, "\\lambda": relaxation } }));
    if (certified) {
      return {
        status: "certified",
        message: `Each step multiplies the distance by at most ${numeral(rate, 7)}. The certificate held in exact arithmetic.`,
      };
    }
    const message =
      rate < 1 - RATE_MARGIN
        ? "The solver's certificate did not pass the exact check."
        : `There is no rate below 1. ${whyNot(setting)}`;
    return { status: "uncertified", message };
  },
});
