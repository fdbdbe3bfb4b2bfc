import { useRef } from "react";
import type { SceneDetails } from "../../../core/methods/scene.ts";
import { type Outcome, useFocus, useOutcome } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

/** A detail of the iteration on show, for the run in focus. The last one stays while the next frames are fetched. */
export function useStepDetail<Name extends keyof SceneDetails>(
  outcome: Outcome,
  name: Name,
): SceneDetails[Name] | undefined {
  const { index, lastTick } = useFocus(outcome);
  const tick = Math.min(lastTick, Math.max(1, useMoment(outcome).tick));
  const frames = useOutcome((state) => state.frames[index]?.[tick]);
  const kept = useRef<SceneDetails[Name]>(undefined);
  if (frames || lastTick < 1) kept.current = frames?.findLast(({ details }) => details?.[name])?.details?.[name];
  return kept.current;
}
