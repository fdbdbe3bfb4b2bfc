/** Braun, Pokutta and Woodstock, "Flexible block-iterative analysis for the Frank-Wolfe algorithm": Algorithms 2 and 3. */
import { once } from "../../once.ts";
import { frankWolfeLoop, onASet, PHASES, RULE_METRICS, SERIES } from "../frank-wolfe/loop.ts";
import { smoothOf } from "../frank-wolfe/segment.ts";
import { defineMethod } from "../method.ts";
import type { Run } from "../run.ts";
import { blocksOf } from "./block.ts";
import { BlockStepper } from "./block-stepper.ts";
import { gapBound, valueBound } from "./bounds.ts";
import { type BlockValues, blockMisfit, blockParams, FIRST_ESTIMATE, LAZY_PERIOD } from "./params.ts";
import { withBlockScenes } from "./scenes.ts";
import { expensiveOf, type Schedule } from "./schedules.ts";
import { surveyLength, surveyOf } from "./survey.ts";

const STEP_PHASES = {
  short: {
    line: "$t^i = \\min(1,\\ G^i / (L \\lVert v^i - x^i \\rVert^2))$",
    words: "Each active block takes its own step, with the curvature $L$ of the whole gradient.",
  },
  blockL: {
    line: "$t^i = \\min(1,\\ G^i / (L_i \\lVert v^i - x^i \\rVert^2))$",
    words: "Each active block trusts its own curvature, as if the others stood still.",
  },
  "interpolation-backtracking": {
    line: "Raise $M$ until the steps $t^i(M)$ pass",
    words: "The test compares the fall in $f$ with the change in the whole gradient.",
  },
  "line-search": {
    line: "Search for each $t^i$ alone",
    words: "Each active block finds its best step, as if the others stood still.",
  },
};

function warnOf(run: Run, { step, blockL, schedule }: BlockValues, { window, parallel }: Schedule): void {
  if (!window) {
    run.warn(
      schedule === "random"
        ? "With no period a block can wait for any length of time, so the bounds do not apply."
        : "The schedule leaves out a block, which will never move, so the run may not reach the optimum.",
    );
  }
  if (blockL && step !== "short") run.warn("Only the short step uses blockL.");
  if (parallel && (step === "line-search" || (blockL && step === "short"))) {
    const rule = step === "line-search" ? "A line search in each block" : "A curvature for each block";
    run.warn(`${rule} can overshoot when several blocks move at once, and the run may never settle.`);
  }
}

export const blockFrankWolfe = defineMethod({
  ...onASet,
  id: "block-frank-wolfe",
  name: "Block Frank-Wolfe",
  idea: "On a product of sets, move only some blocks in each iteration, so that an expensive oracle is seldom asked.",
  source: {
    authors: "Braun, Pokutta, Woodstock",
    title: "Flexible block-iterative analysis for the Frank-Wolfe algorithm",
  },
  random: ({ schedule, blockSize }) =>
    schedule === "permuted" || schedule === "random" || (schedule === "lazy" && blockSize !== undefined),
  params: blockParams,
  phases: {
    select: { line: "Take the active blocks $I_k$", words: "The schedule says which blocks move." },
    gradient: { line: PHASES.gradient.line, words: "One gradient serves all the active blocks." },
    oracle: {
      line: "Ask each for $v^i$ and its gap $G^i$",
      words: "Each active block's set gives its vertex that lies farthest downhill.",
    },
    step: STEP_PHASES.short,
    move: {
      line: "Move each $x^i$ by $t^i (v^i - x^i)$",
      words: "The active blocks move together, and the others stay.",
    },
    away: PHASES.step,
  },
  pseudocode: ({ step, blockL }) => ({ away: null, step: STEP_PHASES[blockL && step === "short" ? "blockL" : step] }),
  metrics: {
    gap: "the sum of all the blocks' gaps at x",
    bestGap: "the least such sum at any check",
    blockCalls: "the calls of each block's oracle, without those that only check the gap",
    lmoCalls: "their sum",
    coverage: "the window K in which every block is sure to be used, or 0 if there is none",
    curvature: RULE_METRICS.curvature,
    rejections: RULE_METRICS.rejections,
  },
  series: {
    step: "the longest of the blocks' steps",
    curvature: SERIES.curvature,
    rejections: SERIES.rejections,
    expensiveCalls: "the calls of the expensive blocks' oracles so far",
  },
  misfit: (problem, given) => blockMisfit(blocksOf(problem).length, given),
  defaults: (_, { schedule, step }) => ({
    ...(schedule === "lazy" && { period: LAZY_PERIOD }),
    ...(step === "interpolation-backtracking" && { L: FIRST_ESTIMATE }),
  }),
  bound: valueBound,
  gapBound,
  iterate(run, values) {
    const { problem, scope } = run;
    const setting = { problem, values, scope, seed: run.random.index(2 ** 32), lastIteration: run.stop.iterations };
    const stepper = new BlockStepper(setting, smoothOf(run), run.x, run.objective.evaluations);
    const { blocks, schedule, rule } = stepper;
    warnOf(run, values, schedule);
    const expensive = [...expensiveOf(values, blocks.length)];
    run.series.expensiveCalls = () => expensive.reduce((sum, i) => sum + blocks[i].calls, 0);
    run.metrics = () => {
      // The run may have stopped between two checks.
      if (!Number.isNaN(stepper.gap)) stepper.check();
      return {
        gap: stepper.gap,
        bestGap: stepper.bestGap,
        blockCalls: blocks.map(({ calls }) => calls),
        lmoCalls: stepper.oracleCalls,
        coverage: schedule.window,
        curvature: rule.curvature,
        rejections: rule.rejections ?? 0,
      };
    };
    run.details = once(() => ({
      blocks: { ...surveyOf(setting, surveyLength(problem, schedule)), checkSeconds: stepper.checkSeconds },
    }));
    return withBlockScenes(stepper, frankWolfeLoop(run, stepper));
  },
});
