/** The readings, the true sources and the spikes that a run has so far. */
import { extent, max, range } from "d3";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { fromRows, NO_SPIKES } from "../../../core/sources/spikes.ts";
import { COLOUR_BAR_MARGIN } from "../../plot/ColourBar.tsx";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import { stroke, tracePolyline } from "../../plot/polyline.ts";
import { drawDiscs, drawStems, LINE_MARGIN } from "./draw-spikes.ts";
import { Raster } from "./Raster.tsx";
import { SourceHandles } from "./SourceHandles.tsx";
import { placeAxis, type Shown } from "./use-snapshot.ts";

function OnLine(shown: Shown): ReactNode {
  const { problem, instrument, snapshot, run } = shown;
  const palette = usePalette();
  const { b, spec, signed } = problem;
  const draw = useCallback<Draw>(
    (context, area) => {
      const xs = range(b.length).map((j) => instrument.axes[0].centre(j));
      context.fillStyle = palette.muted;
      context.globalAlpha = 0.65;
      for (const [j, x] of xs.entries()) context.fillRect(area.x(x) - 1.6, area.y(b[j]) - 1.6, 3.2, 3.2);
      drawStems(context, area, fromRows(spec.truth ?? []), instrument.peak, {
        colour: palette.ink,
        width: 1.2,
        dash: [3, 3],
      });
      if (!snapshot) return;
      tracePolyline(context, area, { xs, ys: instrument.read(snapshot.spikes) });
      stroke(context, { colour: palette.run(run), width: 1.5, opacity: 0.7 });
      drawStems(context, area, snapshot.spikes, instrument.peak, { colour: palette.run(run), width: 2.5 });
    },
    [b, spec, instrument, snapshot, run, palette],
  );
  const fitted = useMemo((): [number, number] => {
    const [low = 0, high = 0] = extent([0, ...b, ...(spec.truth ?? []).map(([, weight]) => weight * instrument.peak)]);
    const span = high - low || 1;
    return [Math.min(low - 0.05 * span, signed ? -0.4 * span : 0), low + 1.15 * span];
  }, [b, spec, signed, instrument]);
  // The scale follows the readings, and would slide away under a drag.
  const [held, setHeld] = useState<[number, number]>();
  return (
    <Plot x={placeAxis(shown, 0)} y={{ domain: held ?? fitted, label: "reading" }} margin={LINE_MARGIN}>
      <CanvasLayer draw={draw} />
      <SourceHandles {...shown} onHold={(holds) => setHeld(holds ? fitted : undefined)} />
    </Plot>
  );
}

function InPlane(shown: Shown): ReactNode {
  const { problem, snapshot, run } = shown;
  const palette = usePalette();
  const { b, spec, layout } = problem;
  const [columns, rows] = layout.sensors;
  const image = useMemo(() => b.map((_, i) => b[(i % columns) * rows + Math.floor(i / columns)]), [b, columns, rows]);
  const draw = useCallback<Draw>(
    (context, area) => {
      const [truth, spikes] = [fromRows(spec.truth ?? []), snapshot?.spikes ?? NO_SPIKES];
      const heaviest = max(truth.weights, Math.abs) || max(spikes.weights, Math.abs) || 1;
      drawDiscs(context, area, spikes, heaviest, palette.surface, palette.run(run));
      drawDiscs(context, area, truth, heaviest, palette.ink);
    },
    [spec, snapshot, run, palette],
  );
  const [low = 0, high = 1] = extent(b);
  return (
    <Plot x={placeAxis(shown, 0)} y={placeAxis(shown, 1)} equal="shrink" margin={{ right: COLOUR_BAR_MARGIN }}>
      <Raster values={image} columns={columns} low={low} high={high} label="reading" tone="muted" />
      <CanvasLayer draw={draw} />
      <SourceHandles {...shown} />
    </Plot>
  );
}

export const ScenePlot = (shown: Shown): ReactNode =>
  shown.problem.dimension === 1 ? <OnLine {...shown} /> : <InPlane {...shown} />;

export function Scene(shown: Shown): ReactNode {
  const { dimension, spec } = shown.problem;
  const key = dimension === 1 ? "Dots are readings, and solid stems the spikes found." : "Discs are the spikes found.";
  const hands = spec.b ? "" : "Click to add a source; drag its ring, or double-click to remove it.";
  return (
    <Pane title="Sources" caption={`${key} ${hands}`}>
      <ScenePlot {...shown} />
    </Pane>
  );
}
