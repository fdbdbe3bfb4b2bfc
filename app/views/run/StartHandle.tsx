import type { ReactNode } from "react";
import { toArray } from "../../../core/linalg/vector.ts";
import { projectOn } from "../../../core/pictures/plane.ts";
import type { Point } from "../../plot/area.ts";
import { Handle } from "../../plot/Handle.tsx";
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

/** The start, to be dragged within the slice. */
export function StartHandle({ outcome, slice, height }: Props): ReactNode {
  const { start, bounds, integer } = outcome.plan.problem;
  const { plane } = slice;
  const [a, b] = projectOn(plane, start);

  function moveTo(to: Point): void {
    const moved = toArray(start).map((entry, i) => {
      const shift = (to[0] - a) * plane.across[i] + (to[1] - b) * plane.up[i];
      const free = shift === 0 ? entry : Number((entry + shift).toPrecision(12)) + 0;
      return Math.min(
        Math.max(Math.abs(free) < 1e-12 * Math.abs(shift) ? 0 : free, bounds?.lower[i] ?? -Infinity),
        bounds?.upper[i] ?? Infinity,
      );
    });
    adjustProblem({ start: moved });
  }

  function hold(held: boolean): void {
    // A fitted window follows the start, and would slide away under the pointer.
    if (held) setView({ window: [...slice.window] });
    slice.hold(held);
  }

  return (
    <Handle at={[a, height ?? b]} name="Start point" snap={integer ? 1 : undefined} onMove={moveTo} onHold={hold} />
  );
}
