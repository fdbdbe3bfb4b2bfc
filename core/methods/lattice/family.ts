/** What the two lattice methods share. */
import { numeral, tuple } from "../../numerals.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { PhaseDeclaration } from "../method.ts";
import { finiteBox, lattice } from "../needs.ts";
import type { Run } from "../run.ts";
import type { Ending } from "../step.ts";
import { Walker } from "./walker.ts";

/** Beyond this, the distance across a box is no longer an exact integer. */
const FARTHEST_WALL = 2 ** 52;

export const latticeFamily = {
  family: "Integer lattice",
  source: {
    authors: "Ma, Gao, Zhang, Zuo",
    title: "A New Nonparametric Filled Function Method for Integer Programming Problems with Constraints",
  },
  kind: "minimize",
  needs: [lattice, finiteBox],
  misfit({ set }: MinimizeProblem): string | undefined {
    const tooFar = (wall: number): boolean => Math.abs(wall) > FARTHEST_WALL;
    if (!set?.bounds.lower.some(tooFar) && !set?.bounds.upper.some(tooFar)) return undefined;
    return `needs a box within ±${numeral(FARTHEST_WALL, 3)}, where every step of 1 is exact`;
  },
} as const;

export const VIOLATION = "The largest error in a constraint at x, or 0.";

export const DESCEND: PhaseDeclaration = {
  line: "Move to the lowest neighbour $x \\pm e_i$ while it is lower",
  words: "The point looks one step along each axis, both ways, and moves to the lowest that it sees.",
};

/** A walker at the run's start. */
export function setOut(run: Run<MinimizeProblem>): Walker {
  const { set } = run.problem;
  if (!set) throw new Error("A lattice method was started without a box.");
  const walker = new Walker(run, set.bounds);
  if (run.violation !== 0) {
    run.warn(`The start ${tuple(run.x)} is infeasible, so the method first reduces its violation of the constraints.`);
  } else if (walker.height.violation !== 0) {
    run.warn(
      `The objective is undefined at the start ${tuple(run.x)}, so any point where it is defined counts as lower.`,
    );
  }
  return walker;
}

/** `reason` says why the search is over, without a full stop. */
export function ending(run: Run<MinimizeProblem>, reason: string): Ending {
  if (run.violation === 0) return { status: "converged", message: `${reason}.` };
  return {
    status: "infeasible",
    message: `No feasible point was found, though there may be one. The search ended with a violation of ${numeral(run.violation)}.`,
  };
}
