import { BISECTION_SERIES, Bisection, traceBisection, trialSteps } from "../../analysis/bisection.ts";
import { interpolable } from "../../analysis/interpolation.ts";
import { synthesisProof } from "../../analysis/iqc/account.ts";
import type { Controller } from "../../analysis/iqc/controller.ts";
import { type Filter, IqcSearch } from "../../analysis/iqc/rate.ts";
import { complete, recover } from "../../analysis/iqc/recovery.ts";
import { type Design, type SynthesisCertificate, synthesisProgram } from "../../analysis/iqc/synthesis.ts";
import { firstPassing } from "../../analysis/margin.ts";
import { numeral } from "../../numerals.ts";
import { numberParam } from "../../params.ts";
import type { FunctionClass } from "../../problems/function-classes.ts";
import { curvatureParams } from "../curvature-params.ts";
import { defineMethod } from "../method.ts";
import { loneFunction } from "../needs.ts";
import { busy, move, type Steps, started } from "../step.ts";
import { NO_LINEAR_RATE } from "./iqc-rate.ts";
import { controlLoop, loopFamily } from "./loop.ts";
import { filterDefaults, filterFor, filterParams, SOURCE } from "./params.ts";

const TOLERANCE = 1e-6;

/** Passes long work on as `busy` steps. */
function* busily<T>(work: Generator<unknown, T>): Steps<never, T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield busy;
  }
}

/** The best certifiable rate for a class, and then a controller that nearly has it. */
class Synthesis {
  readonly functions: FunctionClass;
  readonly design: Design;
  readonly bisection: Bisection<SynthesisCertificate>;
  found: { controller: Controller; verifiedRate: number } | undefined;

  constructor(given: FunctionClass, filter: Filter, warn: (message: string) => void) {
    this.functions = interpolable(given, warn);
    const { memory, weights = Array.from({ length: memory }, (_, j) => Number(j === 0)) } = filterFor(
      given.type,
      filter,
      warn,
    );
    this.design = { q: this.functions.mu / this.functions.L, weights };
    this.bisection = new Bisection(
      (rate) => {
        const { program, recheck } = synthesisProgram(this.design, rate);
        return firstPassing(program, recheck);
      },
      0,
      1,
    );
  }

  metrics(): Record<string, unknown> {
    return {
      controller: this.found ? { type: "controller", ...this.found.controller } : null,
      verifiedRate: this.found?.verifiedRate ?? null,
    };
  }

  /** The inequalities are singular at the best rate, so it backs off by `slack` of the way to 1, and ten times that if it must. */
  *findController(slack: number, tolerance: number): Steps<"complete" | "recover" | "verify", void> {
    const { design, functions } = this;
    const best = this.bisection.rate;
    for (let share = slack; share < 1 && best < 1; share *= 10) {
      const rate = best + share * (1 - best);
      const root = yield* busily(complete(design, rate));
      yield move("complete", () => ({ numbers: { "\\rho": best, "\\rho_d": rate } }));
      const recovered = root && (yield* busily(recover(design, rate, root)));
      if (!recovered) continue;
      const { controller, norm } = recovered;
      this.found = { controller, verifiedRate: rate };
      yield move("recover", () => ({
        numbers: { "\\rho_d": rate, "\\text{room below norm 1}": 1 - norm, D: controller.D },
      }));
      const again = new IqcSearch({ controller, class: functions, memory: design.weights.length, weights: undefined })
        .bisection;
      yield* busily(again.narrow(tolerance));
      const verifiedRate = Math.min(rate, again.upper);
      this.found = { controller, verifiedRate };
      yield move("verify", () => ({ numbers: { "\\rho": best, "\\text{its proved rate}": verifiedRate } }));
      return;
    }
  }
}

const shared = {
  id: "synthesis",
  name: "Synthesis",
  source: SOURCE,
  params: {
    ...filterParams,
    slack: numberParam({
      label: "Slack",
      help: "The share of the way from the best rate to 1 that is given up, so that a controller can be recovered.",
      above: 0,
      below: 1,
      default: 1e-3,
      range: [1e-5, 0.1],
      scale: "log",
      advanced: true,
    }),
    ...curvatureParams,
  },
  metrics: {
    controller: "the method that was found, as an algorithm of the type `controller`",
    verifiedRate: "the rate that is proved for that method",
  },
};

const NO_CONTROLLER = "No controller could be recovered: rounding is too large at this condition number.";

/** Designs for the problem's L and mu, and then runs the design. */
const designedRun = defineMethod({
  ...shared,
  ...loopFamily,
  idea: "Let a semidefinite program design the best linear method for this L and mu, and run it.",
  defaults: (_, given) => filterDefaults("smooth-convex", given),
  misfit: (_, __, { mu }) =>
    mu > 0 ? undefined : "needs a strongly convex objective; if this one is, give its mu above 0",
  *iterate(run, { memory, weights, slack }) {
    const { L, mu } = run.scope;
    const synthesis = new Synthesis({ type: "smooth-convex", L, mu }, { memory, weights }, (message) =>
      run.warn(message),
    );
    run.metrics = () => synthesis.metrics();
    yield* busily(synthesis.bisection.narrow(TOLERANCE));
    yield* busily(synthesis.findController(slack, TOLERANCE));
    if (!synthesis.found) return { status: "failed", message: NO_CONTROLLER };
    return yield* controlLoop(run, synthesis.found.controller);
  },
});

export const synthesis = defineMethod({
  ...shared,
  family: "Proofs",
  idea: "Find the best rate that can be certified for any linear method at all, and a method that has it.",
  kind: "analysis",
  alsoAs: [designedRun],
  reads: ["class"],
  answer: "Best certifiable rate $\\rho$",
  needs: [loneFunction],
  phases: {
    accept: {
      line: "If some controller has the rate $\\rho$, try a lower one",
      words: "The three inequalities passed the re-check.",
    },
    reject: { line: "If none has, try a higher one", words: "They could not be met." },
    complete: {
      line: "Back off to $\\rho_d$, and complete the loop's energy",
      words: "At the very best rate there is no room left to find a controller in.",
      beats: 6,
    },
    recover: {
      line: "Find the controller that shrinks it most",
      words: "One more semidefinite program. A norm below 1 proves the rate $\\rho_d$.",
      beats: 6,
    },
    verify: {
      line: "Analyse that controller afresh",
      words: "The method is put to the ordinary test, as if nothing were known of it.",
      beats: 6,
    },
  },
  series: BISECTION_SERIES,
  stop: { iterations: Infinity, tolerance: TOLERANCE },
  residual: "the bracket's width",
  tick: "step",
  defaults: (problem, given) => filterDefaults(problem.class.type, given),
  *iterate(run, { memory, weights, slack, L, mu }) {
    if (L !== undefined || mu !== undefined) run.warn("In a question, L and mu are those of the class.");
    if (run.problem.class.mu === 0) {
      yield started();
      return NO_LINEAR_RATE;
    }
    const work = new Synthesis(run.problem.class, { memory, weights }, (message) => run.warn(message));
    const { bisection, design, functions } = work;
    traceBisection(run, () => bisection);
    run.metrics = () => work.metrics();
    run.details = () => ({
      ...(work.found && { loop: { controller: work.found.controller, memory: design.weights.length } }),
      ...(bisection.certificate && {
        proof: synthesisProof(functions, design, bisection.certificate, work.found),
        program: synthesisProgram(design, bisection.rate).program,
      }),
    });
    yield started();
    yield* trialSteps(run, bisection.narrow(run.stop.tolerance), () => bisection);
    if (!bisection.certificate)
      return {
        status: "uncertified",
        message: "No rate below 1 could be told from rounding at this condition number.",
      };
    yield* work.findController(slack, run.stop.tolerance);
    if (!work.found) run.warn(NO_CONTROLLER);
    const found = work.found ? ` The method that was found has the rate ${numeral(work.found.verifiedRate, 7)}.` : "";
    return {
      status: "certified",
      message: `The best rate that this constraint can certify for a linear method is ${numeral(bisection.rate, 7)}.${found}`,
    };
  },
});
