import { interpolateRgb, range, rgb } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import type { Vector } from "../../../core/linalg/vector.ts";
import { counted } from "../../../core/numerals.ts";
import { coordinatePlane, type Plane, projectOn } from "../../../core/pictures/plane.ts";
import { type Basins, findBasins, isAsDeep } from "../../../core/sweep/basins.ts";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { shown, shownPoint } from "../../plot/labels.ts";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { Marks } from "../../plot/Marks.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";
import { usePalette } from "../../plot/palette.ts";
import { stroke, tracePolyline } from "../../plot/polyline.ts";
import { FATE, fateOf } from "../../sweep/fields.ts";
import { startCoordinate, sweptRuns } from "../../sweep/layout.ts";
import type { Glance } from "../../sweep/use-preview.ts";
import { lastRow, useJourneys } from "../run/Journeys.tsx";
import { useSteady } from "../run/slice.ts";
import { useField } from "../run/use-field.ts";
import { CellPicker, Cells, MOST_MAPS, Multiples, type Paint } from "./CellMap.tsx";
import type { Ruler } from "./grid.ts";
import { type PictureProps, useRulers } from "./picture.ts";

/** Paul Tol's light and muted schemes, which are safe for colour-blind eyes. The first is kept for the lowest minimiser. */
const COLOURS = [
  "#44bb99",
  "#77aadd",
  "#ee8866",
  "#eedd88",
  "#cc88bb",
  "#99ddff",
  "#bbcc33",
  "#ffaabb",
  "#8877cc",
  "#bb9966",
];
const colourOf = (minimiser: number): string =>
  minimiser === 0 ? COLOURS[0] : COLOURS[1 + ((minimiser - 1) % (COLOURS.length - 1))];
/** As a share of the map's width: two ends nearer than this are one minimiser. */
const REACH = 0.015;
const SHADES = 8;
const MARKED_MINIMISERS = 40;
const NAMED_MINIMISERS = 6;

interface LayersProps extends Omit<PictureProps, "menu"> {
  readonly rulers: readonly Ruler[];
  readonly run: number;
  readonly basins: Basins;
}

interface PathProps {
  readonly glance: Glance;
  readonly run: number;
  readonly plane: Plane;
}

/** The lattice points that are lower than where a run ended: the pits that it never touched. */
function MissedPits({ glance, run, plane }: PathProps): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const [[left, right], [bottom, top]] = [area.x.domain(), area.y.domain()];
  const field = useField(glance, { plane, window: [left, right, bottom, top], columns: 201, rows: 201, lattice: true });
  const level = glance.runs[run].result?.value ?? -Infinity;
  const draw = useCallback<Draw>(
    (context, { x, y }) => {
      if (!field) return;
      const { xs, ys, values, violations } = field;
      const size = Math.max(2.5, 0.55 * Math.abs(x(xs[1] ?? xs[0] + 1) - x(xs[0])));
      context.fillStyle = palette.bad;
      for (const [at, value] of values.entries()) {
        if (value < level && violations[at] === 0)
          context.fillRect(x(xs[at % xs.length]) - size / 2, y(ys[Math.floor(at / xs.length)]) - size / 2, size, size);
      }
    },
    [field, level, palette],
  );
  return <CanvasLayer draw={draw} />;
}

function Path({ glance, run, plane }: PathProps): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const journey = useJourneys(glance, plane).find((candidate) => candidate.run.index === run);
  const draw = useCallback<Draw>(
    (context, inArea) => {
      if (!journey) return;
      tracePolyline(context, inArea, journey, lastRow(inArea, journey));
      stroke(context, { colour: palette.surface, width: 4, opacity: 0.8 });
      stroke(context, { colour: palette.ink, width: 1.8 });
      tracePolyline(context, inArea, { xs: journey.xs, ys: journey.ys }, lastRow(inArea, journey));
      stroke(context, { colour: palette.ink, width: 1.2, dash: [2, 3] });
    },
    [journey, palette],
  );
  const place = (x: Vector) => pixelsOf(area, ...projectOn(plane, x));
  const start = { type: "point", at: glance.plan.problem.start, hollow: true, tone: "ink" } as const;
  return (
    <>
      {glance.plan.problem.integer && glance.plan.problem.dimension === 2 && (
        <MissedPits glance={glance} run={run} plane={plane} />
      )}
      <CanvasLayer draw={draw} />
      <SvgLayer>
        <Marks
          marks={[...(glance.marks?.[run] ?? []).filter(({ type }) => type === "path"), start]}
          place={place}
          run={run}
        />
      </SvgLayer>
    </>
  );
}

function Layers({ swept, groups, glance, rulers: [across, up], run, basins }: LayersProps): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const { table } = swept;
  const [i, j] = [across, up].map(({ axis }) => startCoordinate(axis) ?? 0);
  const dimension = glance?.plan.problem.dimension ?? 0;
  const plane = useSteady(coordinatePlane(new Float64Array(dimension), i, j), `${dimension} ${i} ${j}`);
  const rowOf = useCallback((group: number) => groups.firstCell(group) * swept.table.runs + run, [groups, swept, run]);
  const isDone = useCallback((group: number) => table.done[groups.firstCell(group)] === 1, [table, groups]);
  const paint = useMemo((): Paint => {
    const { iterations, status } = table.columns;
    const slowest = range(groups.count).reduce(
      (most, group) => (basins.reached[rowOf(group)] >= 0 ? Math.max(most, iterations[rowOf(group)]) : most),
      1,
    );
    const channels = (colour: string): number[] => ((parts) => [parts.r, parts.g, parts.b])(rgb(colour));
    const shades = new Map(
      COLOURS.map((colour) => [
        colour,
        range(SHADES).map((step) => channels(interpolateRgb(colour, palette.surface)(0.45 * (step / SHADES)))),
      ]),
    );
    const unfinished = channels(palette.line);
    return (group) => {
      const row = rowOf(group);
      if (basins.reached[row] < 0) return fateOf(status[row]) === FATE.bad ? undefined : unfinished;
      return shades.get(colourOf(basins.reached[row]))?.[Math.round((SHADES - 1) * (iterations[row] / slowest))];
    };
  }, [table, groups, basins, rowOf, palette]);
  const own = useMemo(() => new Set(basins.reached.filter((_, row) => row % table.runs === run)), [basins, table, run]);
  const marked = basins.minimisers.slice(0, MARKED_MINIMISERS).flatMap(({ x, value }, index) => {
    const at = own.has(index) ? pixelsOf(area, x[i], x[j]) : undefined;
    return at ? [{ at, index, text: `f = ${shown(Math.abs(value) < 1e-9 ? 0 : value, 3)}`, colour: "var(--ink)" }] : [];
  });
  function describe(cell: number): string {
    const end = basins.minimisers[basins.reached[cell * table.runs + run]];
    return end
      ? `ends at ${shownPoint(
          end.x.map((entry) => (Math.abs(entry) < 1e-6 ? 0 : entry)),
          3,
        )}`
      : (table.status(cell, run) ?? "not run yet");
  }
  return (
    <>
      <Cells across={across} up={up} isDone={isDone} paint={paint} />
      {glance && dimension > Math.max(i, j) && glance.runs[run] && <Path glance={glance} run={run} plane={plane} />}
      <SvgLayer>
        {marked.map(({ at, index }) => (
          <circle
            key={index}
            cx={at[0]}
            cy={at[1]}
            r={index === 0 ? 4.5 : 3}
            fill={colourOf(index)}
            stroke="#1a2130"
            strokeWidth={1.3}
          />
        ))}
        <PointLabels labels={marked.slice(0, marked.length > NAMED_MINIMISERS ? 1 : undefined)} within={area} />
      </SvgLayer>
      <CellPicker swept={swept} across={across} up={up} run={run} describe={describe} />
    </>
  );
}

/** Each start, coloured by the minimiser that it leads to. */
export function BasinMap({ swept, groups, glance, menu }: PictureProps): ReactNode {
  const rulers = useRulers(swept, groups.axes);
  const { table } = swept;
  const integer = glance?.plan.problem.integer ?? false;
  const optimum = glance?.plan.problem.optimum;
  const reach = integer ? 0.5 : REACH * Math.abs(rulers[0].plot.domain[1] - rulers[0].plot.domain[0]);
  const basins = useMemo(() => findBasins(swept.table, reach), [swept, reach]);
  const runs = sweptRuns(swept.experiment, groups.axes).slice(0, MOST_MAPS);
  const shares = useMemo(() => {
    const lowest = optimum ?? basins.minimisers[0];
    const hits = range(table.runs).map(() => 0);
    for (const [row, index] of basins.reached.entries())
      if (index >= 0 && isAsDeep(lowest, basins.minimisers[index])) hits[row % table.runs]++;
    return hits.map((count) =>
      count === table.finished ? 100 : Math.min(99, Math.round((100 * count) / table.finished)),
    );
  }, [basins, optimum, table]);
  const found = counted(basins.minimisers.length, "minimiser");
  const extra = integer
    ? "Red marks the lower points that the run never touched."
    : "Paler is slower, and grey did not settle.";
  return (
    <Pane
      title="Basins of attraction"
      caption={`Each start has the colour of where it ends: ${found} in all. ${extra} Click to run from there.`}
      wide
      tools={menu}
    >
      <Multiples
        swept={swept}
        runs={runs}
        note={(run) => `${shares[run]}% reach the ${optimum ? "optimum" : "lowest"}`}
      >
        {(run) => (
          <Plot
            x={rulers[0].plot}
            y={rulers[1].plot}
            equal={
              rulers.every(({ axis }) => axis.scale === "linear") &&
              rulers.every(({ plot }) => plot.domain[0] < plot.domain[1])
                ? "shrink"
                : undefined
            }
          >
            <Layers {...{ swept, groups, glance, rulers, run, basins }} />
          </Plot>
        )}
      </Multiples>
    </Pane>
  );
}
