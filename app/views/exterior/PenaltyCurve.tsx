/** Das Gupta's Figure 4.1 in motion: the penalised objective of one variable, stiffening round by round. */
import { type ReactNode, useMemo } from "react";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { type Curve, Curves } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";
import { usePalette } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { StartHandle } from "../run/StartHandle.tsx";
import { useSlice } from "../run/slice.ts";
import { useField, valueIn } from "../run/use-field.ts";
import { useAnswers } from "./answers.ts";

type Interval = readonly [number, number];

const SAMPLES = 1201;

interface MarksProps {
  readonly outcome: Outcome;
  readonly intervals: readonly Interval[];
  plain(x: number): number;
  penalised(x: number): number;
}

function Marks({ outcome, intervals, plain, penalised }: MarksProps): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const answers = useAnswers(outcome);
  const exterior = useMoment(outcome).frame?.details?.exterior;
  const y = exterior?.point[0] ?? NaN;
  const rider = pixelsOf(area, y, penalised(y));
  const across = (x: number): number => Math.max(0, Math.min(area.width, area.x(x)));
  return (
    <SvgLayer>
      {intervals.map(([low, high], i) => (
        <g key={i} transform={`translate(${across(low)},0)`}>
          <rect
            width={Math.max(2, across(high) - across(low))}
            height={area.height}
            fill={palette.muted}
            opacity={0.14}
          />
          <text
            className="label"
            x={(across(high) - across(low)) / 2}
            y={area.height - 8}
            textAnchor="middle"
            fill={palette.muted}
          >
            the set
          </text>
        </g>
      ))}
      {exterior?.penalty ? (
        <text
          className="label"
          x={area.width / 2}
          y={16}
          textAnchor="middle"
          fill={palette.run(answers[0]?.run.index ?? 0)}
        >
          penalised with ρ = {shown(exterior.penalty, 2)}
        </text>
      ) : null}
      {answers.toReversed().map(({ run, x }) => {
        const at = pixelsOf(area, x[0], plain(x[0]));
        return at && <Marker key={run.index} run={run.index} at={at} size={110} />;
      })}
      {rider && <circle cx={rider[0]} cy={rider[1]} r={5} fill={palette.ink} stroke={palette.surface} />}
      <PointLabels
        labels={rider ? [{ text: "y", at: rider, colour: palette.ink, towards: [0, -1] }] : []}
        within={area}
      />
    </SvgLayer>
  );
}

export function PenaltyCurve({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const slice = useSlice(outcome);
  const palette = usePalette();
  const focus = useFocus(outcome);
  const [left, right] = slice.window;
  const { pieces, bounds, start } = outcome.plan.problem;
  const field = useField(outcome, { plane: slice.plane, window: [left, right, 0, 0], columns: SAMPLES, rows: 1 });
  const penalty = useMoment(outcome).frame?.details?.exterior?.penalty;
  const ridge = Number(focus.plan.values.ridge ?? 0);

  const { intervals, plain, penalised, curves, heights } = useMemo(() => {
    const intervals = pieces?.map(([low, high]): Interval => [low[0], high[0]]) ?? [
      [bounds?.lower[0] ?? -Infinity, bounds?.upper[0] ?? Infinity] as const,
    ];
    const away = (x: number): number => Math.min(...intervals.map(([low, high]) => Math.max(0, low - x, x - high)));
    const plain = (x: number): number => (field ? valueIn(field, x, 0) + (ridge / 2) * x * x : NaN);
    const penalised = (x: number): number => plain(x) + (penalty ? away(x) ** 2 / (2 * penalty) : 0);
    const xs = new Float64Array(field?.xs ?? []);
    const ys = xs.map(plain);
    const curves: Curve[] = [{ xs, ys, colour: palette.muted, dash: [5, 4], width: 1.5, label: "F" }];
    if (penalty) curves.unshift({ xs, ys: xs.map(penalised), colour: palette.run(focus.index), width: 2.4 });
    const finite = ys.filter(Number.isFinite);
    const [low, high] = finite.length > 0 ? [Math.min(...finite), Math.max(...finite)] : [0, 1];
    const span = high - low || 1;
    return { intervals, plain, penalised, curves, heights: [low - 0.12 * span, low + span] as const };
  }, [field, pieces, bounds, ridge, penalty, palette, focus.index]);

  return (
    <Pane
      title="Penalised objective"
      caption="$F + \text{dist}^2/2\rho$ equals $F$ on the set. As $\rho$ falls its walls rise, and $y$ rides its minimum in. Drag the start."
      wide
    >
      <Plot
        x={{ domain: [left, right], label: slice.names[0] }}
        y={{ domain: heights, label: "value" }}
        margin={{ right: 30 }}
      >
        <Curves curves={curves} room={30} />
        <Marks outcome={outcome} intervals={intervals} plain={plain} penalised={penalised} />
        <StartHandle outcome={outcome} slice={slice} height={plain(start[0]) || 0} />
      </Plot>
    </Pane>
  );
}
