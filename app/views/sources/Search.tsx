/** A step's test of optimality, and the boxes of the search that looks for its dips. */
import { max, min, range } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import type { Test } from "../../../core/methods/measures/pursuit.ts";
import { BOX_ENTRIES } from "../../../core/sources/search.ts";
import type { Area } from "../../plot/area.ts";
import { COLOUR_BAR_MARGIN } from "../../plot/ColourBar.tsx";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import { stroke, tracePolyline } from "../../plot/polyline.ts";
import { drawDot, LINE_MARGIN } from "./draw-spikes.ts";
import { Raster } from "./Raster.tsx";
import { placeAxis, type Shown } from "./use-snapshot.ts";

/** The share of a line's picture, at the top, in which its boxes hang. */
const BOX_ROOM = 0.3;

/** In a plane each box darkens those that it lies in. On a line they hang in rows, the deepest lowest. */
function drawBoxes(
  context: CanvasRenderingContext2D,
  area: Area,
  log: Float32Array,
  planar: boolean,
  colour: string,
): void {
  const boxes = range(0, log.length, BOX_ENTRIES).map((at) => log.subarray(at, at + BOX_ENTRIES));
  const rows = 1 + (max(boxes, (box) => box[4]) ?? 0);
  const rowHeight = (BOX_ROOM * area.height) / Math.max(rows, 8);
  context.fillStyle = context.strokeStyle = colour;
  context.lineWidth = 0.5;
  for (const [low, high, bottom, top, depth] of boxes) {
    const [left, width] = [area.x(low), area.x(high) - area.x(low)];
    context.globalAlpha = planar ? (0.08 * depth) / rows : 0.15 + (0.7 * depth) / rows;
    if (planar) {
      context.fillRect(left, area.y(top), width, area.y(bottom) - area.y(top));
      context.globalAlpha = 0.16;
      context.strokeRect(left, area.y(top), width, area.y(bottom) - area.y(top));
    } else context.fillRect(left, depth * rowHeight, Math.max(0.8, width - 1), rowHeight - 0.7);
  }
  context.globalAlpha = 1;
}

function Picture(shown: Shown & { readonly test: Test }): ReactNode {
  const { problem, instrument, test, run } = shown;
  const { field, level, tolerance, boxes, dip } = test;
  const palette = usePalette();
  const planar = problem.dimension === 2;
  // Late in a run the dips are narrower than the grid's cells, so a line is also sampled where the boxes end.
  const grid = useMemo(() => {
    if (planar || !boxes) return shown.grid;
    const ends = boxes.filter((_, i) => i % BOX_ENTRIES === 0);
    return [[...new Set([...shown.grid[0], ...ends])].sort((a, b) => a - b)];
  }, [planar, boxes, shown.grid]);
  // In units of the tolerance, so that the band is the same in every step.
  const heights = useCallback(
    (at: Shown["grid"]) =>
      instrument.sample(field, at).map((f) => (level + (problem.signed ? -Math.abs(f) : f)) / (tolerance || level)),
    [instrument, field, level, tolerance, problem],
  );
  const values = useMemo(() => heights(grid), [heights, grid]);
  const depths = useMemo(() => values.map((value) => -value), [values]);
  const bottom = dip && heights(dip.map((entry) => [entry]))[0];
  const reach = Math.max(2, -(min(values) ?? 0), -(bottom ?? 0));
  const draw = useCallback<Draw>(
    (context, area) => {
      if (!planar) {
        context.fillStyle = palette.good;
        context.globalAlpha = 0.18;
        context.fillRect(0, area.y(1), area.width, Math.max(1, area.y(-1) - area.y(1)));
        tracePolyline(context, area, { xs: grid[0], ys: values });
        stroke(context, { colour: palette.run(run) });
        context.clearRect(0, 0, area.width, BOX_ROOM * area.height + 3);
      }
      if (boxes) drawBoxes(context, area, boxes, planar, palette.ink);
      if (dip) drawDot(context, area.x(dip[0]), area.y(dip[1] ?? bottom), 5, palette.bad);
    },
    [planar, grid, values, boxes, dip, bottom, palette, run],
  );
  if (!planar) {
    return (
      <Plot x={placeAxis(shown, 0)} y={{ domain: [-1.25 * reach, 4 * reach], label: "slack / ε" }} margin={LINE_MARGIN}>
        <CanvasLayer draw={draw} />
      </Plot>
    );
  }
  return (
    <Plot x={placeAxis(shown, 0)} y={placeAxis(shown, 1)} equal="shrink" margin={{ right: COLOUR_BAR_MARGIN }}>
      <Raster
        values={depths}
        columns={grid[0].length}
        low={-5 * reach}
        high={reach}
        label="dip / ε"
        tone="gradient"
        smooth
        contour={1}
      />
      <CanvasLayer draw={draw} />
    </Plot>
  );
}

export function Search(shown: Shown): ReactNode {
  const caption =
    shown.problem.dimension === 1
      ? "A dip of the slack $f + \\tau\\alpha$ below the band $\\pm\\epsilon$ gets a spike. Above, the boxes close in on it."
      : "Boxes close in on the dips of $f + \\tau\\alpha$. One deeper than $\\epsilon$ gets a spike.";
  return (
    <Pane title="Search" caption={caption}>
      {shown.snapshot ? <Picture {...shown} test={shown.snapshot.test} /> : <Blank>No step was taken.</Blank>}
    </Pane>
  );
}
