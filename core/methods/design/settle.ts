/** The proved worst case of a table of steps, with the function that attains it. */
import type { Family, Table } from "../../analysis/design/family.ts";
import { pointOf } from "../../analysis/design/family.ts";
import { questionFor } from "../../analysis/design/local.ts";
import { modelAt, scalesFor } from "../../analysis/design/model.ts";
import { nonconvexProofOf, nonconvexThrough } from "../../analysis/design/nonconvex.ts";
import { argumentOf, proofOf } from "../../analysis/estimation/account.ts";
import { type Adversary, recoverAdversary } from "../../analysis/estimation/adversary.ts";
import { recedes, unitsOf } from "../../analysis/estimation/question.ts";
import { type Search, searchGram } from "../../analysis/estimation/search.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import { judgeAdversary, STALLED, warnOfSlack } from "../estimation/analysis.ts";
import { searchTight } from "../estimation/performance-estimation.ts";
import type { Run, RunDetails } from "../run.ts";
import type { Ending } from "../step.ts";

export interface Settled {
  /** In the problem's units. */
  readonly bound: number;
  readonly adversary: Adversary | undefined;
  details(): Partial<RunDetails>;
}

export function* searchTable(family: Family, rows: Table): ReturnType<typeof searchTight> {
  const question = questionFor(family, rows);
  if (family.convex) return yield* searchTight(question);
  const whole = { ...family, momentum: true };
  const model = modelAt(whole, pointOf(whole, rows));
  const scales = scalesFor(whole, question, model);
  const found = scales ? yield* searchGram(model, scales) : "stalled";
  return typeof found === "string" ? STALLED : { ...found, model };
}

export function* settle(run: Run<AnalysisProblem>, family: Family, rows: Table): Search<Settled | Ending> {
  const found = yield* searchTable(family, rows);
  if ("status" in found) return found;
  const { model, certificate, program } = found;
  const question = questionFor(family, rows);
  const { answer, length } = unitsOf(run.problem);
  const { L } = run.problem.class;
  const bound = answer * certificate.bound;
  const frame = { L, mu: family.q * L, length };
  const adversary =
    family.convex && recedes(family)
      ? undefined
      : yield* recoverAdversary(question, model, found, frame, bound, family.convex ? undefined : nonconvexThrough);
  const contradiction = judgeAdversary(run, adversary, bound);
  if (contradiction) return contradiction;
  warnOfSlack(run, found);
  const details = () => ({
    proof: (family.convex ? proofOf : nonconvexProofOf)(question, model, certificate),
    argument: argumentOf(question, model, certificate),
    stepTable: rows,
    program,
    adversary,
  });
  return { bound, adversary, details };
}
