/** f along the direction of the step on show, between the bounds that (M, nu) gives; and whether M is large enough. */
import { type ReactNode, useMemo } from "react";
import type { Envelopes } from "../../../core/concordance/envelopes.ts";
import { isInside, pixelsOf, useArea } from "../../plot/area.ts";
import { type Curve, Curves, marginForNames } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useStepDetail } from "../run/use-step-detail.ts";

interface Props {
  readonly outcome: Outcome;
  readonly low?: boolean;
}

const stepAxis = ({ steps }: Envelopes) => ({ domain: [0, steps.at(-1) ?? 1] as const, label: "step" });

function Chosen({ envelopes: { chosen }, run }: { readonly envelopes: Envelopes; readonly run: number }): ReactNode {
  const area = useArea();
  const at = pixelsOf(area, ...chosen);
  if (!at || !isInside(area, at)) return null;
  return (
    <SvgLayer spill>
      <Marker run={run} at={at} />
      <PointLabels labels={[{ text: "the step", at, colour: runColour(run), towards: [0, -1] }]} within={area} />
    </SvgLayer>
  );
}

function Sandwich({ envelopes, run }: { readonly envelopes: Envelopes; readonly run: number }): ReactNode {
  const palette = usePalette();
  const { steps: xs, changes, bounds } = envelopes;
  const curves = useMemo(
    (): Curve[] => [
      { xs, ys: changes, colour: palette.ink, width: 2.2, label: "f" },
      ...(bounds
        ? [
            { xs, ys: bounds.upper, colour: palette.run(run), dash: [5, 3], label: "at most" },
            { xs, ys: bounds.lower, colour: palette.muted, dash: [5, 3], label: "at least" },
          ]
        : []),
    ],
    [xs, changes, bounds, run, palette],
  );
  const finite = changes.filter(Number.isFinite);
  const depth = Math.max(-Math.min(...finite), 0) || Math.max(...finite) || 1;
  const top = Math.min(Math.max(...finite), 2 * depth);
  const room = marginForNames(curves);
  return (
    <Plot
      x={stepAxis(envelopes)}
      y={{ domain: [-1.6 * depth, top + 0.4 * depth], label: "change in f" }}
      margin={{ right: room, left: 68 }}
      grid
    >
      <Curves curves={curves} room={room} />
      <Chosen envelopes={envelopes} run={run} />
    </Plot>
  );
}

export function EnvelopePane({ outcome, low }: Props): ReactNode {
  const { index, lastTick, result } = useFocus(outcome);
  const envelopes = useStepDetail(outcome, "envelopes");
  const caption = envelopes?.bounds
    ? "$f$ stays between two curves. The safe step is the bottom of the upper one."
    : "The smooth part of the objective along the direction.";
  return (
    <Pane title="Along the direction" caption={caption} low={low}>
      {envelopes ? (
        <Sandwich envelopes={envelopes} run={index} />
      ) : (
        <Blank>{lastTick < 1 ? result?.message : "This method takes no Newton direction."}</Blank>
      )}
    </Pane>
  );
}

export function ThirdDerivativePane({ outcome }: Props): ReactNode {
  const palette = usePalette();
  const envelopes = useStepDetail(outcome, "envelopes");
  const bounds = envelopes?.bounds;
  const most = Math.max(0, ...(bounds?.needed.filter(Number.isFinite) ?? []));
  const holds = most <= 1.001 * (bounds?.M ?? 0);
  const curves = useMemo((): Curve[] => {
    if (!envelopes || !bounds) return [];
    const { steps: xs } = envelopes;
    return [
      { xs, ys: bounds.needed, colour: holds ? palette.ink : palette.bad, label: "needed" },
      { xs, ys: xs.map(() => bounds.M), colour: palette.muted, dash: [5, 3], label: "M" },
    ];
  }, [envelopes, bounds, holds, palette]);
  const room = marginForNames(curves);
  return (
    <Pane
      title="Is M large enough?"
      caption={`$|f'''| / f''^{\\nu/2}$ on the way. ${holds ? "It must stay under $M$." : "It passes $M$, so the curves above need not hold."}`}
      low
    >
      {envelopes && bounds ? (
        <Plot
          x={stepAxis(envelopes)}
          y={{ domain: [0, 1.25 * Math.max(bounds.M, Math.min(most, 5 * bounds.M)) || 1], label: "ratio" }}
          margin={{ right: room }}
          grid
        >
          <Curves curves={curves} room={room} />
        </Plot>
      ) : (
        <Blank>Give this run a constant M, under its “More”.</Blank>
      )}
    </Pane>
  );
}
