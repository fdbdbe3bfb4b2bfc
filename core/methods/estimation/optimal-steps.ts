/** Section 5 of Drori and Teboulle: with the steps as unknowns too, one convex program gives the best method. */
import { argumentOf, proofOf } from "../../analysis/estimation/account.ts";
import { isClassical, type Question, unitsOf } from "../../analysis/estimation/question.ts";
import { relaxedExtent, searchSteps } from "../../analysis/estimation/relaxed.ts";
import { zeros } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { Algorithm } from "../algorithm.ts";
import { defineMethod } from "../method.ts";
import { move } from "../step.ts";
import { analysisFamily, begin, refuseExcess, requireHorizon, SOLVE_BEATS, STALLED, warnOfSlack } from "./analysis.ts";
import { rowsOf, tableRecurrence } from "./recurrences.ts";

const horizonOf = ({ horizon }: AnalysisProblem, algorithm: Algorithm | undefined): number =>
  requireHorizon(horizon ?? rowsOf(algorithm)?.length);

export const optimalSteps = defineMethod({
  ...analysisFamily,
  id: "optimal-steps",
  name: "Optimal steps",
  idea: "Find the table of steps whose worst case after N steps is the least.",
  reads: ["class", "horizon", "measure", "initial", "iterate", "radius"],
  params: {},
  phases: {
    solve: {
      line: "Minimise the bound over the proof and the steps together",
      words: "The products of weights and steps are unknowns of their own, which makes the problem convex.",
      beats: SOLVE_BEATS,
    },
    recover: {
      line: "Divide the weights out, to get the steps $h_{ik}$",
      words: "The proof is then checked against this very table.",
    },
  },
  metrics: {
    rows: "the best table of steps, as `fixed-step` takes it",
    lowerBound: "the least worst case that a table can have",
    upperBound: "the worst case of this table",
    gap: "1 - lowerBound/upperBound, which is 0 for a convex program",
    nodes: "the nodes of a search, of which a convex program needs none",
  },
  misfit(problem, _, __, algorithm) {
    if (algorithm && algorithm.type !== "fixed-step")
      return "designs a whole table of steps, so the algorithm must be a table of steps or be left out";
    return problem.class.type === "smooth-convex" && isClassical({ ...problem, q: problem.class.mu })
      ? undefined
      : "can only minimise the last f - f* from a bounded distance, on smooth convex functions with mu = 0";
  },
  defaults(problem, _, __, algorithm) {
    const steps = horizonOf(problem, algorithm);
    refuseExcess("problem.horizon", steps, relaxedExtent(steps, true));
    return {};
  },
  *iterate(run) {
    const { measure, initial, iterate } = run.problem;
    const steps = horizonOf(run.problem, run.algorithm);
    const { answer } = unitsOf(run.problem);
    run.x = zeros((steps * (steps + 1)) / 2);
    const show = yield* begin(run, answer);
    const found = yield* show(searchSteps(steps));
    if (typeof found === "string") return STALLED;
    warnOfSlack(run, found);
    const { rows, model, certificate, program } = found;
    const question: Question = { recurrence: tableRecurrence(rows), q: 0, measure, initial, iterate };
    const bound = answer * certificate.bound;
    run.value = bound;
    run.x.set(rows.flat());
    run.metrics = () => ({ rows, lowerBound: bound, upperBound: bound, gap: 0, nodes: 0 });
    run.details = () => ({
      proof: proofOf(question, model, certificate),
      argument: argumentOf(question, model, certificate),
      stepTable: rows,
      program,
    });
    yield move("recover", () => ({ numbers: { N: steps, "\\text{bound}": bound } }));
    return {
      status: "certified",
      message: `The best table of ${counted(steps, "step")} leaves f - f* at most ${numeral(bound, 6)} on every function of the class.`,
    };
  },
});
