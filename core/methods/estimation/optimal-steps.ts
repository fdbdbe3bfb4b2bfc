/** Section 5 of Drori and Teboulle: with the steps as unknowns too, one convex program gives the best method. */
import { argumentOf, proofOf } from "../../analysis/estimation/account.ts";
import { isClassical, type Question, unitsOf } from "../../analysis/estimation/question.ts";
import { relaxedExtent, searchSteps } from "../../analysis/estimation/relaxed.ts";
import { zeros } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { Algorithm } from "../algorithm.ts";
import { familyOf } from "../design/question.ts";
import { designMetrics, designParams, shortestProof, tableMetrics } from "../design/report.ts";
import { defineMethod } from "../method.ts";
import { move } from "../step.ts";
import {
  analysisFamily,
  begin,
  refuseExcess,
  requireHorizon,
  SOLVE_BEATS,
  STALLED,
  unseen,
  warnOfSlack,
} from "./analysis.ts";
import { rowsOf, tableRecurrence } from "./recurrences.ts";

export const horizonOf = ({ horizon }: AnalysisProblem, algorithm: Algorithm | undefined): number =>
  requireHorizon(horizon ?? rowsOf(algorithm)?.length);

export const optimalSteps = defineMethod({
  ...analysisFamily,
  id: "optimal-steps",
  name: "Optimal steps",
  idea: "Find the table of steps whose worst case after N steps is the least.",
  reads: ["class", "horizon", "measure", "initial", "iterate", "radius"],
  params: designParams,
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
  metrics: designMetrics,
  misfit(problem, _, __, algorithm) {
    if (algorithm && algorithm.type !== "fixed-step")
      return "designs a whole table of steps, so the algorithm must be a table of steps or be left out";
    return problem.class.type === "smooth-convex" && isClassical({ ...problem, q: problem.class.mu })
      ? undefined
      : "needs a class that is smooth and convex, smooth and not convex, or weakly convex";
  },
  defaults(problem, _, __, algorithm) {
    const steps = horizonOf(problem, algorithm);
    refuseExcess("problem.horizon", steps, relaxedExtent(steps, true));
    return {};
  },
  *iterate(run, values) {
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
    const family = familyOf(run.problem, steps);
    const sparseProof = values.proof ? yield* unseen(shortestProof(run, family, rows)) : undefined;
    run.metrics = () => ({
      ...tableMetrics(family, rows, run.problem.class.L, sparseProof),
      lowerBound: bound,
      upperBound: bound,
      gap: 0,
      nodes: 0,
    });
    run.details = () => ({
      proof: proofOf(question, model, certificate),
      argument: argumentOf(question, model, certificate),
      stepTable: rows,
      program,
      sparseProof,
    });
    yield move("recover", () => ({ numbers: { N: steps, "\\text{bound}": bound } }));
    return {
      status: "certified",
      message: `The best table of ${counted(steps, "step")} leaves f - f* at most ${numeral(bound, 6)} on every function of the class.`,
    };
  },
});
