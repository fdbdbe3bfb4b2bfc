import { range } from "d3";
import { memo, type ReactNode, useCallback } from "react";
import { brief } from "../../plot/Axes.tsx";
import { type Area, type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { COLOUR_BAR_MARGIN, ColourBar } from "../../plot/ColourBar.tsx";
import { shown, shownPoint } from "../../plot/labels.ts";
import { CanvasLayer, type Draw, hatch } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { stroke } from "../../plot/polyline.ts";
import type { Outcome } from "../../state/outcome.ts";
import type { Journey } from "../run/Journeys.tsx";
import { MapTools, showWindow } from "../run/MapTools.tsx";
import { StartHandle } from "../run/StartHandle.tsx";
import type { Slice } from "../run/slice.ts";
import { useSurface } from "../surface/switch.tsx";
import { cellAt, fillCells, traceBorders, traceCells } from "./cells.ts";
import { css, mixed, usePaints } from "./paints.ts";
import { type Surface, Trails } from "./Trails.tsx";
import type { Terrain } from "./terrain.ts";
import { waterLevel } from "./tide.ts";
import type { Land } from "./use-terrain.ts";
import { useTide } from "./use-tide.ts";

export interface MapProps {
  readonly outcome: Outcome;
  readonly slice: Slice;
  readonly land: Land | undefined;
  readonly journeys: readonly Journey[];
}

/** A window more oblong than this is stretched to fill the pane. */
const MOST_OBLONG = 2.5;
/** With more, their outlines are drawn faintly, or they would hide the walks. */
const MANY_BASINS = 12;
export const BAR_BANDS = 32;

export const flatSurface = (area: Area): Surface => ({ ...area, place: (a, b) => pixelsOf(area, a, b) });

export function LatticePlot({ slice, children }: { readonly slice: Slice; readonly children: ReactNode }): ReactNode {
  const [left, right, bottom, top] = slice.window;
  return (
    <Plot
      x={{ domain: [left, right], label: slice.names[0], whole: true }}
      y={{ domain: [bottom, top], label: slice.names[1], whole: true }}
      equal={Math.abs(Math.log((right - left) / (top - bottom))) < Math.log(MOST_OBLONG) ? "shrink" : undefined}
      margin={{ right: COLOUR_BAR_MARGIN - 12 }}
    >
      {children}
    </Plot>
  );
}

/** Round values of f, each as round as it can be without passing a neighbouring knot. */
function barTicks({ knots, elevationOf }: Terrain): { at: number; text: string }[] {
  return knots.map(({ value }, i) => {
    const gap = Math.abs((knots[i + 1] ?? knots[i - 1] ?? { value: value + 1 }).value - value);
    const unit = 10 ** Math.floor(Math.log10(gap));
    const round = (i === 0 ? Math.ceil : Math.floor)(value / unit) * unit;
    return { at: elevationOf({ value: round, violation: 0 }), text: brief(round, 3) };
  });
}

const Ground = memo(function Ground({ terrain }: { readonly terrain: Terrain }): ReactNode {
  const { ground, barred } = usePaints();
  const { elevations } = terrain;
  const draw = useCallback<Draw>(
    (context, area) =>
      fillCells(context, area, terrain, (at) => (elevations[at] > 1 ? barred : ground(elevations[at]))),
    [terrain, elevations, ground, barred],
  );
  return (
    <>
      <CanvasLayer draw={draw} />
      <ColourBar
        label="f"
        colours={range(BAR_BANDS).map((band) => css(ground((band + 0.5) / BAR_BANDS)))}
        ticks={barTicks(terrain)}
      />
    </>
  );
});

function Water({ terrain, level }: { readonly terrain: Terrain; readonly level: number }): ReactNode {
  const { ground, water, palette } = usePaints();
  const draw = useCallback<Draw>(
    (context, area) => {
      const { elevations } = terrain;
      const isWet = (at: number): boolean => elevations[at] < level;
      fillCells(context, area, terrain, (at) =>
        isWet(at) ? mixed(ground(elevations[at]), water(1 - elevations[at] / level), 0.9) : undefined,
      );
      traceBorders(context, area, terrain, isWet);
      stroke(context, { colour: palette.water, width: 1.4 });
    },
    [terrain, level, ground, water, palette],
  );
  return <CanvasLayer draw={draw} />;
}

/** The outlines of the basins, and hatching where a constraint is broken. They show through the water. */
const Borders = memo(function Borders({ land: { terrain, basins } }: { readonly land: Land }): ReactNode {
  const { palette } = usePaints();
  const draw = useCallback<Draw>(
    (context, area) => {
      const isBarred = (at: number): boolean => terrain.elevations[at] > 1;
      traceBorders(context, area, terrain, (at) => (isBarred(at) ? -1 : basins?.[at]));
      stroke(context, { colour: palette.muted, width: 1, opacity: new Set(basins).size > MANY_BASINS ? 0.18 : 0.42 });
      traceCells(context, area, terrain, isBarred);
      context.clip();
      context.globalAlpha = 0.35;
      hatch(context, area, palette.muted);
    },
    [terrain, basins, palette],
  );
  return <CanvasLayer draw={draw} />;
});

function Flood({ outcome, land, journeys }: MapProps & { readonly land: Land }): ReactNode {
  const area = useArea();
  const now = useTide(outcome);
  return (
    <>
      <Water terrain={land.terrain} level={waterLevel(now.tide, land.terrain.elevationOf)} />
      <Borders land={land} />
      <Trails outcome={outcome} journeys={journeys} now={now} surface={flatSurface(area)} history />
    </>
  );
}

function describeCell(terrain: Terrain, point: Point): string | undefined {
  const at = cellAt(terrain, point);
  if (at === undefined) return undefined;
  const { xs, ys, values, violations } = terrain;
  const place = shownPoint([xs[at % xs.length], ys[Math.floor(at / xs.length)]]);
  return `${place}  f = ${shown(values[at])}${violations[at] === 0 ? "" : "  infeasible"}`;
}

function captionOf({ land, outcome }: MapProps, fills: boolean): string {
  const gap = Math.max(...(land?.terrain.gaps ?? [1]));
  return [
    fills ? "Water covers all that is lower than the minimiser $c$." : "Descent stops at the bottom of its basin.",
    land?.basins && "Outlines are basins.",
    gap > 1 && `One point in ${gap} is drawn each way: zoom in for more.`,
    outcome.plan.problem.constraints.length > 0 && "Hatched is infeasible.",
    "Drag the start.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** The lattice from above, with the water on it. */
export function LatticeMap({ fills, ...props }: MapProps & { readonly fills: boolean }): ReactNode {
  const { outcome, slice, land } = props;
  const surface = useSurface();
  return (
    <Pane
      title="Lattice"
      caption={surface.excuse ?? captionOf(props, fills)}
      tools={
        <>
          <MapTools outcome={outcome} slice={slice} />
          {surface.button}
        </>
      }
    >
      <LatticePlot slice={slice}>
        {land && <Ground terrain={land.terrain} />}
        {land && <Flood {...props} land={land} />}
        <Pointer describe={(point) => land && describeCell(land.terrain, point)} onWindow={showWindow} />
        <StartHandle outcome={outcome} slice={slice} />
      </LatticePlot>
    </Pane>
  );
}
