import type { Vector } from "../../../core/linalg/vector.ts";
import { rowAt } from "../../plot/polyline.ts";
import { type Outcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

export interface Answer {
  readonly run: RunOutcome;
  readonly x: Vector;
}

/** Each run's answer at the position on show, the focused run's first. The others' are the last that their traces kept. */
export function useAnswers(outcome: Outcome): Answer[] {
  const focus = useFocus(outcome);
  const { frame, tick } = useMoment(outcome);
  const size = outcome.plan.problem.dimension;
  return [focus, ...outcome.runs.filter((run) => run !== focus)].flatMap((run) => {
    if (run === focus && frame?.x.length === size) return [{ run, x: frame.x }];
    const { points } = run.trace;
    if (points.tick.length === 0) return [];
    const row = Math.floor(rowAt(points.tick, tick));
    return [{ run, x: points.x.subarray(row * size, (row + 1) * size) }];
  });
}
