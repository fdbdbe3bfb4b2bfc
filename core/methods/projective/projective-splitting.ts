import { combine, distance, norm, type Vector, zeros } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { once } from "../../once.ts";
import { termsOf } from "../../problems/by-terms.ts";
import { defineMethod } from "../method.ts";
import type { Run } from "../run.ts";
import { endingOf, hasTarget, outsideTheory } from "../splitting/endings.ts";
import { splitting, TERM_METRICS } from "../splitting/family.ts";
import { at } from "../splitting/params.ts";
import { busy, iteration, phase, started, type Steps as Yielded } from "../step.ts";
import type { Halves } from "./halves.ts";
import {
  defaults,
  halvesOfProblem,
  misfit,
  outsideRange,
  type ProjectiveValues,
  params,
  smoothnessOf,
  stepsAt,
} from "./params.ts";
import { graphsOf, type Pairs, sceneOf } from "./scenes.ts";
import { Separator, type Steps } from "./separator.ts";
import { Subproblem, solverFor } from "./solvers.ts";
import { couplingRoom, growth, leastWeight, relaxationLimit } from "./theory.ts";

const REFERENCE = { steps: 20_000, entries: 2e7, residual: 1e-12 };

function separatorOf(run: Run, halves: Halves, values: ProjectiveValues): Separator {
  const { g, f } = halves;
  const [first, second] = [new Subproblem(g.size), new Subproblem(f.size)];
  const tolerances = { ...values, L: g.plus ? smoothnessOf(g, run.problem, run.scope) : NaN };
  return new Separator(halves, first, second, [
    solverFor(values.firstSolver, g, first, run, tolerances),
    solverFor(values.secondSolver, f, second, run, tolerances),
  ]);
}

/** How far the start is from the end of a long plain run, which stands for a solution. */
function* distanceToSolution(separator: Separator, start: Vector, steps: Steps): Yielded<never, number> {
  const pair = start.slice();
  for (let k = 0; k < Math.min(REFERENCE.steps, REFERENCE.entries / pair.length); k++) {
    separator.separate(pair, steps, false);
    separator.project(pair, 1, pair);
    if (!(separator.residual > REFERENCE.residual)) break;
    yield busy;
  }
  return distance(pair, start);
}

export const projectiveSplitting = defineMethod({
  ...splitting,
  id: "projective-splitting",
  name: "Projective splitting",
  idea: "One rough proximal step on each term gives a hyperplane between the pair (z, w) and all solutions. Project onto it.",
  source: {
    authors: "Penton Machado",
    title: "An inertial projective splitting method for the sum of two maximal monotone operators",
  },
  params,
  tunings: {
    Parallel: { coupling: 0, inertia: 0, relaxation: 1 },
    Sequential: { coupling: 1, inertia: 0, relaxation: 1 },
    "Inertial (IR-PS)": { inertia: 0.5, relaxation: 0.3425 },
    "Its baseline (PS)": { inertia: 0, relaxation: 0.3425 },
  },
  stop: { iterations: 10_000, tolerance: 1e-8 },
  residual: "the residual",
  coverage: "proven to converge",
  relaxationShare: relaxationLimit,
  phases: {
    extrapolate: {
      line: "$(\\bar z, \\bar w) = p_k + \\eta (p_k - p_{k-1})$",
      words: "Inertia carries the pair on along its last move.",
    },
    first: {
      line: "$(x, b)$: a proximal step on $g$ from $\\bar z$",
      words: "It finds a point $x$, and a slope $b$ of the first term there.",
    },
    second: {
      line: "$(y, a)$: one on $f$ from $G\\bar z + \\alpha G(x - \\bar z)$",
      words: "It finds a point $y$, and a slope $a$ of the second term there.",
    },
    separate: {
      line: "$u = b + G^\\top a$, $v = y - Gx$",
      words: "The hyperplane with normal $(u, v)$ has the pair on one side, and every solution on the other.",
    },
    project: {
      line: "$p_{k+1} = (\\bar z, \\bar w) - \\beta \\gamma (u, v)$",
      words: "The pair moves $\\beta$ times the way to the hyperplane.",
    },
  },
  pseudocode: ({ inertia }) => (inertia === 0 ? { extrapolate: null } : {}),
  metrics: {
    residual: "the longer of the two parts of the hyperplane's normal",
    enlargement: "the error in the two slopes",
    dual: "w",
    ergodicResidual: "the residual of the weighted averages",
    relaxationLimit: "the relaxation below which convergence is proven, at the last inertia",
    innerIterations: "conjugate gradient steps and backtracking trials, in all",
    ...TERM_METRICS,
    bound: "with certify: the bound on ergodicResidual",
  },
  series: {
    ergodic: "the ergodic residual",
    ergodicBound: "its bound",
    pointwiseBound: "the bound on the least residual so far",
  },
  misfit,
  defaults,
  covered(values, _scope, problem) {
    const halves = halvesOfProblem(problem);
    const room = couplingRoom({ ...stepsAt(values, halves, 0), coupling: 0 }, values.relativeError, 0);
    const most = 2 * Math.sqrt(room / halves.squaredNorm());
    return { relaxation: [0, relaxationLimit(at(values.inertia, 0))], coupling: [-most, most] };
  },
  *iterate(run, values) {
    const { x, problem, scope } = run;
    const terms = termsOf(problem);
    const halves = halvesOfProblem(problem);
    const separator = separatorOf(run, halves, values);
    const { first, second, normal } = separator;
    const pairs: Pairs = {
      pair: zeros(normal.length),
      before: zeros(normal.length),
      ahead: zeros(normal.length),
      separator,
    };
    pairs.pair.set(x);
    pairs.pair.set(terms.dualStart, x.length);
    pairs.before.set(pairs.pair);
    const Ls = [halves.g, halves.f].map((half) => once(() => smoothnessOf(half, problem, scope)));
    const sum = zeros(normal.length);
    let [steps, inertia, weights, inner] = [stepsAt(values, halves, 0), at(values.inertia, 0), 0, 0];
    const ergodic = (): number => Math.max(norm(sum.subarray(0, x.length)), norm(sum.subarray(x.length))) / weights;
    function errorNow(): number {
      separator.separate(pairs.pair, steps, false);
      return Math.max(separator.residual, separator.enlargement);
    }

    const varies = [values.step, values.secondStep, values.coupling, values.inertia, values.relaxation].some(
      (each) => typeof each === "function",
    );
    const adapts = varies || [values.firstSolver, values.secondSolver].includes("backtracking");
    let outside = adapts ? undefined : outsideRange(values, halves, Ls, steps, 0);
    if (outside) run.warn(outsideTheory(outside, 0));
    if (values.certify && (adapts || outside)) run.warn("The bounds need constant parameters inside the proven range.");
    else if (values.certify) {
      const relaxation = at(values.relaxation, 0);
      const reach = Math.sqrt(growth(inertia, relaxation)) * (yield* distanceToSolution(separator, pairs.pair, steps));
      const least = leastWeight(steps, values.relativeError, halves.squaredNorm());
      run.series.ergodicBound = () => (2 * (1 + inertia) * reach) / weights;
      run.series.pointwiseBound = () => reach / least / Math.sqrt(relaxation * (2 - relaxation) * run.k);
    }
    run.persists = true;
    run.series.ergodic = ergodic;
    if (normal.length === 2) run.series.dual = () => pairs.pair[1];
    run.details = () => ({ graphs: normal.length === 2 ? graphsOf(halves) : undefined });
    run.metrics = () => {
      errorNow();
      return {
        ...run.problem.truth?.scores(x),
        residual: separator.residual,
        enlargement: separator.enlargement,
        dual: pairs.pair.subarray(x.length),
        ergodicResidual: ergodic(),
        relaxationLimit: relaxationLimit(inertia),
        innerIterations: inner,
        violation: terms.violation(x),
        setDistance: terms.apart(),
        bound: run.series.ergodicBound?.(),
      };
    };
    const [extrapolating, ...separating] = (["extrapolate", "first", "second", "separate"] as const).map((name) =>
      phase(name, () => sceneOf(name, pairs, halves)),
    );
    const projecting = iteration("project", () => sceneOf("project", pairs, halves));
    if (hasTarget(run)) run.violation = terms.violation(x);
    yield started();

    for (let k = 0; ; k++) {
      if (varies) [steps, inertia] = [stepsAt(values, halves, k), at(values.inertia, k)];
      if (!(steps.step > 0 && steps.secondStep > 0))
        return {
          status: "failed",
          message: `A step is ${numeral(Math.min(steps.step, steps.secondStep))} at k = ${k}, and must be above 0.`,
        };
      const { pair, before, ahead } = pairs;
      for (let i = 0; i < ahead.length; i++) ahead[i] = pair[i] + inertia * (pair[i] - before[i]);
      if (run.watched && inertia !== 0) yield extrapolating;
      separator.separate(ahead, steps, true);
      inner += first.inner + second.inner;
      if (adapts && !outside) {
        outside = outsideRange(values, halves, Ls, { ...steps, step: first.step, secondStep: second.step }, k);
        if (outside) run.warn(outsideTheory(outside, k));
      }
      if (run.watched) yield* separating;
      const weight = separator.project(ahead, at(values.relaxation, k), before);
      [pairs.pair, pairs.before] = [before, pair];
      weights += weight;
      combine(sum, 1, sum, weight, normal);
      x.set(before.subarray(0, x.length));
      if (hasTarget(run)) run.violation = terms.violation(x);
      run.residual = Math.max(separator.residual, separator.enlargement);
      const { tolerance } = run.stop;
      const passed = tolerance > 0 && run.residual <= tolerance && errorNow() <= tolerance;
      run.ending = endingOf(run, terms, norm(before), passed ? "the residual" : undefined);
      yield projecting;
    }
  },
});
