import { useMemo, useRef } from "react";
import { combine, type Vector, zeros } from "../../../core/linalg/vector.ts";
import type { Enclosure } from "../../../core/methods/cylinder/scenes.ts";
import { type OutcomeOf, useFocus, useOutcome } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

export interface Props {
  readonly outcome: OutcomeOf<"enclose">;
}

function blend(from: Enclosure, to: Enclosure, share: number): Enclosure {
  const mix = (a: Vector, b: Vector): Vector => combine(zeros(a.length), 1 - share, a, share, b);
  const [before, after] = [from.cylinder, to.cylinder];
  return {
    ...to,
    weights: mix(from.weights, to.weights),
    variances: mix(from.variances, to.variances),
    cylinder: {
      axis: mix(before.axis, after.axis),
      center: mix(before.center, after.center),
      radii: mix(before.radii, after.radii),
      inner: before.inner + share * (after.inner - before.inner),
    },
  };
}

/** The followed run's weights and cylinder at the moment on show. Undefined if that run could not begin. */
export function useEnclosure(outcome: Props["outcome"]): Enclosure | undefined {
  const run = useFocus(outcome);
  const { frame, progress, tick, position } = useMoment(outcome);
  const before = useOutcome(({ frames }) => frames[run.index]?.[tick]?.[0]?.details?.enclosure);
  // The end comes with the result, so a drag is followed without waiting for a replay.
  const now = frame?.details?.enclosure ?? (position >= run.lastTick ? run.details?.enclosure : undefined);
  const shown = useMemo(
    () => (now?.choice && before && progress < 1 && frame?.phase !== "search" ? blend(before, now, progress) : now),
    [now, before, progress, frame],
  );
  // While a frame is being fetched the last one stays, so that the picture does not blink.
  const { dimension, crossSection, points } = outcome.plan.problem;
  const sizes = `${dimension} ${crossSection} ${points[0].length}`;
  const kept = useRef({ shown, sizes });
  if (shown || run.lastTick < 0 || kept.current.sizes !== sizes) kept.current = { shown, sizes };
  return kept.current.shown;
}
