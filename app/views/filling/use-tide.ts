import { useRef } from "react";
import type { Filling } from "../../../core/methods/lattice/filling.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { type Tide, tideAt } from "./tide.ts";

export interface Now {
  /** Both undefined unless the focused run fills basins. */
  readonly filling: Filling | undefined;
  readonly tide: Tide | undefined;
  readonly travel: number;
}

/** The filling at the transport's position. While a frame is on its way, the last one stays, so that nothing blinks. */
export function useTide(outcome: Outcome): Now {
  const { frame, progress, travel } = useMoment(outcome);
  const fills = useFocus(outcome).plan.method === "filled-function";
  const kept = useRef<{ filling: Filling | undefined; progress: number }>(undefined);
  if (frame || !fills) kept.current = { filling: frame?.details?.filling, progress };
  const filling = kept.current?.filling;
  if (filling?.walker.length !== outcome.plan.problem.dimension) return { filling: undefined, tide: undefined, travel };
  return { filling, tide: tideAt(filling, kept.current?.progress ?? 1), travel };
}
