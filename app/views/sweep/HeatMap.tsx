import { interpolateViridis, range, rgb, scaleLinear, scaleLog, symbol, symbolStar } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import { placeOf } from "../../../core/sweep/axes.ts";
import { Select } from "../../controls/Select.tsx";
import { ticksOf } from "../../plot/Axes.tsx";
import { type Point, pixelsOf, type Scale, useArea } from "../../plot/area.ts";
import { COLOUR_BAR_MARGIN, ColourBar } from "../../plot/ColourBar.tsx";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { type Label, PointLabels } from "../../plot/PointLabels.tsx";
import { runColour } from "../../plot/palette.ts";
import { bestOf, FATE, fieldName, isEffort, type Summary, spreadOf, summarise, useField } from "../../sweep/fields.ts";
import { sweptRuns, valueName } from "../../sweep/layout.ts";
import { CellPicker, Cells, MOST_MAPS, Multiples, type Paint } from "./CellMap.tsx";
import type { Ruler } from "./grid.ts";
import { describeCell, type PictureProps, useRulers, useSliderPlaces } from "./picture.ts";

const SHADES = 256;
/** Bright is low, and so good. */
const shade = (share: number): string => interpolateViridis(1 - share);
const CHANNELS = range(SHADES)
  .map((i) => rgb(shade(i / (SHADES - 1))))
  .map(({ r, g, b }) => [r, g, b]);
const BAR = range(48).map((i) => shade(i / 47));
const STAR = symbol(symbolStar, 70)() ?? "";

interface LayersProps extends Pick<PictureProps, "swept" | "groups"> {
  readonly rulers: readonly Ruler[];
  readonly run: number;
  readonly field: string;
  readonly summary: Summary;
  readonly colour: Scale;
}

/** A cell well inside the hatched part, to name it on. */
function heartOfFailure({ fate }: Summary, rows: number): number | undefined {
  const bad = range(0, fate.length, Math.ceil(fate.length / 4000) | 1).filter((group) => fate[group] === FATE.bad);
  if (bad.length < Math.min(fate.length, 4000) / 25) return undefined;
  const middle = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  const heart = middle(bad.map((group) => Math.floor(group / rows))) * rows + middle(bad.map((group) => group % rows));
  return fate[heart] === FATE.bad ? heart : undefined;
}

function Layers({ swept, groups, rulers: [across, up], run, field, summary, colour }: LayersProps): ReactNode {
  const area = useArea();
  const isDone = useCallback((group: number) => summary.fate[group] !== FATE.pending, [summary]);
  const paint = useCallback<Paint>(
    (group) => {
      const value = summary.middle[group];
      return Number.isNaN(value)
        ? undefined
        : CHANNELS[Math.round((SHADES - 1) * colour(Math.max(value, colour.domain()[0])))];
    },
    [summary, colour],
  );
  const centre = (group: number | undefined): Point | undefined => {
    const cell = groups.firstCell(group ?? 0);
    return group === undefined
      ? undefined
      : pixelsOf(area, across.at(placeOf(across.axis, cell)), up.at(placeOf(up.axis, cell)));
  };
  const [best, failure] = useMemo(
    () => [bestOf(summary, field), heartOfFailure(summary, up.axis.count)],
    [summary, field, up.axis.count],
  );
  const [star, heart] = [centre(best), centre(failure)];
  const [a, b] = useSliderPlaces([across, up], run);
  const sliders = pixelsOf(area, a, b);
  const labels: Label[] = [
    ...(star && best !== undefined
      ? [{ text: `best: ${shown(summary.middle[best], 3)}`, at: star, colour: "var(--ink)", towards: [1, 0] as const }]
      : []),
    ...(sliders ? [{ text: "sliders", at: sliders, colour: runColour(run) }] : []),
    ...(heart && failure !== undefined
      ? [{ text: swept.table.status(groups.firstCell(failure), run) ?? "", at: heart, colour: "var(--muted)" }]
      : []),
  ];
  function describe(cell: number): string {
    const place = [across, up].map(({ axis }) => valueName(axis.valueAt(placeOf(axis, cell)))).join(", ");
    const median = `median ${fieldName(field)} ${shown(summary.middle[groups.groupOf(cell)])}`;
    return `(${place})\n${groups.offsets.length > 1 ? median : describeCell(swept, cell, run, field)}`;
  }
  return (
    <>
      <Cells across={across} up={up} isDone={isDone} paint={paint} />
      <SvgLayer>
        {sliders && <Marker run={run} at={sliders} />}
        {star && <path className="star" d={STAR} transform={`translate(${star})`} />}
        <PointLabels labels={labels} within={area} />
      </SvgLayer>
      <CellPicker swept={swept} across={across} up={up} run={run} describe={describe} />
    </>
  );
}

/** A result over two axes, for each run that they change. */
export function HeatMap({ swept, groups, menu }: PictureProps): ReactNode {
  const [field, setField, fields] = useField(swept);
  const rulers = useRulers(swept, groups.axes);
  const { runs, summaries, colour, ticks } = useMemo(() => {
    const shownRuns = sweptRuns(swept.experiment, groups.axes).slice(0, MOST_MAPS);
    const all = shownRuns.map((run) => summarise(swept.table, groups, field, run));
    const { domain, log } = spreadOf(
      all.map(({ middle }) => middle),
      field,
    );
    const scale = (log ? scaleLog() : scaleLinear()).domain(domain).range([0, 1]).clamp(true);
    const marks = ticksOf({ domain, log, label: "", whole: field === "iterations" }, scale, 6).map(({ at, text }) => ({
      at: scale(at),
      text,
    }));
    return { runs: shownRuns, summaries: all, colour: scale, ticks: marks };
  }, [swept, groups, field]);
  const meaning = isEffort(field) ? "Bright is quick" : "Bright is low";
  return (
    <Pane
      title="Tuning map"
      caption={`Each cell is a whole run${groups.offsets.length > 1 ? ", by its median over the seeds" : ""}. ${meaning}, and hatched has no answer. Hover to preview one, and click to open it.`}
      wide
      tools={
        <>
          <Select name="Colour by" value={field} options={fields} onChange={setField} />
          {menu}
        </>
      }
    >
      <Multiples swept={swept} runs={runs}>
        {(run) => (
          <Plot x={rulers[0].plot} y={rulers[1].plot} margin={{ right: COLOUR_BAR_MARGIN + 10 }}>
            <Layers {...{ swept, groups, rulers, run, field, colour }} summary={summaries[runs.indexOf(run)]} />
            <ColourBar label={fieldName(field).slice(0, 11)} colours={BAR} ticks={ticks} />
          </Plot>
        )}
      </Multiples>
    </Pane>
  );
}
