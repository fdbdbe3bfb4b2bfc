/** How a splitting method ends, beyond the runner's own rules. */
import { counted, numeral } from "../../numerals.ts";
import type { Terms } from "../../splitting/terms.ts";
import type { Run } from "../run.ts";
import type { Ending } from "../step.ts";

const FARTHEST = 1e12;

/**
 * The ending of the iteration that is about to be yielded, if it has one. `passed` names the test that the
 * iteration has passed.
 */
export function endingOf(run: Run, terms: Terms, length: number, passed: string | undefined): Ending | undefined {
  if (!(length <= FARTHEST)) {
    const message = Number.isFinite(length)
      ? `the state grew past ${numeral(FARTHEST)}`
      : "the state is no longer finite";
    return { status: "diverged", message };
  }
  const count = run.k + 1;
  if (passed === undefined && count < run.stop.iterations) return undefined;
  const apart = terms.apart();
  if (apart !== undefined) {
    const message = `The sets do not meet: they are ${numeral(apart)} apart. Stopped after ${counted(count, "iteration")}.`;
    return { status: "limit", message };
  }
  if (passed === undefined) return undefined;
  const message = `After ${counted(count, "iteration")}, ${passed} is within the tolerance of ${numeral(run.stop.tolerance)}.`;
  return { status: "converged", message };
}

/** Whether the runner will look at `run.violation`, which costs a projection. */
export const hasTarget = ({ stop }: Run): boolean => stop.target !== undefined || stop.accuracy !== undefined;

export const outsideTheory = (reason: string, k: number): string =>
  `Convergence is not proven${k > 0 ? ` from step ${k} on` : ""}: ${reason}.`;
