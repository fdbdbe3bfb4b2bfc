/** The proved worst case of a table of steps, with the function that attains it. */
import type { Family, Table } from "../../analysis/design/family.ts";
import { pointOf } from "../../analysis/design/family.ts";
import { questionFor } from "../../analysis/design/local.ts";
import { modelAt, scalesFor } from "../../analysis/design/model.ts";
import { aligned, nonconvexProofOf, nonconvexThrough } from "../../analysis/design/nonconvex.ts";
import { argumentOf, proofOf } from "../../analysis/estimation/account.ts";
import { type Adversary, type Frame, recoverAdversary } from "../../analysis/estimation/adversary.ts";
import type { Model } from "../../analysis/estimation/model.ts";
import { type Question, recedes, unitsOf } from "../../analysis/estimation/question.ts";
import { type Search, SLACK, type Solved, searchGram } from "../../analysis/estimation/search.ts";
import type { Work } from "../../analysis/search/branch-and-bound.ts";
import { quietly } from "../../analysis/search/trust-region.ts";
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

function* nonconvexAdversary(
  question: Question,
  found: Solved & { model: Model },
  frame: Frame,
  bound: number,
): Work<Adversary | undefined> {
  const from = (solved: Solved) => recoverAdversary(question, found.model, solved, frame, bound, nonconvexThrough);
  const plain = yield* quietly(searchGram(aligned(found.model), found.scales));
  const simple = typeof plain === "string" ? undefined : yield* from(plain);
  return simple && simple.reached >= (1 - SLACK.aim) * bound ? simple : yield* from(found);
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
  let adversary: Adversary | undefined;
  if (!family.convex) adversary = yield* nonconvexAdversary(question, found, frame, bound);
  else if (!recedes(family)) adversary = yield* recoverAdversary(question, model, found, frame, bound);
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
