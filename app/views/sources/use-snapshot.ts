import { range } from "d3";
import { useMemo, useRef } from "react";
import type { Snapshot } from "../../../core/methods/measures/pursuit.ts";
import { Instrument } from "../../../core/sources/instrument.ts";
import { combined, pruned } from "../../../core/sources/spikes.ts";
import type { Axis } from "../../plot/Axes.tsx";
import { type OutcomeOf, useFocus, useOutcome } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

export interface Props {
  readonly outcome: OutcomeOf<"sources">;
}

/** What each picture of the followed run is drawn from. */
export interface Shown {
  readonly problem: Props["outcome"]["plan"]["problem"];
  readonly instrument: Instrument;
  /** The coordinates, on each axis, at which fields are drawn: the middles of equal cells. */
  readonly grid: readonly (readonly number[])[];
  readonly run: number;
  /** Undefined if the run could not begin. */
  readonly snapshot: Snapshot | undefined;
  /** Whether the sources are only to be looked at. */
  readonly still?: boolean;
}

/** Along an axis, in one and in two dimensions. */
const SAMPLES = [600, 96];

export const placeAxis = ({ problem }: Shown, axis: number): Axis => ({
  domain: [problem.layout.domain[axis][0], problem.layout.domain[axis][1]],
  label: problem.dimension === 1 ? "place x" : ["x₁", "x₂"][axis],
});

export function useSetting(problem: Shown["problem"]): Pick<Shown, "problem" | "instrument" | "grid"> {
  return useMemo(() => {
    const count = SAMPLES[problem.dimension - 1];
    const grid = problem.layout.domain.map(([low, high]) =>
      range(count).map((i) => low + ((i + 0.5) * (high - low)) / count),
    );
    return { problem, instrument: new Instrument(problem.layout), grid };
  }, [problem]);
}

export function useShown(outcome: Props["outcome"]): Shown {
  const { problem } = outcome.plan;
  const run = useFocus(outcome);
  const { frame, progress, tick, position } = useMoment(outcome);
  const before = useOutcome(({ frames }) => {
    const steps = frames[run.index]?.[tick] ?? [];
    const index = frame ? steps.indexOf(frame) : -1;
    return (index > 0 ? steps[index - 1] : frames[run.index]?.[tick - 1]?.at(-1))?.details?.sources;
  });
  const now = frame?.details?.sources;
  // The merged answer comes with the result, so a drag is followed without waiting for a replay.
  const answer = position >= run.lastTick ? run.details?.sources : undefined;
  const glides = frame?.phase === "adjust" && progress < 1 ? progress : undefined;
  const snapshot = useMemo(() => {
    if (answer) return { ...answer, test: now?.test ?? answer.test };
    if (!now || !before || glides === undefined) return now;
    return { ...now, spikes: pruned(combined(glides, now.spikes, 1 - glides, before.spikes)) };
  }, [answer, now, before, glides]);
  const setting = useSetting(problem);
  // While a frame is being fetched the last one stays, so that the picture does not blink.
  const sizes = String(problem.layout.sensors);
  const kept = useRef({ snapshot, sizes });
  if (snapshot || (run.lastTick < 0 && run.result) || kept.current.sizes !== sizes) kept.current = { snapshot, sizes };
  return { ...setting, run: run.index, snapshot: kept.current.snapshot };
}
