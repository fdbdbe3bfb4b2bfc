import type { ReactNode } from "react";
import { toArray } from "../../../core/linalg/vector.ts";
import { projectOn } from "../../../core/pictures/plane.ts";
import type { Point } from "../../plot/area.ts";
import { Handle } from "../../plot/Handle.tsx";
import { canKeepInside, keptInside } from "../../sets/kept-inside.ts";
import { setView } from "../../state/lab.ts";
import type { Outcome } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import type { Slice } from "./slice.ts";

interface Props {
  readonly outcome: Outcome;
  readonly slice: Slice;
  /** The height to draw it at, in a picture of one variable. */
  readonly height?: number;
}

/** The start, to be dragged within the slice and the set. */
export function StartHandle({ outcome, slice, height }: Props): ReactNode {
  const { start, integer } = outcome.plan.problem;
  const { plane } = slice;
  const [a, b] = projectOn(plane, start);

  function moveTo(to: Point): void {
    const moved = toArray(start).map((entry, i) => {
      const shift = (to[0] - a) * plane.across[i] + (to[1] - b) * plane.up[i];
      const free = shift === 0 ? entry : Number((entry + shift).toPrecision(12)) + 0;
      return Math.abs(free) < 1e-12 * Math.abs(shift) ? 0 : free;
    });
    adjustProblem({ start: keptInside(outcome.plan.problem, moved) });
  }

  function hold(held: boolean): void {
    // A fitted window follows the start, and would slide away under the pointer.
    if (held) setView({ window: [...slice.window] });
    slice.hold(held);
  }

  if (!canKeepInside(outcome.plan.problem)) return null;
  return (
    <Handle at={[a, height ?? b]} name="Start point" snap={integer ? 1 : undefined} onMove={moveTo} onHold={hold} />
  );
}
