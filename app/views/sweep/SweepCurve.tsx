import { least, range, symbol, symbolStar } from "d3";
import { type ReactNode, useMemo } from "react";
import { type Axis, placeOf } from "../../../core/sweep/axes.ts";
import { Select } from "../../controls/Select.tsx";
import type { Axis as PlotAxis } from "../../plot/Axes.tsx";
import { isInside, pixelsOf, useArea } from "../../plot/area.ts";
import { type Band, Bands } from "../../plot/Bands.tsx";
import { type Curve, Curves, marginForNames } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker, Swatch } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { runColour, runDash, usePalette } from "../../plot/palette.ts";
import { useLab, usePaneSetting } from "../../state/lab.ts";
import {
  answerName,
  bestOf,
  FATE,
  fieldName,
  isMaximised,
  isRate,
  type Spread,
  type Summary,
  spreadOf,
  summarise,
  useField,
} from "../../sweep/fields.ts";
import { type Groups, isNumeric, runName, sweptRuns, valueName, variantName } from "../../sweep/layout.ts";
import { CellPicker } from "./CellMap.tsx";
import { Covered } from "./Covered.tsx";
import { type Ruler, toScale } from "./grid.ts";
import { type PictureProps, useRulers, useSliderPlaces } from "./picture.ts";
import { type Reference, referenceCurves } from "./references.ts";

/** A second axis with at most this many values can be drawn as that many curves. */
export const MOST_CURVES = 8;
/** Up to this many cells, each gets a marker. */
const MARKED_CELLS = 34;
const STAR = symbol(symbolStar, 60)() ?? "";

/** The axis to draw along, and the one whose values each get a curve, if there is one. */
export function curveAxes({ axes }: Groups): [Axis, Axis | undefined] {
  const along = axes.toSorted((a, b) => Number(isNumeric(b)) - Number(isNumeric(a)) || b.count - a.count);
  return [along[0], along[1]];
}

interface Series extends Curve, Band {
  /** Picks its colour and marker. */
  readonly style: number;
  readonly run: number;
  /** What to add to a cell's number along the axis to get this curve's. */
  readonly offset: number;
  /** By place along the axis. `xs` and `ys` leave out the places that are not done. */
  readonly summary: Summary;
  readonly best: number | undefined;
}

export function padded({ domain: [low, high], log }: Spread, label: string): PlotAxis {
  const pad = log ? (high / low) ** 0.05 : 0.06 * (high - low);
  return { label, log, domain: log ? [low / pad, high * pad] : [low - pad, high + pad] };
}

function Marks({ series, ruler }: { readonly series: readonly Series[]; readonly ruler: Ruler }): ReactNode {
  const area = useArea();
  const [slider] = useSliderPlaces([ruler], series[0]?.run ?? 0);
  const at = pixelsOf(area, slider, area.y.domain()[0]);
  const places = range(0, ruler.axis.count, Math.ceil(ruler.axis.count / 200));
  return (
    <SvgLayer>
      {at && <line className="cursor" strokeDasharray="3 3" x1={at[0]} x2={at[0]} y2={area.height} />}
      {series.map(({ summary, style, best }, row) => {
        const point = (place: number) =>
          pixelsOf(area, ruler.at(place), Math.max(summary.middle[place], area.y.domain()[0]));
        const star = best === undefined ? undefined : point(best);
        return (
          <g key={row}>
            {places.map((place) => {
              if (summary.fate[place] === FATE.bad && Number.isNaN(summary.middle[place])) {
                return (
                  <path
                    key={place}
                    d="M-2.5,-2.5l5,5m0,-5l-5,5"
                    stroke={runColour(style)}
                    transform={`translate(${area.x(ruler.at(place))},${area.height - 5 - 7 * row})`}
                  />
                );
              }
              const dot = ruler.axis.count <= MARKED_CELLS ? point(place) : undefined;
              return dot && isInside(area, dot) && <Marker key={place} run={style} at={dot} size={34} />;
            })}
            {star && <path className="star" d={STAR} transform={`translate(${star})`} />}
          </g>
        );
      })}
    </SvgLayer>
  );
}

function Beyond({ references }: { readonly references: readonly Reference[] }): ReactNode {
  const area = useArea();
  const reference = references.find(({ beyond }) => beyond);
  if (!reference) return null;
  const edge = Array.from(reference.xs, (x, i) => pixelsOf(area, x, reference.ys[i])).filter((at) => at !== undefined);
  return (
    <SvgLayer>
      <polygon
        points={`${edge.join(" ")} ${edge.at(-1)?.[0]},${area.height} ${edge[0]?.[0]},${area.height}`}
        fill="var(--muted)"
        opacity={0.13}
      />
      <text className="label" x={area.width - 24} y={area.height - 34} textAnchor="end" fill="var(--muted)">
        {reference.beyond}
      </text>
    </SvgLayer>
  );
}

/** A result along one axis, with a band over the seeds if there are any. */
export function SweepCurve({ swept, groups, menu }: PictureProps): ReactNode {
  const palette = usePalette();
  const [field, setField, fields] = useField(swept);
  const [along, between] = curveAxes(groups);
  const question = "class" in swept.experiment.problem;
  const references = useLab(({ view }) => view.references);
  const [companion] = usePaneSetting<string>("companion", "");
  const [listed] = useRulers(swept, [along]);
  const ruler = toScale(listed, question);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the ruler and both axes follow from the groups.
  const { series, curves, y } = useMemo(() => {
    const { experiment, table } = swept;
    const moving = sweptRuns(experiment, groups.axes);
    const raw = range(table.runs).flatMap((run) => {
      const whole = summarise(swept, groups, field, run);
      const beside =
        field === "value" && companion in table.columns ? summarise(swept, groups, companion, run) : undefined;
      const splits = between !== undefined && sweptRuns(experiment, [between]).includes(run);
      return range(splits ? between.count : 1).map((variant) => {
        const offset = variant * (between?.stride ?? 0);
        const picks = range(along.count).map((place) => groups.groupOf(place * along.stride + offset));
        const pick = (column: ArrayLike<number>) => Float64Array.from(picks, (group) => column[group]);
        const summary = {
          fate: new Uint8Array(pick(whole.fate)),
          middle: pick(whole.middle),
          low: pick(whole.low),
          high: pick(whole.high),
        };
        const names = [
          (!splits || sweptRuns(experiment, [between]).length > 1) && runName(experiment, run),
          splits && variantName(experiment, between, variant),
        ];
        return {
          run,
          offset,
          summary,
          beside: beside && pick(beside.middle),
          label: names.filter(Boolean).reverse().join(", "),
        };
      });
    });
    const axis = padded(
      spreadOf(
        raw.flatMap(({ summary }) => [summary.low, summary.high]),
        field,
        question && ruler.plot.log && !experiment.runs.some(({ method }) => isRate(method)),
      ),
      field === "value" && question ? answerName(experiment.runs[0].method) : fieldName(field),
    );
    const made = raw.map((line, index): Series => {
      const done = range(along.count).filter((place) => line.summary.fate[place] !== FATE.pending);
      const floored = (column: Float64Array) => done.map((place) => Math.max(column[place], axis.domain[0]));
      const { middle, low, high } = line.summary;
      const style = between ? index : line.run;
      const best = moving.includes(line.run) ? bestOf(line.summary, field, isMaximised(experiment)) : undefined;
      const inner = best !== undefined && best > 0 && best < along.count - 1;
      return {
        ...line,
        style,
        best: inner ? best : undefined,
        xs: done.map(ruler.at),
        ys: floored(middle),
        low: floored(low),
        high: floored(high),
        colour: palette.run(style),
        dash: runDash(style),
      };
    });
    const companions = raw.flatMap(({ beside }, i): Curve[] => {
      const done = range(along.count).filter((place) => Number.isFinite(beside?.[place]));
      return beside
        ? [
            {
              xs: done.map(ruler.at),
              ys: done.map((place) => beside[place]),
              colour: made[i].colour,
              dash: [5, 5],
              width: 1.1,
            },
          ]
        : [];
    });
    return {
      series: made,
      curves: [...made, ...companions, ...referenceCurves(references, ruler, palette.muted)],
      y: axis,
    };
  }, [swept, groups, field, palette, companion, references]);

  const room = marginForNames(curves);
  const height = (value: number): number => (y.log ? Math.log(Math.max(value, y.domain[0])) : value);
  const offsetAt = ([a, b]: readonly [number, number]): number =>
    least(series, ({ summary }) => Math.abs(height(summary.middle[ruler.placeAt(a)]) - height(b)))?.offset ?? 0;
  const describe = (cell: number): ReactNode => {
    const place = placeOf(along, cell);
    return (
      <>
        {valueName(along.valueAt(place))}
        {series.map(({ style, summary, run, offset }) => (
          <div key={style}>
            <Swatch run={style} />{" "}
            {Number.isFinite(summary.middle[place])
              ? shown(summary.middle[place])
              : (swept.table.status(place * along.stride + offset, run) ?? "not run yet")}
          </div>
        ))}
      </>
    );
  };
  const seeded = groups.offsets.length > 1;
  return (
    <Pane
      title="Sweep curve"
      caption={`${field === "solved" ? "The share of the seeds that reach the optimum" : seeded ? "The median over the seeds, in a band that holds 8 in 10" : `Each point is a whole ${question ? "proof" : "run"}`}.${companion in swept.table.columns ? ` Thin dashes: ${fieldName(companion)}.` : ""}${series.some(({ best }) => best !== undefined) ? " A star is the best." : ""} Crosses at the foot have no answer. Click to open one.`}
      wide
      tools={
        <>
          <Select name="Show" value={field} options={fields} onChange={setField} />
          {menu}
        </>
      }
    >
      <Plot x={ruler.plot} y={y} margin={{ right: room }} grid>
        <Covered axis={along} />
        {seeded && <Bands bands={series} />}
        <Beyond references={curves} />
        <Curves curves={curves} room={room} />
        <Marks series={series} ruler={ruler} />
        <CellPicker swept={swept} across={ruler} offsetAt={offsetAt} describe={describe} />
      </Plot>
    </Pane>
  );
}
