/** The worst cases of alternating projections and of separating hyperplanes, on the class `feasibility`. */
import { gramExtent } from "../../analysis/estimation/gram.ts";
import { texNumber } from "../../analysis/proof.ts";
import { Bracket } from "../../analysis/sets/bracket.ts";
import { escapeOf, type Walk } from "../../analysis/sets/hyperplanes.ts";
import { bracketProjections, type ProjectionRun } from "../../analysis/sets/projections.ts";
import { norm } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { ClassSpec } from "../../problems/function-classes.ts";
import { type SetClass, widestOf } from "../../problems/set-classes.ts";
import { ExperimentError } from "../../refusal.ts";
import type { Algorithm } from "../algorithm.ts";
import { refuseExcess, requireHorizon, STALLED } from "../estimation/analysis.ts";
import { defineMethod } from "../method.ts";
import { iteration, move, type Steps, started } from "../step.ts";
import { drawProjections, drawWalk } from "./drawings.ts";
import { asksOf, bracketFamily, CHECK, effortOf, runBracket, unseen, usualNodes, whenOf } from "./family.ts";
import { type StepRule, stepsOf } from "./steps.ts";

const depthOf = ({ classSpec }: AnalysisProblem): number =>
  (classSpec as Extract<ClassSpec, { type: "feasibility" }>).depth ?? 0;

export const projectionWorstCase = defineMethod({
  ...bracketFamily,
  form: "of alternating projections",
  idea: "Bracket how far alternating projections can end from two sets that share a ball.",
  reads: ["class", "algorithm", "horizon", "radius"],
  answers: (problem) => asksOf(problem, "feasibility") && problem.algorithm?.type !== "separating-hyperplane",
  misfit({ terms, measure, otherMeasure }, _, __, algorithm) {
    if (algorithm?.type !== "alternating-projections")
      return "needs alternating projections or separating hyperplanes as the algorithm";
    const { diameter, strongConvexity } = terms.C as SetClass;
    if (diameter < Infinity || strongConvexity > 0)
      return "cannot use a diameter or strong convexity for alternating projections; leave them out";
    return measure === "gradient-norm" || otherMeasure
      ? 'takes "distance" as the measure of alternating projections'
      : undefined;
  },
  defaults(problem) {
    const steps = requireHorizon(problem.horizon);
    if (steps === 0)
      throw new ExperimentError("problem.horizon", "there is no projection to ask about; give 1 step or more");
    if (depthOf(problem) >= problem.radius)
      throw new ExperimentError(
        "problem.class.depth",
        `must be below the radius (${numeral(problem.radius)}), or the start is already in both sets`,
      );
    refuseExcess("problem.horizon", steps, gramExtent(2 * steps + 2, 2 * (steps + 2) ** 2, 4));
    return usualNodes(Math.ceil(steps / 2));
  },
  iterate(run, values) {
    const { horizon: steps = 1, radius, terms } = run.problem;
    const depth = depthOf(run.problem);
    const question = { steps, depth: depth / radius, smooth: (terms.C as SetClass).smoothness < Infinity };
    const bracket = new Bracket<ProjectionRun>();
    const problemOf = ({ sets, path }: ProjectionRun) => ({
      kind: "feasibility",
      sets: sets.map(({ A, b }) => ({ type: "polytope", A, b: b.map((entry) => radius * entry) })),
      start: path[0].map((entry) => radius * entry),
    });
    return runBracket(run, bracket, bracketProjections(question, bracket, effortOf(run, values)), {
      unit: radius ** 2,
      measure: `${whenOf("last", steps)}, the squared distance to the intersection`,
      relaxation:
        "No projection moves away from the shared ball, which gives $(R - \\delta)^2$. Each normal $u$ at a point $p$ has $\\langle u, q - p\\rangle + \\delta \\|u\\| \\le 0$, and for $\\|u\\|$ in $[a, b]$ the length is at least $(\\|u\\|^2 + ab)/(a + b)$.",
      metrics: (witness) => ({ worstCase: witness && problemOf(witness) }),
      draw: (witness) => drawProjections(witness, radius, depth),
    });
  },
});

/** Relative. A start must be this much too near before it counts as sure to succeed. */
const CLEAR = 1e-6;
/** Relative. A walk that starts within this of the radius is taken to start on it. */
const ON_THE_RIM = 1e-5;

/** The radius of the ball that every set of the class holds, and the steps in units of it. */
function walkOf(problem: AnalysisProblem, { values }: Algorithm): { ball: number; steps: number[] } {
  const set = problem.terms.C as SetClass;
  widestOf(set, depthOf(problem), "problem.class");
  const ball = Math.max(depthOf(problem), 1 / set.smoothness);
  if (ball === 0)
    throw new ExperimentError(
      "problem.class.depth",
      "a set with no depth and no smoothness may have no interior to stop in; give either",
    );
  const steps = stepsOf((values.step as StepRule | undefined) ?? ball, problem.horizon).map((step) => step / ball);
  refuseExcess("problem.horizon", steps.length, gramExtent(steps.length + 2, 3 * steps.length, steps.length));
  return { ball, steps };
}

export const hyperplaneWorstCase = defineMethod({
  ...bracketFamily,
  form: "of separating hyperplanes",
  idea: "Find how long an oracle can keep the separating hyperplane method out of a set.",
  answer: "Worst case",
  reads: ["class", "algorithm", "horizon", "measure", "radius"],
  measures: { "stopping-time": "Steps until it stops", "escape-radius": "Least radius that can fail" },
  params: {},
  residual: undefined,
  metrics: { ...bracketFamily.metrics, guarantee: "the steps of Theorem 4.1, which are enough with the default step" },
  phases: {
    solve: {
      line: "Find the nearest start from which $x_0, \\dots, x_N$ can all fail",
      words: "A ball is always a worst set, so one small convex program is exact.",
    },
    replay: { ...bracketFamily.phases.replay, beats: 1 },
  },
  answers: (problem) => asksOf(problem, "feasibility") && problem.algorithm?.type === "separating-hyperplane",
  misfit: ({ measure }) =>
    measure === "function-gap"
      ? undefined
      : 'takes "stopping-time" or "escape-radius" as the measure of separating hyperplanes',
  defaults: (problem, _, __, algorithm) => walkOf(problem, algorithm as Algorithm) && {},
  *iterate(run) {
    const { radius, otherMeasure } = run.problem;
    const { ball, steps } = walkOf(run.problem, run.algorithm as Algorithm);
    const offset = ball - depthOf(run.problem);
    const timed = otherMeasure !== "escape-radius";
    const record = new Bracket<never>();
    let [lower, upper, claim] = [0, NaN, ""];
    let walk: Walk | undefined;
    run.value = 0;
    run.series.lower = () => lower;
    run.series.upper = () => upper;
    const guarantee = Math.floor(((radius + offset) / ball) ** 2 + 1e-9);
    run.metrics = () => ({
      lowerBound: lower,
      upperBound: upper,
      gap: lower === upper ? 0 : 1 - lower / upper,
      nodes: record.nodes,
      guarantee,
    });
    const words = `Every set of the class holds a ball of radius $${texNumber(ball)}$. About its centre, a point fails only if $\\langle n_k, x_k\\rangle$ is at least that radius. With $\\|n_k\\| = 1$, multipliers add these conditions up to a least $\\|x_0\\|^2$.`;
    run.details = () => ({
      drawing: walk && drawWalk(walk, ball),
      proof: claim
        ? {
            claim,
            steps: [{ words }],
            check: CHECK,
            exact: false,
            certificate: { ball, steps, programs: record.certificates },
          }
        : undefined,
    });
    yield started();

    function* solve(count: number): Steps<never, { proved: number; reached: number; walk?: Walk } | undefined> {
      const found = yield* unseen(escapeOf(steps.slice(0, count), record));
      record.nodes++;
      return (
        found && {
          walk: found.walk,
          proved: ball * found.proved - offset,
          reached: found.walk ? ball * norm(found.walk.points[0]) - offset : NaN,
        }
      );
    }

    for (let [low, high] = [timed ? 0 : steps.length, steps.length]; low <= high; ) {
      const count = Math.floor((low + high) / 2);
      const found = yield* solve(count);
      if (!found) return STALLED;
      if (!timed) [lower, upper, walk, low] = [found.proved, found.reached, found.walk, count + 1];
      else if (found.proved > radius * (1 + CLEAR)) [upper, high] = [count, count - 1];
      else {
        low = count + 1;
        if (found.reached <= radius * (1 + ON_THE_RIM)) [lower, walk] = [low, found.walk];
      }
      run.value = lower;
      yield iteration("solve", () => ({ numbers: { N: count, "\\text{escape radius}": found.proved } }));
    }
    if (!timed)
      claim = `From a start nearer than ${numeral(lower, 6)}, the method stops within ${counted(steps.length, "step")}.`;
    else if (upper >= 0) claim = `The method stops within ${counted(upper, "step")} on every set of the class.`;
    for (const k of walk?.points.keys() ?? []) yield move("replay", () => ({ numbers: { k } }));
    if (!claim)
      return {
        status: "uncertified",
        message: `The method need not have stopped after ${counted(steps.length, "step")}. Ask about more.`,
      };
    return upper - lower <= 1e-3 * upper
      ? {
          status: "certified",
          message: `${claim} ${timed ? "One walk takes that many." : "From that far, one walk fails throughout."}`,
        }
      : { status: "uncertified", message: `${claim} No walk was found that shows this to be tight.` };
  },
});
