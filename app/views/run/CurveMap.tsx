import { quantile } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import type { Vector } from "../../../core/linalg/vector.ts";
import type { ContouredField } from "../../../workers/jobs/field.ts";
import type { Point } from "../../plot/area.ts";
import { shown } from "../../plot/labels.ts";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { usePalette } from "../../plot/palette.ts";
import { pointAt, rowAt, stroke, tracePolyline } from "../../plot/polyline.ts";
import type { Outcome } from "../../state/outcome.ts";
import { drawBox } from "./Ground.tsx";
import { Journeys, useJourneys } from "./Journeys.tsx";
import { MapTools, showWindow } from "./MapTools.tsx";
import { StartHandle } from "./StartHandle.tsx";
import { useSlice } from "./slice.ts";
import { useField, valueIn } from "./use-field.ts";

const SAMPLES = 1201;

/** The heights to show: all of the curve, unless a pole or a steep wall would flatten the rest. */
function heightsOf(field: ContouredField | undefined, start: number): [number, number] {
  const values = field?.values.filter(Number.isFinite) ?? new Float64Array();
  const [least, low, high, most] = [0, 0.03, 0.9, 1].map((share) => quantile(values, share) ?? 0);
  const atStart = field ? valueIn(field, start, 0) : NaN;
  const bottom = Math.max(least, low - 2 * (high - low));
  const top = Math.max(Math.min(most, high + 0.6 * (high - low)), Number.isFinite(atStart) ? atStart : -Infinity);
  const pad = top - bottom > 1e-12 * Math.abs(top) ? 0.1 * (top - bottom) : Math.max(1, Math.abs(top));
  return Number.isFinite(top - bottom + 2 * pad) ? [bottom - pad, top + pad] : [-1, 1];
}

/** The runs on the graph of an objective of one variable. */
export function CurveMap({ outcome, wide }: { readonly outcome: Outcome; readonly wide?: boolean }): ReactNode {
  const slice = useSlice(outcome);
  const palette = usePalette();
  const {
    plane,
    box,
    window: [left, right],
  } = slice;
  const start = outcome.plan.problem.start[0];
  const field = useField(outcome, { plane, window: [left, right, 0, 0], columns: SAMPLES, rows: 1 });
  const heights = useMemo(() => heightsOf(field, start), [field, start]);
  const flatten = useCallback((x: Vector): Point => [x[0], field ? valueIn(field, x[0], 0) : NaN], [field]);
  const flat = useJourneys(outcome, plane);
  const journeys = useMemo(
    () =>
      flat.map((journey) => {
        const { tick, value } = journey.run.trace.columns;
        return { ...journey, ys: journey.ticks.map((at) => pointAt({ xs: tick, ys: value }, rowAt(tick, at))[1]) };
      }),
    [flat],
  );
  const draw = useCallback<Draw>(
    (context, area) => {
      if (!field) return;
      context.fillStyle = palette["ground-low"];
      context.globalAlpha = 0.3;
      context.beginPath();
      const width = area.x(field.xs[1]) - area.x(field.xs[0]);
      for (const [i, value] of field.values.entries()) {
        const top = Math.max(0, area.y(value));
        if (top < area.height) context.rect(area.x(field.xs[i]) - width / 2, top, width, area.height - top);
      }
      context.fill();
      tracePolyline(context, area, { xs: field.xs, ys: field.values });
      stroke(context, { colour: palette.muted, width: 1.8 });
      if (box) drawBox(context, area, [box[0], box[1], -Infinity, Infinity], palette);
    },
    [field, box, palette],
  );
  const describe = ([x]: Point): string =>
    `${slice.names[0]} = ${shown(x, 3)}  f ≈ ${shown(field && valueIn(field, x, 0), 3)}`;
  const startHeight = flatten(outcome.plan.problem.start)[1];
  return (
    <Pane
      title="Trajectory"
      caption="Drag the start along the curve. Each run hops from one point of it to the next."
      wide={wide}
      keyed
      tools={<MapTools outcome={outcome} slice={slice} />}
    >
      <Plot x={{ domain: [left, right], label: slice.names[0] }} y={{ domain: heights, label: "f" }}>
        <CanvasLayer draw={draw} />
        <Journeys outcome={outcome} journeys={journeys} flatten={flatten} />
        <Pointer
          describe={describe}
          onWindow={([from, to]) => showWindow([from, to, slice.window[2], slice.window[3]])}
        />
        <StartHandle
          outcome={outcome}
          slice={slice}
          height={Number.isFinite(startHeight) ? startHeight : (heights[0] + heights[1]) / 2}
        />
      </Plot>
    </Pane>
  );
}
