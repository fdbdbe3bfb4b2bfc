/** Chapter 2 of Das Gupta: where no convex program gives the best steps, evaluate, descend, and then branch and bound. */
import { diagonalTable, type Family, freeSteps, pointOf } from "../../analysis/design/family.ts";
import { evaluate } from "../../analysis/design/local.ts";
import { MOST_FREE_STEPS } from "../../analysis/design/relaxation.ts";
import { composedSchedules } from "../../analysis/design/schedules.ts";
import type { SparseProof } from "../../analysis/design/sparse-proof.ts";
import { gramExtent } from "../../analysis/estimation/gram.ts";
import { isClassical, unitsOf } from "../../analysis/estimation/question.ts";
import { SLACK } from "../../analysis/estimation/search.ts";
import type { Candidate } from "../../analysis/search/branch-and-bound.ts";
import { zeros } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import { choiceParam, type Given, numberParam, optional, type Values } from "../../params.ts";
import { type AnalysisProblem, MEASURES } from "../../problems/analysis.ts";
import { ExperimentError } from "../../refusal.ts";
import { analysisFamily, refuseExcess, replaying, STALLED, unseen } from "../estimation/analysis.ts";
import { horizonOf, optimalSteps } from "../estimation/optimal-steps.ts";
import { worstCaseFamily } from "../estimation/performance-estimation.ts";
import { defineMethod } from "../method.ts";
import type { Run } from "../run.ts";
import { type Ending, move, started } from "../step.ts";
import { Progress, SERIES } from "./progress.ts";
import { familyOf, isNonconvex, lackOfQuestion, loneClass, THESIS } from "./question.ts";
import { designMetrics, designParams, shortestProof, tableMetrics } from "./report.ts";
import { type Settled, searchTable, settle } from "./settle.ts";
import { descend, STAGE_PHASES, searchBox } from "./stages.ts";

/** With more free steps than this, closing the gap takes minutes or longer. */
const QUICK_FREE_STEPS = 3;
/** The search aims this far inside the tolerance, since proving its answer raises that by up to as much. */
const PROVING_ROOM = 2 * SLACK.aim;

const params = {
  ...designParams,
  startFrom: choiceParam({
    label: "Start from",
    help: "The method of stage 1: steps of 1/L, or a schedule of long steps composed from shorter ones.",
    words: { "gradient-descent": "Steps of 1/L", composed: "A composed schedule" },
  }),
  lower: numberParam({
    label: "Box from",
    help: "The least of each step, or with momentum of each gradient's total weight, in units of 1/L.",
    default: 0,
    advanced: true,
  }),
  upper: numberParam({
    label: "Box to",
    help: "The greatest of each step, or with momentum of each gradient's total weight, in units of 1/L.",
    range: [1, 24],
  }),
  maxNodes: numberParam({
    label: "Most boxes",
    help: "Stage 3 stops after bounding this many, and reports the gap that is left.",
    whole: true,
    least: 1,
    default: 5000,
    advanced: true,
  }),
  scoreOn: optional(
    choiceParam({
      label: "Also score on",
      help: "Also find the worst case of the designed steps in this measure.",
      words: MEASURES,
      advanced: true,
    }),
  ),
};

function needsSearch(problem: AnalysisProblem, { stages = "auto" }: Given): boolean {
  if (loneClass(problem)?.type !== "smooth-convex") return isNonconvex(problem);
  const family = familyOf(problem, 0);
  return !(isClassical(family) && family.momentum && stages === "auto");
}

const usualStages = (family: Family): number => (freeSteps(family) <= QUICK_FREE_STEPS ? 3 : 2);

function stagesFor(run: Run<AnalysisProblem>, family: Family, stages: Values<typeof params>["stages"]): number {
  const free = freeSteps(family);
  if (stages === "auto") return usualStages(family);
  if (stages < 3 || free <= MOST_FREE_STEPS) return stages;
  run.warn(`Stage 3 takes at most ${MOST_FREE_STEPS} free steps, and these are ${free}. It was left out.`);
  return 2;
}

function endingOf(progress: Progress, { lower, upper }: Values<typeof params>, tolerance: number): Ending {
  const { stage, nodes, gap, lowerBound, upperBound } = progress;
  const found = `These steps have the worst case ${numeral(upperBound, 6)}.`;
  if (stage < 3) {
    const how = stage === 1 ? "They are the start, and were not improved" : "They come from a local search";
    return { status: "uncertified", message: `${found} ${how}, so better ones may exist.` };
  }
  const floor = `none in the box from ${numeral(lower)} to ${numeral(upper)} get below ${numeral(lowerBound, 6)}, by a bound in floating point`;
  const after = `After ${counted(nodes, "box", "boxes")}`;
  return gap <= tolerance
    ? { status: "certified", message: `${found} ${after}, ${floor}.` }
    : {
        status: "uncertified",
        message: `${found} ${after} a gap of ${numeral(100 * gap, 3)}% is still open: ${floor}.`,
      };
}

export const searchedSteps = defineMethod({
  ...analysisFamily,
  id: optimalSteps.id,
  name: optimalSteps.name,
  form: "by branch and bound",
  answers: needsSearch,
  idea: "Descend to steps with a small worst case, and then show by branch and bound that none in a box do better.",
  source: THESIS,
  needs: [],
  reads: optimalSteps.reads,
  params,
  series: SERIES,
  stop: { iterations: Infinity, tolerance: 1e-3 },
  residual: "the relative gap between the bounds",
  phases: {
    begin: {
      line: "Stage 1: try a sensible method",
      words: "One semidefinite program gives the value to beat.",
    },
    ...STAGE_PHASES,
    prove: {
      line: "Prove the best steps' worst case",
      words: "The proof is checked apart from the solver, and gives their worst function.",
    },
    replay: worstCaseFamily.phases.replay,
  },
  pseudocode: ({ stages }) => ({
    ...(stages === 1 && { propose: null, evaluate: null, resize: null }),
    ...((stages === 1 || stages === 2) && { select: null, bound: null, probe: null, prune: null, branch: null }),
  }),
  metrics: {
    ...designMetrics,
    initialValue: "the worst case of the start",
    localValue: "the worst case after the local stage",
    score: "with `scoreOn`: the worst case of the same steps in that measure",
    worstCase: "the worst function for these steps and its start, as a problem to run",
    attained: "the measure when the steps are run on that function",
  },
  misfit: (problem, { scoreOn }) =>
    lackOfQuestion(problem) ??
    (scoreOn ? lackOfQuestion({ ...problem, measure: scoreOn as AnalysisProblem["measure"] }) : undefined),
  defaults(problem, _, __, algorithm) {
    const steps = horizonOf(problem, algorithm);
    if (steps === 0) throw new ExperimentError("problem.horizon", "a search needs at least 1 step to choose, got 0");
    const family = familyOf(problem, steps);
    const terms = family.convex ? 2 * steps : steps ** 2 / 6;
    const extent = gramExtent(steps + 2, (steps + 2) ** 2, terms);
    refuseExcess("problem.horizon", steps, { ...extent, variables: extent.variables + freeSteps(family) });
    const composes = isClassical(family) && !family.momentum;
    return {
      // A link leaves a default unsaid, and here only a number that is said keeps the convex program from answering.
      ...(needsSearch(problem, {}) && { stages: usualStages(family) }),
      startFrom: composes ? "composed" : "gradient-descent",
      upper: Math.max(3, steps + 1),
    };
  },
  *iterate(run, values) {
    const { problem, stop } = run;
    const { lower, upper, scoreOn } = values;
    if (lower >= upper)
      return { status: "failed", message: `The box is empty: lower (${lower}) must be below upper (${upper}).` };
    const family = familyOf(problem, horizonOf(problem, run.algorithm), (message) => run.warn(message));
    if (problem.class.M) run.warn("The search does not use M: its bounds are for gradients of any length.");
    const stages = stagesFor(run, family, values.stages);
    const first =
      values.startFrom === "composed"
        ? composedSchedules(family.steps)[family.steps].steps
        : new Array<number>(family.steps).fill(1);
    const start = pointOf(family, diagonalTable(first)).map((at) => Math.max(lower, Math.min(upper, at)));
    const box = { lower: start.map(() => lower), upper: start.map(() => upper) };

    const progress = new Progress(run, family);
    let settled: Settled | undefined;
    let sparseProof: SparseProof | undefined;
    let score: number | undefined;
    run.x = zeros(start.length);
    progress.record({ point: start, value: NaN });
    run.metrics = () => ({
      ...tableMetrics(family, progress.rows, problem.class.L, sparseProof),
      ...progress.metrics(),
      score,
      worstCase: settled?.adversary?.problem,
      attained: settled?.adversary?.reached,
    });
    run.details = () => ({ stepTable: progress.rows, ...settled?.details(), sparseProof });
    const standing = () => ({ numbers: { "\\text{worst case}": progress.upperBound } });
    yield started();

    let local = yield* unseen(evaluate(family, start));
    if (!local) return STALLED;
    progress.record(local);
    yield move("begin", standing);
    if (stages > 1) local = yield* descend(progress, family, box, local);
    let best: Candidate<readonly number[]> = local;
    const tolerance = Math.max(stop.tolerance / 2, stop.tolerance - PROVING_ROOM);
    if (stages > 2) best = yield* searchBox(progress, family, box, local, { tolerance, nodes: values.maxNodes });
    if (stages > 1 && best.point.some((at) => upper - at < SLACK.most))
      run.warn("A step is at the top of the box. Raise upper, and there may be better steps.");

    const proved = yield* unseen(settle(run, family, progress.rows));
    if ("status" in proved) return proved;
    settled = proved;
    progress.record({ point: best.point, value: proved.bound / progress.unit });
    if (values.proof) sparseProof = yield* unseen(shortestProof(run, family, progress.rows));
    if (scoreOn) {
      const scored = yield* unseen(searchTable({ ...family, measure: scoreOn }, progress.rows));
      if ("status" in scored) run.warn(scored.message);
      else score = unitsOf({ ...problem, measure: scoreOn }).answer * scored.certificate.bound;
    }
    if (proved.adversary) yield* replaying(proved.adversary, proved.bound, "prove");
    else yield move("prove", standing);
    return endingOf(progress, values, stop.tolerance);
  },
});
