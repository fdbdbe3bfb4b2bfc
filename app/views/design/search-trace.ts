/** A search for steps, read back from its trace, so that it can be drawn while it runs and at any moment after. */
import type { Answer, RunOutcome } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

export interface Cell {
  readonly tick: number;
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
  readonly bound: number;
  readonly pruned: boolean;
}

/** The boxes that were bounded, in their order. */
export function cellsOf({ trace: { columns } }: RunOutcome): Cell[] {
  const { tick = [], nodes, left, right, bottom, top, nodeBound, pruned } = columns;
  return Array.from(tick).flatMap((at, i) =>
    i > 0 && nodes[i] > nodes[i - 1]
      ? {
          tick: at,
          left: left[i],
          right: right[i],
          bottom: bottom[i],
          top: top[i],
          bound: nodeBound[i],
          pruned: pruned[i] === 1,
        }
      : [],
  );
}

/** The best steps at each tick up to the transport's position, and that tick. */
export function useBestSoFar(outcome: Answer, { trace: { points } }: RunOutcome): { tick: number; path: number[][] } {
  const tick = Math.floor(useMoment(outcome).travel + 1e-6);
  const width = points.x.length / points.tick.length;
  const path = Array.from(
    points.tick.filter((at) => at <= tick),
    (_, i) => Array.from(points.x.subarray(i * width, (i + 1) * width)),
  );
  return { tick, path };
}
