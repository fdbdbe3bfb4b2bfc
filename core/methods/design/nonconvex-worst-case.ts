/** Performance estimation without convexity, where all that can be promised is a small gradient. */
import { gramExtent } from "../../analysis/estimation/gram.ts";
import { stepTable, unitsOf } from "../../analysis/estimation/question.ts";
import type { Algorithm } from "../algorithm.ts";
import { adversaryMetrics, begin, refuseExcess, replaying, worstCaseEnding } from "../estimation/analysis.ts";
import { questionOf, worstCaseFamily } from "../estimation/performance-estimation.ts";
import { lackOf, rowsOf } from "../estimation/recurrences.ts";
import { defineMethod } from "../method.ts";
import { move } from "../step.ts";
import { familyOf, isNonconvex, lackOfQuestion, THESIS } from "./question.ts";
import { settle } from "./settle.ts";

export const nonconvexWorstCase = defineMethod({
  ...worstCaseFamily,
  form: "without convexity",
  answers: isNonconvex,
  source: THESIS,
  needs: [],
  measures: { "gradient-norm": "Gradient, squared" },
  initials: { "function-gap": "Value" },
  params: {},
  misfit(problem, _, __, algorithm) {
    if (!algorithm) return "needs an algorithm to analyse";
    const lack = lackOf(algorithm);
    return lackOfQuestion(problem) ?? (lack && `needs ${lack}`);
  },
  defaults(problem, _, __, algorithm) {
    const { steps } = questionOf(problem, algorithm as Algorithm).recurrence;
    const path = rowsOf(algorithm) ? "problem.algorithm.rows" : "problem.horizon";
    refuseExcess(path, steps, gramExtent(steps + 1, (steps + 2) ** 2, steps ** 2 / 6));
    return {};
  },
  *iterate(run) {
    const { problem } = run;
    const rows = stepTable(questionOf(problem, run.algorithm as Algorithm).recurrence);
    const family = familyOf(problem, rows.length);
    run.details = () => ({ stepTable: rows });
    const show = yield* begin(run, unitsOf(problem).answer);
    yield move("unroll", () => ({ numbers: { N: rows.length } }));
    const found = yield* show(settle(run, family, rows));
    if ("status" in found) return found;
    const { bound, adversary } = found;
    run.value = bound;
    run.metrics = () => adversaryMetrics(adversary);
    run.details = found.details;
    yield* replaying(adversary, bound, "factor");
    return worstCaseEnding(family, rows.length, bound, adversary);
  },
});
