/** Drori and Teboulle's worst case, made exact by the interpolation conditions of Taylor, Hendrickx and Glineur. */

import { argumentOf, proofOf } from "../../analysis/estimation/account.ts";
import { type Adversary, recoverAdversary } from "../../analysis/estimation/adversary.ts";
import { type Model, scalesOf, tightExtent, tightModel } from "../../analysis/estimation/model.ts";
import {
  isClassical,
  type Question,
  recedes,
  stepTable,
  unitsOf,
  unrolled,
} from "../../analysis/estimation/question.ts";
import { type Relaxed, relaxedExtent, searchRelaxed } from "../../analysis/estimation/relaxed.ts";
import { type Failure, type Search, SLACK, type Solved, searchGram } from "../../analysis/estimation/search.ts";
import { interpolable } from "../../analysis/interpolation.ts";
import { counted } from "../../numerals.ts";
import { flagParam } from "../../params.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { Algorithm } from "../algorithm.ts";
import { defineMethod } from "../method.ts";
import { type Ending, move, uncertified } from "../step.ts";
import {
  adversaryMetrics,
  analysisFamily,
  begin,
  judgeAdversary,
  refuseExcess,
  replaying,
  requireHorizon,
  SOLVE_BEATS,
  STALLED,
  warnOfSlack,
  worstCaseEnding,
} from "./analysis.ts";
import { lackOf, recurrenceOf, rowsOf } from "./recurrences.ts";

/** Up to this many steps, a shorter proof is found in a few hundredths of a second. */
const MOST_SHORTENED = 20;

const OUT_OF_RANGE = uncertified(
  "The iterates grow or shrink past what floating point can hold, or a coefficient is not finite. Ask about fewer steps.",
);

export function questionOf(problem: AnalysisProblem, algorithm: Algorithm): Question {
  const { measure, initial, iterate } = problem;
  const { L, mu } = interpolable(problem.class, () => {});
  const horizon = requireHorizon(rowsOf(algorithm)?.length ?? problem.horizon);
  return { recurrence: recurrenceOf(algorithm, L, horizon), q: mu / L, measure, initial, iterate };
}

export function* searchTight(question: Question): Search<(Solved & { model: Model }) | Ending> {
  if (recedes(question) && question.measure === "distance")
    return uncertified("There is no bound: with mu = 0, a start of nearly the least value can be any distance away.");
  const model = yield* tightModel(question);
  const scales = scalesOf(question, model);
  if (!scales) return OUT_OF_RANGE;
  // Each gradient is bounded by those before it, so a ray that the solver sees here is only a very large worst case.
  const found = yield* searchGram(model, scales);
  return typeof found === "string" ? STALLED : { ...found, model };
}

function* searchLoose({ recurrence }: Question): Search<Relaxed | Ending> {
  const points = unrolled(recurrence);
  if (!points.every((point) => point.every(Number.isFinite))) return OUT_OF_RANGE;
  const found: Relaxed | Failure = yield* searchRelaxed(points);
  if (found === "unbounded")
    return uncertified(
      "The relaxation gives no bound for these steps. The tight worst case is finite: turn Relaxed off.",
    );
  return found === "stalled" ? STALLED : found;
}

/** The tight multipliers spread over nearly every pair. Where the relaxation proves as much, its few make the better proof. */
function shortest(question: Question, tight: Relaxed): Relaxed {
  if (!isClassical(question) || question.recurrence.steps > MOST_SHORTENED) return tight;
  const search = searchLoose(question);
  let step = search.next();
  while (!step.done) step = search.next();
  const found = step.value;
  return "model" in found && found.certificate.bound <= (1 + SLACK.aim) * tight.certificate.bound ? found : tight;
}

/** What it declares on any class. */
export const worstCaseFamily = {
  ...analysisFamily,
  id: "performance-estimation",
  name: "Worst case",
  idea: "Find the function of the class on which the method does worst in N steps, and prove that none is worse.",
  reads: ["class", "algorithm", "horizon", "measure", "initial", "iterate", "radius"],
  phases: {
    unroll: {
      line: "Write each point as $x_0 - \\sum_k W_{ik}\\, g_k$",
      words: "The function matters only through its values and gradients at these points, so they become the unknowns.",
    },
    solve: {
      line: "Maximise the error over all samples that fit the class",
      words: "The solver closes in from both sides: a bad function from below, and a proof from above.",
      beats: SOLVE_BEATS,
    },
    factor: {
      line: "Factor the Gram matrix into points and gradients",
      words: "The inner products become vectors again, and a function of the class is drawn through them.",
    },
    replay: {
      line: "Run the method on that function",
      words: "This is an ordinary run, so it owes nothing to the solver.",
      beats: 1.5,
    },
  },
  metrics: {
    dimension: "the number of variables of the worst function",
    lowerBound: "the measure when the method is run on that function",
    worstCase: "that function and its start, as a problem to run",
  },
} as const;

export const performanceEstimation = defineMethod({
  ...worstCaseFamily,
  params: {
    relaxed: flagParam({
      label: "Relaxed",
      help: "Keep only the paper's 2N + 1 inequalities. It is much quicker, may be loose, and finds no function.",
      default: false,
    }),
  },
  misfit(problem, _, __, algorithm) {
    if (!algorithm) return "needs an algorithm to analyse";
    if (problem.class.type !== "smooth-convex") return "needs the smooth and convex class";
    const lack = lackOf(algorithm);
    return lack && `needs ${lack}`;
  },
  // The refusals are here because `misfit` is also asked of questions that have no run of this method.
  defaults(problem, { relaxed }, _, algorithm) {
    const question = questionOf(problem, algorithm as Algorithm);
    const { steps } = question.recurrence;
    const extent = relaxed && isClassical(question) ? relaxedExtent(steps, false) : tightExtent(question);
    refuseExcess(rowsOf(algorithm) ? "problem.algorithm.rows" : "problem.horizon", steps, extent);
    return {};
  },
  *iterate(run, values) {
    const { problem } = run;
    const question = questionOf(problem, run.algorithm as Algorithm);
    const { steps } = question.recurrence;
    const { L, mu } = interpolable(problem.class, (message) => run.warn(message));
    const { answer, length } = unitsOf(problem);
    const relaxed = values.relaxed && isClassical(question);
    if (values.relaxed && !relaxed)
      run.warn(
        "The relaxation covers only the last f - f* from a distance, with mu = 0. The tight problem was solved.",
      );
    if (rowsOf(run.algorithm) && (problem.horizon ?? steps) !== steps)
      run.warn(`The table has ${counted(steps, "row")}, so that is the number of steps, and not ${problem.horizon}.`);

    const table = () => ({ stepTable: stepTable(question.recurrence) });
    run.details = table;
    const show = yield* begin(run, answer);
    yield move("unroll", () => ({ numbers: { N: steps } }));
    const found = yield* show<Relaxed | (Solved & Relaxed) | Ending>(
      relaxed ? searchLoose(question) : searchTight(question),
    );
    if ("status" in found) return found;
    const bound = answer * found.certificate.bound;
    if (!(bound > 0 && bound < Infinity)) return OUT_OF_RANGE;

    let adversary: Adversary | undefined;
    if ("instance" in found && !recedes(question))
      adversary = yield* show(recoverAdversary(question, found.model, found, { L, mu, length }, bound));
    const contradiction = judgeAdversary(run, adversary, bound);
    if (contradiction) return contradiction;
    warnOfSlack(run, found);
    run.value = bound;
    run.metrics = () => adversaryMetrics(adversary);
    run.details = () => {
      const { model, certificate } = relaxed ? found : shortest(question, found);
      return {
        ...table(),
        proof: proofOf(question, model, certificate),
        argument: argumentOf(question, model, certificate),
        program: found.program,
        adversary,
      };
    };
    yield* replaying(adversary, bound, "factor");
    return worstCaseEnding(question, steps, bound, adversary);
  },
});
