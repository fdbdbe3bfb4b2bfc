import { type ReactNode, useMemo } from "react";
import { isInside, pixelsOf, useArea } from "../../plot/area.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { pointAt, rowAt } from "../../plot/polyline.ts";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { History, type HistoryCurve } from "../run/History.tsx";
import { axisFor } from "../run/measures.ts";
import type { Readings, Series } from "./readings.ts";

interface Props {
  readonly outcome: Outcome;
  readonly run: RunOutcome;
  readonly readings: Readings;
}

/** A dot that rides down V with the transport. */
function Rider({ outcome, energy }: { readonly outcome: Outcome; readonly energy: Series }): ReactNode {
  const area = useArea();
  const { travel } = useMoment(outcome);
  const at = pixelsOf(area, ...pointAt(energy, rowAt(energy.xs, travel)));
  const defined = travel >= energy.xs[0] && travel <= energy.xs[energy.xs.length - 1];
  return (
    <SvgLayer spill>
      {defined && at && isInside(area, at) && <circle cx={at[0]} cy={at[1]} r={5.5} fill="var(--ink)" />}
    </SvgLayer>
  );
}

function captionOf({ details }: RunOutcome, { gap, falling }: Readings): string {
  if (!falling) return "There is no $V$ to draw, so nothing here is promised to fall.";
  if (details?.lyapunovRun?.breach !== undefined) return "$V$ should fall at least as fast as its dashed envelope.";
  const end = falling.energy.xs[falling.energy.xs.length - 1];
  const rises = gap.ys.filter((value, row) => gap.xs[row] <= end && value > gap.ys[row - 1]).length;
  const lead = rises > 1 ? `$f$ rises at ${rises} steps.` : "$f$ is allowed to rise.";
  return `${lead} The energy $V$ never does, and stays under its proved envelope.`;
}

export function Decrease({ outcome, run, readings }: Props): ReactNode {
  const palette = usePalette();
  const { curves, y } = useMemo(() => {
    const { gap, distance, falling } = readings;
    // The second run is itself blue.
    const apart = run.index === 1 ? palette.gradient : palette.water;
    const all: (HistoryCurve & Series)[] = [
      ...(falling
        ? [
            { ...falling.energy, colour: palette.ink, width: 3, label: "V" },
            { ...falling.envelope, colour: palette.muted, width: 1.4, dash: [5, 4], label: "envelope" },
          ]
        : []),
      { ...gap, run, colour: palette.run(run.index), width: 1.7 },
      ...(distance ? [{ ...distance, colour: apart, width: 1.4, label: "|x − x*|²" }] : []),
    ];
    const axis = axisFor(
      { label: falling ? "size (V is scaled to lie on top)" : "size", log: true },
      all.map(({ ys }) => ({ run, ys })),
    );
    const floored = all.map((curve) => ({ ...curve, ys: curve.ys.map((value) => Math.max(value, axis.domain[0])) }));
    return { curves: floored, y: axis };
  }, [readings, run, palette]);
  return (
    <Pane title="Lyapunov decrease" caption={captionOf(run, readings)}>
      <History outcome={outcome} curves={curves} x={{ label: "step k", whole: true }} y={y}>
        {readings.falling && <Rider outcome={outcome} energy={readings.falling.energy} />}
      </History>
    </Pane>
  );
}

/** In its place while there is no trace. */
export function Waiting({ run }: Pick<Props, "run">): ReactNode {
  return (
    <Pane title="Lyapunov decrease" caption="An energy $V$ that falls at every step proves that the method converges.">
      <Blank>{run.result?.message ?? "Looking for a certificate…"}</Blank>
    </Pane>
  );
}
