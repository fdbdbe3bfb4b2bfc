/** A number over a whole plot, in bands of colour with their key. */
import { contours, geoIdentity, geoPath, interpolateViridis, range } from "d3";
import { type ReactNode, useCallback } from "react";
import type { Axis } from "../../plot/Axes.tsx";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { ColourBar } from "../../plot/ColourBar.tsx";
import { shown } from "../../plot/labels.ts";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";

const CELLS = 72;

/** The middles of the cells along an axis. */
export function placesOn({ domain: [from, to], log }: Axis): number[] {
  return range(CELLS).map((i) => {
    const share = (i + 0.5) / CELLS;
    return log ? from * (to / from) ** share : from + (to - from) * share;
  });
}

interface Props {
  /** Memoised: a column for each of `placesOn` the x axis, from the bottom up. */
  readonly columns: readonly (readonly number[])[];
  /** Memoised: from the worst value that is coloured to the best. */
  readonly levels: readonly number[];
  readonly label: string;
  readonly opacity?: number;
}

export function LevelMap({ columns, levels, label, opacity = 1 }: Props): ReactNode {
  const bands = levels.length - 1;
  const colourOf = useCallback((band: number) => interpolateViridis(0.12 + (0.88 * band) / (bands - 1)), [bands]);
  const draw = useCallback<Draw>(
    (context, { width, height }) => {
      const sign = Math.sign(levels[bands] - levels[0]);
      const values = range(CELLS * CELLS).map((at) => sign * columns[at % CELLS][CELLS - 1 - Math.floor(at / CELLS)]);
      const trace = geoPath(geoIdentity(), context);
      context.scale(width / CELLS, height / CELLS);
      for (let band = 0; band < bands; band++) {
        context.beginPath();
        trace(
          contours()
            .size([CELLS, CELLS])
            .contour(values, sign * levels[band]),
        );
        context.fillStyle = colourOf(band);
        context.fill();
      }
      context.globalCompositeOperation = "destination-in";
      context.globalAlpha = opacity;
      context.fillRect(0, 0, CELLS, CELLS);
    },
    [columns, levels, bands, colourOf, opacity],
  );
  const colours = range(bands).map((band) => `color-mix(in srgb, ${colourOf(band)} ${100 * opacity}%, transparent)`);
  return (
    <>
      <CanvasLayer draw={draw} />
      <ColourBar
        label={label}
        colours={colours}
        ticks={levels.map((at, i) => ({ at: i / bands, text: shown(at, 2) }))}
      />
    </>
  );
}

export interface Spot {
  readonly at: Point;
  readonly text: string;
  readonly colour?: string;
  /** Without it only the name is drawn. */
  readonly dot?: boolean;
  readonly towards?: Point;
}

/** Named points, in the plot's own coordinates. */
export function Spots({ spots }: { readonly spots: readonly Spot[] }): ReactNode {
  const area = useArea();
  const placed = spots.flatMap(({ at, colour = "var(--ink)", ...rest }) => {
    const pixels = pixelsOf(area, ...at);
    return pixels ? [{ ...rest, colour, at: pixels }] : [];
  });
  return (
    <SvgLayer>
      {placed.map(
        ({ at, text, colour, dot }) =>
          dot && (
            <circle key={text} cx={at[0]} cy={at[1]} r={4.5} fill={colour} stroke="var(--surface)" strokeWidth={1.5} />
          ),
      )}
      <PointLabels labels={placed} within={area} />
    </SvgLayer>
  );
}
