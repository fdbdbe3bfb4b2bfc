/** The worst case against the number of steps, for constant steps and for long ones. */
import { range } from "d3";
import { type ReactNode, useMemo } from "react";
import { bestConstantStep, composedSchedules, onHuber } from "../../../core/analysis/design/schedules.ts";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { Curves, marginForNames } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { Answer, RunOutcome } from "../../state/outcome.ts";

const COUNTS = range(1, 101);
const SCHEDULES = composedSchedules(COUNTS.length).slice(1);

function Here({ run, at }: { readonly run: number; readonly at: Point }): ReactNode {
  const pixels = pixelsOf(useArea(), ...at);
  return <SvgLayer spill>{pixels && <Marker run={run} at={pixels} />}</SvgLayer>;
}

export function Growth({ outcome, run }: { readonly outcome: Answer; readonly run: RunOutcome }): ReactNode {
  const palette = usePalette();
  const { class: functions, spec, horizon = NaN } = outcome.plan.problem;
  const unit = functions.L * (spec.radius ?? 1) ** 2;
  const curves = useMemo(
    () =>
      [
        { label: "long steps", colour: palette.run(run.index), at: (n: number) => SCHEDULES[n - 1].worstCase },
        {
          label: "best constant",
          colour: palette.ink,
          dash: [5, 3],
          at: (n: number) => onHuber(bestConstantStep(n), n),
        },
        { label: "1/L", colour: palette.muted, dash: [2, 3], at: (n: number) => onHuber(1, n) },
      ].map(({ at, ...style }) => ({ ...style, xs: COUNTS, ys: COUNTS.map((n) => unit * at(n)) })),
    [palette, run.index, unit],
  );
  const room = marginForNames(curves);
  return (
    <Pane
      title="Faster than any constant step"
      caption="The lines are closed forms. Constant steps fall like $1/N$, and composed long ones faster. The mark is this run."
    >
      <Plot
        x={{ domain: [1, COUNTS.length], label: "steps N", log: true }}
        y={{ domain: [5e-4 * unit, 0.2 * unit], label: "worst case", log: true }}
        margin={{ right: room }}
        grid
      >
        <Curves curves={curves} room={room} />
        <Here run={run.index} at={[horizon, run.trace.columns.upper?.at(-1) ?? NaN]} />
      </Plot>
    </Pane>
  );
}
