import { gramExtent } from "../../analysis/estimation/gram.ts";
import { Bracket } from "../../analysis/sets/bracket.ts";
import { bracketEpismooth, type EpismoothRun, namedRuns } from "../../analysis/sets/epismooth.ts";
import type { EpismoothQuestion } from "../../analysis/sets/epismooth-model.ts";
import { numeral } from "../../numerals.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import { ExperimentError } from "../../refusal.ts";
import type { Algorithm } from "../algorithm.ts";
import { refuseExcess } from "../estimation/analysis.ts";
import { defineMethod } from "../method.ts";
import { drawEpismooth } from "./drawings.ts";
import { asksOf, bracketFamily, effortOf, runBracket, usualNodes, whenOf } from "./family.ts";
import { rowsWithin, type StepRule, stepsOf } from "./steps.ts";

function questionOf(
  { class: { L }, radius, horizon, iterate }: AnalysisProblem,
  { values }: Algorithm,
): EpismoothQuestion {
  if (L * radius > 1 + 1e-12) {
    const reason = `is ${numeral(radius)}, but an epismooth function need only be finite within 1/L = ${numeral(1 / L)} of its minimiser`;
    throw new ExperimentError("problem.radius", reason);
  }
  const rows = values.rows
    ? rowsWithin(values.rows as number[][], horizon, "rows")
    : stepsOf(values.step as StepRule, horizon).map((step, k) => [...new Array(k).fill(0), step * L]);
  const count = rows.length + 2;
  refuseExcess("problem.horizon", rows.length, gramExtent(count, 2 * count ** 2, count));
  return { rows, radius: Math.min(1, L * radius), iterate };
}

export const epismoothWorstCase = defineMethod({
  ...bracketFamily,
  form: "on epismooth functions",
  idea: "Bracket the worst case over all functions whose epigraph is a smooth set.",
  reads: ["class", "algorithm", "horizon", "iterate", "radius"],
  metrics: {
    ...bracketFamily.metrics,
    ballPen: "the measure on the ball-pen function",
    ballHuber: "the measure on the ball-Huber function",
    localConstant: "lowerBound/(L R^2), which tends to the smooth worst case as R shrinks",
  },
  answers: (problem) => asksOf(problem, "epismooth"),
  misfit({ measure, initial }, _, __, algorithm) {
    if (algorithm?.type !== "epismooth-gradient")
      return "needs the epismooth gradient method as the algorithm, on this class";
    return measure === "function-gap" && initial === "distance"
      ? undefined
      : "can only measure f - f* from a bounded distance, on this class";
  },
  defaults: (problem, _, __, algorithm) => usualNodes(questionOf(problem, algorithm as Algorithm).rows.length),
  *iterate(run, values) {
    const question = questionOf(run.problem, run.algorithm as Algorithm);
    const { L } = run.problem.class;
    const unit = question.radius ** 2 / L;
    const bracket = new Bracket<EpismoothRun>();
    const [ballPen, ballHuber] = namedRuns(question).map(({ reached }) => unit * reached);
    const problemOf = ({ objective, iterates }: EpismoothRun) => ({
      kind: "minimize",
      objective: { ...objective, heights: objective.heights.map((height) => height / L), L },
      start: iterates[0].map((entry) => entry / L),
    });
    const ending = yield* runBracket(run, bracket, bracketEpismooth(question, bracket, effortOf(run, values)), {
      unit,
      measure: `${whenOf(question.iterate, question.rows.length)}, f - f*`,
      relaxation:
        "The conditions are $\\langle b_k, y_l - y_k\\rangle \\le \\tau_k (\\varphi_l - \\varphi_k)$ with $\\|b_k\\|^2 = 1 - \\tau_k^2$. On a box of the $\\tau_k$ and $\\varphi_k$, each product is relaxed by McCormick's planes, and each square by its chord and three tangents.",
      metrics: (witness) => ({
        ballPen,
        ballHuber,
        localConstant: bracket.lower,
        worstCase: witness && problemOf(witness),
      }),
      draw: (witness) => drawEpismooth(witness, L),
    });
    if (bracket.upper === Infinity)
      run.warn("An iterate may go farther than 1/L from the minimiser, where f can be infinite.");
    return ending;
  },
});
