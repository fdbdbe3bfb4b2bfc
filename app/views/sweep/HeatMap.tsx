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
import { usePaneSetting } from "../../state/lab.ts";
import { isAnswer, useOutcome } from "../../state/outcome.ts";
import {
  bestOf,
  FATE,
  fieldName,
  isEffort,
  isMaximised,
  isRate,
  type Summary,
  spreadOf,
  summarise,
  useField,
} from "../../sweep/fields.ts";
import { sweptRuns, valueName } from "../../sweep/layout.ts";
import { CellPicker, Cells, MOST_MAPS, Multiples, type Paint } from "./CellMap.tsx";
import type { Ruler } from "./grid.ts";
import { ProvenEdge } from "./ProvenEdge.tsx";
import { describeCell, type PictureProps, useRulers, useSliderPlaces } from "./picture.ts";
import { CertifiedOverlay, namedTunings, RateContours, tunedOn } from "./Rates.tsx";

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
  /** Whether the certified map is laid over it. */
  readonly overlaid: boolean;
}

/** A cell well inside the hatched part, to name it on. */
function heartOfFailure({ fate }: Summary, rows: number): number | undefined {
  const bad = range(0, fate.length, Math.ceil(fate.length / 4000) | 1).filter((group) => fate[group] === FATE.bad);
  if (bad.length < Math.min(fate.length, 4000) / 25) return undefined;
  const middle = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  const heart = middle(bad.map((group) => Math.floor(group / rows))) * rows + middle(bad.map((group) => group % rows));
  return fate[heart] === FATE.bad ? heart : undefined;
}

function Layers({
  swept,
  groups,
  rulers: [across, up],
  run,
  field,
  summary,
  colour,
  overlaid,
}: LayersProps): ReactNode {
  const area = useArea();
  const isDone = useCallback((group: number) => summary.fate[group] !== FATE.pending, [summary]);
  const paint = useCallback<Paint>(
    (group) => {
      const value = summary.middle[group];
      return Number.isNaN(value) || summary.fate[group] === FATE.bad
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
    () => [bestOf(summary, field, isMaximised(swept.experiment)), heartOfFailure(summary, up.axis.count)],
    [summary, field, up.axis.count, swept.experiment],
  );
  const [star, heart] = [centre(best), centre(failure)];
  const [a, b] = useSliderPlaces([across, up], run);
  const sliders = pixelsOf(area, a, b);
  const outcome = useOutcome((state) => state.outcome);
  const tuned = tunedOn([across, up], outcome, run);
  const named = (tuned && (overlaid || isAnswer(outcome)) ? namedTunings(tuned) : []).flatMap(({ text, at }) => {
    const pixels = pixelsOf(area, ...at);
    return pixels ? [{ text, at: pixels, colour: "var(--ink)" }] : [];
  });
  const rated = field === "value" && isRate(swept.experiment.runs[run].method);
  const labels: Label[] = [
    ...named,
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
      <ProvenEdge rulers={[across, up]} run={run} />
      {rated && (
        <RateContours
          rates={{ columns: across.axis.count, rows: up.axis.count, values: summary.middle, isDone }}
          rulers={[across, up]}
          levels={[1]}
        />
      )}
      {overlaid && tuned && !isAnswer(outcome) && (
        <CertifiedOverlay swept={swept} rulers={[across, up]} run={run} tuned={tuned} />
      )}
      <SvgLayer>
        {named.map(({ text, at }) => (
          <circle key={text} className="star" cx={at[0]} cy={at[1]} r={3.5} />
        ))}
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
    const all = shownRuns.map((run) => summarise(swept, groups, field, run));
    const { domain, log } = spreadOf(
      all.map(({ middle, fate }) => middle.filter((_, group) => fate[group] > FATE.bad)),
      field,
    );
    const scale = (log ? scaleLog() : scaleLinear()).domain(domain).range([0, 1]).clamp(true);
    const marks = ticksOf({ domain, log, label: "", whole: field === "iterations" }, scale, 6).map(({ at, text }) => ({
      at: scale(at),
      text,
    }));
    return { runs: shownRuns, summaries: all, colour: scale, ticks: marks };
  }, [swept, groups, field]);
  const [wanted, setOverlaid] = usePaneSetting<boolean>("certified", false);
  const provable = useOutcome(
    ({ outcome }) => !isAnswer(outcome) && runs.some((run) => (tunedOn(rulers, outcome, run)?.mu ?? 0) > 0),
  );
  const overlaid = wanted && provable;
  const meaning = isEffort(field) ? "Bright is quick" : "Bright is low";
  return (
    <Pane
      title="Tuning map"
      caption={`Each cell is a whole ${"class" in swept.experiment.problem ? "proof" : "run"}${groups.offsets.length > 1 ? ", by its median over the seeds" : ""}. ${meaning}, and hatched has no answer. Hover to preview one, and click to open it.`}
      wide
      tools={
        <>
          {provable && (
            <label className="check hint">
              <input type="checkbox" checked={overlaid} onChange={({ target }) => setOverlaid(target.checked)} />
              What is proved
            </label>
          )}
          <Select name="Colour by" value={field} options={fields} onChange={setField} />
          {menu}
        </>
      }
    >
      <Multiples swept={swept} runs={runs}>
        {(run) => (
          <Plot x={rulers[0].plot} y={rulers[1].plot} margin={{ right: COLOUR_BAR_MARGIN + 10 }}>
            <Layers
              {...{ swept, groups, rulers, run, field, colour, overlaid }}
              summary={summaries[runs.indexOf(run)]}
            />
            <ColourBar label={fieldName(field).slice(0, 11)} colours={BAR} ticks={ticks} />
          </Plot>
        )}
      </Multiples>
    </Pane>
  );
}
