/** The first iterations over again, with every block's gap at each: more than a run itself can afford to know. */

import { zeros } from "../../linalg/vector.ts";
import { type Outline, outlineOf } from "../../pictures/outline.ts";
import { coordinatePlane } from "../../pictures/plane.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { partOf } from "../../sets/set.ts";
import { smoothOf } from "../frank-wolfe/segment.ts";
import { CountedObjective } from "../run.ts";
import { BlockStepper, type Setting } from "./block-stepper.ts";
import { expensiveOf, type Schedule } from "./schedules.ts";

export interface Turn {
  readonly value: number;
  /** From 0. */
  readonly active: readonly number[];
  /** Of every block, before the move. */
  readonly gaps: readonly number[];
}

export interface Survey {
  readonly turns: readonly Turn[];
  /** A_t, for each t whose window lies within `turns`. */
  readonly extraGaps: readonly number[];
  readonly blocks: number;
  readonly expensive: readonly number[];
  readonly window: number;
  readonly pass: number;
  /** The sets, if every block is a point of the plane. */
  readonly outlines: readonly Outline[] | undefined;
}

declare module "../run.ts" {
  interface RunDetails {
    blocks: Survey & { readonly checkSeconds: number };
  }
}

/** The paper's A_t: the gaps that blocks have just after a move, if they move again within the window. */
function extraGap(window: readonly Turn[]): number {
  const again = new Set<number>();
  let sum = 0;
  for (let k = window.length - 1; k >= 1; k--) {
    for (const block of window[k].active) again.add(block);
    for (const block of window[k - 1].active) if (again.has(block)) sum += window[k].gaps[block];
  }
  return sum;
}

export const MOST_OUTLINES = 8;
/** About a second's worth of terms, with an oracle taken to cost this many for each variable. */
const WORK = { most: 5e8, oracle: 200 };

/** Long enough to show two windows, and short enough to paint and to find at once. */
export function surveyLength({ objective, dimension }: MinimizeProblem, { window, pass }: Schedule): number {
  const affordable = Math.ceil(WORK.most / (objective.terms + WORK.oracle * dimension));
  return Math.min(120, affordable, Math.max(24, 2 * Math.max(window, pass) + 1));
}

/** It goes on for `length` iterations even if the run stopped sooner, unless a step fails. */
export function surveyOf(setting: Setting, length: number): Survey {
  const { problem, values } = setting;
  const start = problem.oracleStart();
  const objective = new CountedObjective(problem.objective);
  const stepper = new BlockStepper(setting, smoothOf({ objective, problem }), start.slice(), objective.evaluations);
  const { blocks, schedule } = stepper;
  const numbers = new Map(blocks.map((block, i) => [block, i]));
  const turns: Turn[] = [];
  for (let fault = stepper.look(); !fault && turns.length < length; fault = stepper.advance(stepper.k)) {
    stepper.check();
    turns.push({
      value: stepper.segment.value,
      active: stepper.active.map((block) => numbers.get(block) ?? 0),
      gaps: blocks.map(({ gap }) => gap),
    });
  }
  const { window, pass } = schedule;
  const planar = blocks.length <= MOST_OUTLINES && blocks.every(({ place }) => place.dimension === 2);
  return {
    turns,
    extraGaps: Array.from({ length: window && turns.length - window + 1 }, (_, t) =>
      extraGap(turns.slice(t, t + window)),
    ),
    blocks: blocks.length,
    expensive: [...expensiveOf(values, blocks.length)],
    window,
    pass,
    outlines: planar
      ? blocks.map(({ place }) => outlineOf(place.set, coordinatePlane(zeros(2), 0, 1), partOf(start, place)))
      : undefined,
  };
}
