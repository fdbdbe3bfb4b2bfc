import type { Vector } from "../../linalg/vector.ts";
import { counted } from "../../numerals.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { Random } from "../../random.ts";
import { type Bounds, isBounded } from "../../sets/set.ts";
import type { Run } from "../run.ts";
import { busy, type Ending, type Steps } from "../step.ts";

const MOST_DRAWS = 1000;

/** Whether a method that `drawsStart` does so on this problem. */
export const leavesStartOpen = ({ startGiven, set }: MinimizeProblem): boolean =>
  !startGiven && set?.type === "box" && isBounded(set.bounds);

/** Written so that it cannot overflow, nor pass a wall by rounding. */
export const between = (low: number, high: number, share: number): number =>
  Math.min(Math.max((1 - share) * low + share * high, low), high);

export function drawUniform(out: Vector, { lower, upper }: Bounds, random: Random): Vector {
  for (let i = 0; i < out.length; i++) out[i] = between(lower[i], upper[i], random.uniform());
  return out;
}

/**
 * If the start is left open, puts `run.x` at a uniform point where the objective is finite. These are the first numbers
 * of the seed, so methods with the same seed share a start. Only the rejected draws are charged for here.
 */
export function* drawStart(run: Run<MinimizeProblem>): Steps<never, Ending | undefined> {
  const { set, objective } = run.problem;
  if (!set || !leavesStartOpen(run.problem)) return undefined;
  let rejected = 0;
  while (rejected < MOST_DRAWS && !Number.isFinite(objective.value(drawUniform(run.x, set.bounds, run.random)))) {
    rejected++;
    run.value = NaN;
    yield busy;
  }
  // Charged afterwards, so that a small budget does not end the run at a point with no value.
  run.objective.evaluations.objective += rejected;
  if (rejected < MOST_DRAWS) return undefined;
  return {
    status: "failed",
    message: `The objective is not finite at any of ${counted(MOST_DRAWS, "random point")} of the box. Give a start in its domain.`,
  };
}
