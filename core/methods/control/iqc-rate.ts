import { BISECTION_SERIES, traceBisection, trialSteps } from "../../analysis/bisection.ts";
import { interpolable } from "../../analysis/interpolation.ts";
import { rateProof } from "../../analysis/iqc/account.ts";
import {
  atRest,
  type Controller,
  switchingPath,
  switchingRate,
  twoStepController,
} from "../../analysis/iqc/controller.ts";
import { energyOf, IqcSearch } from "../../analysis/iqc/rate.ts";
import { numeral } from "../../numerals.ts";
import type { Algorithm } from "../algorithm.ts";
import { defineMethod } from "../method.ts";
import { loneFunction } from "../needs.ts";
import { type Ending, move, started } from "../step.ts";
import { NO_REST } from "./loop.ts";
import { filterDefaults, filterFor, filterParams, SOURCE } from "./params.ts";

/** What the pictures of a loop under analysis need. */
export interface Loop {
  readonly controller: Controller;
  readonly memory: number;
  /** With no memory: the points of this method and of the best gradient descent, under a curvature that switches. */
  readonly switching?: { readonly own: readonly number[]; readonly descent: readonly number[] };
}

declare module "../run.ts" {
  interface RunDetails {
    loop: Loop;
  }
}

export const SWITCHES = 16;

export const NO_LINEAR_RATE: Ending = {
  status: "uncertified",
  message: "With mu = 0 no method has a linear rate. Give the class a mu above 0.",
};

/** The algorithm as a controller, or what it lacks for that. */
function controllerOf({ type, values }: Algorithm, L: number): Controller | string {
  if (type === "controller") {
    const { A, B, C, D } = values as unknown as Controller;
    return atRest({ A, B, C, D }) ? { A, B, C, D } : `needs another controller: this one ${NO_REST}`;
  }
  const { step, momentum, restart } = values;
  const extrapolation = values.extrapolation === "momentum" ? momentum : values.extrapolation;
  if (
    typeof step === "number" &&
    typeof momentum === "number" &&
    typeof extrapolation === "number" &&
    restart === undefined
  ) {
    return twoStepController(step * L, momentum, extrapolation);
  }
  return "needs a controller, or a gradient or momentum method whose coefficients are the same at every step";
}

export const iqcRate = defineMethod({
  id: "iqc-rate",
  name: "IQC rate",
  family: "Proofs",
  idea: "Treat the method as a feedback loop, and prove it stable for every gradient that the class allows.",
  source: SOURCE,
  kind: "analysis",
  reads: ["class", "algorithm"],
  answer: "Rate $\\rho$",
  needs: [loneFunction],
  params: filterParams,
  phases: {
    accept: {
      line: "If the loop is stable at the rate $\\rho$, try a lower one",
      words: "The certificate passed the re-check.",
    },
    reject: { line: "If that cannot be shown, try a higher one", words: "No certificate passed the re-check." },
    switch: {
      line: "See what a sector allows",
      words:
        "The curvature flips between $L$ and $\\mu$ at every step. No convex function does that, but a sector allows it.",
      beats: 5,
    },
  },
  pseudocode: ({ memory }) => (memory > 0 ? { switch: null } : {}),
  metrics: {
    P: "the certificate's matrix, over the controller's state, the integrator and the filter, in units of L = 1",
    weights: "the constraint's weights, as given or as the solver chose them",
    verified: "whether the certificate held in exact arithmetic",
    switchingRate:
      "the growth in each step when the curvature is L and mu by turns, which no sector certificate can beat",
  },
  series: BISECTION_SERIES,
  stop: { iterations: Infinity, tolerance: 1e-6 },
  residual: "the bracket's width",
  tick: "step",
  defaults: (problem, given) => filterDefaults(problem.class.type, given),
  misfit(problem, _, __, algorithm) {
    const controller = algorithm ? controllerOf(algorithm, problem.class.L) : "needs an algorithm to analyse";
    return typeof controller === "string" && (problem.class.mu > 0 || !algorithm) ? controller : undefined;
  },
  *iterate(run, given) {
    if (run.problem.class.mu === 0) {
      yield started();
      return NO_LINEAR_RATE;
    }
    const warn = (message: string): void => run.warn(message);
    const functions = interpolable(run.problem.class, warn);
    const q = functions.mu / functions.L;
    const controller = controllerOf(run.algorithm as Algorithm, functions.L) as Controller;
    const question = { controller, class: functions, ...filterFor(functions.type, given, warn) };
    const search = new IqcSearch(question);
    const { bisection } = search;
    const growth = switchingRate(controller, q);
    const [own, descent] = [controller, twoStepController(2 / (1 + q), 0, 0)].map((each) =>
      question.memory === 0 ? switchingPath(each, q, SWITCHES) : [],
    );
    let verified = false;

    traceBisection(run, () => bisection);
    run.metrics = () => {
      const { certificate } = bisection;
      const total = certificate?.multipliers.reduce((sum, multiplier) => sum + multiplier, 0) ?? NaN;
      const weights =
        question.weights ?? certificate?.multipliers.slice(1).map((multiplier) => multiplier / total) ?? null;
      return { P: certificate ? energyOf(certificate) : null, weights, verified, switchingRate: growth };
    };
    run.details = () => ({
      loop: { controller, memory: question.memory, switching: own.length > 0 ? { own, descent } : undefined },
      ...(bisection.certificate && {
        proof: rateProof(question, bisection.certificate, verified),
        program: search.programFor(bisection.certificate),
      }),
    });
    yield started();
    yield* trialSteps(run, bisection.narrow(run.stop.tolerance), () => bisection);
    verified = bisection.certificate !== undefined && search.holdsExactly(bisection.certificate);
    for (let k = 1; k < own.length; k++)
      yield move("switch", () => ({ numbers: { k, y_k: own[k], "\\text{growth a step}": growth } }));

    if (bisection.certificate) {
      const check = verified ? "exact arithmetic" : "floating point";
      return {
        status: "certified",
        message: `The loop is stable at the rate ${numeral(bisection.rate, 7)}. The certificate held in ${check}.`,
      };
    }
    const why =
      question.memory === 0 && growth >= 1
        ? `When the curvature switches between L and mu, the error grows ${numeral(growth)} times a step.`
        : "That does not prove that the method diverges.";
    return { status: "uncertified", message: `This constraint proves no rate below 1. ${why}` };
  },
});
