/** Taylor, Van Scoy and Lessard, "Lyapunov Functions for First-Order Methods: Tight Automated Convergence Guarantees". */
import { BISECTION_SERIES, type Trials, traceBisection, trialSteps } from "../../analysis/bisection.ts";
import { interpolable } from "../../analysis/interpolation.ts";
import { accountOf } from "../../analysis/lyapunov/account.ts";
import { degreeOf, extentOf, periodOf, type Scheme } from "../../analysis/lyapunov/scheme.ts";
import { RATE_TOLERANCE, RateSearch } from "../../analysis/lyapunov/search.ts";
import { counted, numeral } from "../../numerals.ts";
import { flagParam, numberParam, optional } from "../../params.ts";
import { ExperimentError } from "../../refusal.ts";
import { excessOf } from "../../sdp/program.ts";
import type { Algorithm } from "../algorithm.ts";
import { defineMethod } from "../method.ts";
import { loneFunction } from "../needs.ts";
import { type Ending, started } from "../step.ts";
import { twoStepMethods } from "../two-step/index.ts";
import { remembers, type SchemeValues, schemeOf } from "../two-step/scheme.ts";
import { multistepAlgorithm, multistepScheme } from "./lyapunov-multistep.ts";

/** The search for the best period gives up after this many in a row that the tolerance cannot tell from the best. */
const MOST_TIES = 3;

function refuseExcess(field: string, degree: number, period: number): void {
  const excess = excessOf(extentOf(degree, period));
  if (excess) throw new ExperimentError(`problem.algorithm.${field}`, excess);
}

/** The algorithm's scheme, or what the analysis needs of it. `period` stands in for a best period. */
function schemeFor({ type, values }: Algorithm, period = 1): Scheme | string {
  if (type === multistepAlgorithm.type) {
    const scheme = multistepScheme(values);
    refuseExcess("iterateWeights", degreeOf(scheme), 1);
    return scheme;
  }
  if (!twoStepMethods.some(({ id }) => id === type)) return "gradient descent, a momentum method or a multistep method";
  const restart = values.restart === "best" ? period : (values.restart as number | undefined);
  if (restart && remembers(values as SchemeValues)) refuseExcess("restart", 0, restart);
  return schemeOf(values as SchemeValues, restart);
}

function verdictOn({ bisection, quadraticRate, question, verified }: RateSearch, asked: number | undefined): Ending {
  const { rate } = bisection;
  if (rate < 1) {
    const { scheme } = question;
    const restarts = scheme.type === "restart" ? `, with a restart every ${counted(periodOf(scheme), "step")}` : "";
    const check = verified ? "exact arithmetic" : "floating point";
    const message = `The error shrinks at the rate ${numeral(rate, 7)} on every function of the class${restarts}. The certificate held in ${check}.`;
    return { status: "certified", message };
  }
  const lack =
    asked !== undefined && asked < 1
      ? `No Lyapunov function of this form has the rate ${numeral(asked, 7)}.`
      : rate >= 1 && asked !== undefined
        ? `The rate ${numeral(asked, 7)} holds, but only one below 1 proves convergence.`
        : "No Lyapunov function of this form has a rate below 1.";
  const cause =
    quadraticRate >= Math.min(1, asked ?? 1)
      ? ` A quadratic of the class already has the rate ${numeral(quadraticRate, 6)}.`
      : asked === undefined
        ? " That does not prove that the method diverges."
        : "";
  return { status: "uncertified", message: lack + cause };
}

export const lyapunovRate = defineMethod({
  id: "lyapunov-rate",
  name: "Lyapunov rate",
  family: "Proofs",
  idea: "Find the quadratic energy that falls fastest along the method, on every function of the class.",
  source: {
    authors: "Taylor, Van Scoy, Lessard",
    title: "Lyapunov Functions for First-Order Methods: Tight Automated Convergence Guarantees",
  },
  kind: "analysis",
  reads: ["class", "algorithm"],
  answer: "Rate $\\rho$",
  needs: [loneFunction],
  params: {
    restricted: flagParam({
      label: "Restricted",
      help: "Whether P and p must be positive themselves, which gives a smaller family of energies.",
      default: false,
    }),
    rate: optional(
      numberParam({
        label: "Test only",
        symbol: "\\rho",
        help: "The one rate to test. Left out, the least rate is searched for.",
        above: 0,
        range: [0.01, 1],
        advanced: true,
      }),
    ),
  },
  phases: {
    accept: {
      line: "If some $V \\ge 0$ has $V_{k+1} \\le \\rho^2 V_k$, try a lower $\\rho$",
      words: "The solver's $V$ passed the re-check.",
    },
    reject: { line: "If none has, try a higher $\\rho$", words: "No $V$ passed the re-check." },
  },
  metrics: {
    P: "V's matrix, over the iterates and then the gradients, newest first, in units of L = 1",
    p: "V's weights on the function values, newest first",
    verified: "whether the certificate held in exact arithmetic",
    quadraticRate: "the slowest rate on a quadratic of the class, which no certificate can beat; null for a search",
    restart: "the restart period that was used",
  },
  series: { ...BISECTION_SERIES, period: "the restart period being tried" },
  stop: { iterations: Infinity, tolerance: RATE_TOLERANCE },
  residual: "the bracket's width",
  tick: "trial",
  misfit(problem, _, __, algorithm) {
    if (!algorithm) return "needs an algorithm to analyse";
    if (problem.class.type !== "smooth-convex") return "needs the smooth and convex class, because V holds values of f";
    const scheme = schemeFor(algorithm);
    // With mu = 0 the answer is the same whatever the tuning, and it is an answer.
    return typeof scheme === "string" && problem.class.mu > 0 ? `needs ${scheme}` : undefined;
  },
  *iterate(run, { restricted, rate: asked }) {
    const algorithm = run.algorithm as Algorithm;
    if (run.problem.class.mu === 0) {
      run.metrics = () => ({ verified: false });
      yield started();
      return {
        status: "uncertified",
        message: "With mu = 0 no method has a linear rate. Give the class a mu above 0.",
      };
    }
    const functions = interpolable(run.problem.class, (message) => run.warn(message));
    const searchWith = (period: number): RateSearch =>
      new RateSearch({ scheme: schemeFor(algorithm, period) as Scheme, class: functions, restricted });
    let best = searchWith(1);
    let current = best;

    function* settle(search: RateSearch): Trials {
      if (asked === undefined) yield* search.narrow(run.stop.tolerance);
      else yield* search.bisection.test(asked);
    }

    /** Raises the period until the rate worsens or, for one given rate, until that holds or a quadratic worsens. */
    function* lengthen(): Trials {
      const standing = ({ bisection, quadraticRate }: RateSearch): number =>
        asked === undefined ? bisection.upper : bisection.certificate ? 0 : quadraticRate;
      for (let period = 2, ties = 0; ties < MOST_TIES && standing(best) > 0; period++) {
        if (excessOf(extentOf(0, period))) return run.warn("Longer periods were not tried: they need over 1 GB.");
        current = searchWith(period);
        yield* settle(current);
        if (standing(current) > standing(best)) return;
        if (standing(current) === standing(best)) ties++;
        else [best, ties] = [current, 0];
      }
    }

    function* trials(): Trials {
      yield* settle(best);
      if (algorithm.values.restart === "best" && best.question.scheme.type === "restart") yield* lengthen();
      yield* best.verify();
    }

    function bracket(): Pick<RateSearch["bisection"], "lower" | "upper" | "trials" | "rate"> {
      const { lower, upper, trials } = current.bisection;
      return { lower, upper, trials, rate: best.bisection.rate };
    }

    traceBisection(run, bracket);
    run.series.period = () => periodOf(current.question.scheme);
    run.metrics = () => ({
      P: best.bisection.certificate?.P ?? null,
      p: best.bisection.certificate?.p ?? null,
      verified: best.verified,
      quadraticRate: best.quadraticRate,
      restart:
        algorithm.values.restart === "best" ? periodOf(best.question.scheme) : (algorithm.values.restart ?? null),
    });
    run.details = () => accountOf(best);
    yield started();
    yield* trialSteps(run, trials(), bracket);
    return verdictOn(best, asked);
  },
});
