/** Blocks of two variables each, drawn as points of one plane in their own sets. */
import { extent } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import { toArray } from "../../../core/linalg/vector.ts";
import { MOST_OUTLINES } from "../../../core/methods/block-frank-wolfe/survey.ts";
import type { Outline } from "../../../core/pictures/outline.ts";
import type { Window } from "../../../core/problems/preset.ts";
import type { SetSpec } from "../../../core/sets/index.ts";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { Handle } from "../../plot/Handle.tsx";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { type Label, PointLabels } from "../../plot/PointLabels.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { pointAt, rowAt, stroke, tracePolyline } from "../../plot/polyline.ts";
import { type Grip, gripsOf } from "../../sets/grips.ts";
import { carriedInto } from "../../sets/kept-inside.ts";
import { setView, useLab } from "../../state/lab.ts";
import { type Outcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { rewriteSet } from "../../state/problem-edits.ts";
import { useMoment } from "../../state/transport.ts";
import { useSurvey } from "./use-survey.ts";

type Blocks = Extract<SetSpec, { type: "product" }>["blocks"];

interface Props {
  readonly outcome: Outcome;
  readonly run: RunOutcome;
  readonly blocks: Blocks;
}

interface Drawn {
  readonly outlines: readonly Outline[];
}

export function planarBlocksOf({ plan }: Outcome): Blocks | undefined {
  const { set } = plan.problem.spec;
  const blocks = set?.type === "product" ? set.blocks : [];
  return blocks.length > 1 && blocks.length <= MOST_OUTLINES && blocks.every(({ dimension }) => dimension === 2)
    ? blocks
    : undefined;
}

function Points({ outcome, run, blocks, expensive }: Props & { readonly expensive: readonly number[] }): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const { travel, frame, past } = useMoment(outcome);
  const followed = useFocus(outcome) === run;
  const { tick, x } = run.trace.points;
  const trails = useMemo(() => {
    const column = (i: number): Float64Array => tick.map((_, row) => x[row * 2 * blocks.length + i]);
    return blocks.map((_, j) => ({ xs: column(2 * j), ys: column(2 * j + 1) }));
  }, [tick, x, blocks]);
  const row = rowAt(tick, travel);
  const draw = useCallback<Draw>(
    (context, inArea) => {
      for (const trail of trails) {
        tracePolyline(context, inArea, trail);
        stroke(context, { colour: palette.run(run.index), width: 1.2, opacity: 0.3 });
        tracePolyline(context, inArea, trail, row);
        stroke(context, { colour: palette.run(run.index), width: 2 });
      }
    },
    [trails, row, palette, run.index],
  );
  if (tick.length === 0) return null;
  const heads = trails.map((trail): Point => pixelsOf(area, ...pointAt(trail, row)) ?? [0, 0]);
  const answers = ((followed && !past && frame?.details?.vertices) || [])
    .filter(({ block }) => block < heads.length)
    .map(({ block, at }) => ({ block, at: pixelsOf(area, at[0], at[1]) ?? heads[block] }));
  const labels: Label[] = [
    ...heads.map((at, j) => ({
      text: `${j + 1}: ${expensive.includes(j) ? "expensive" : "cheap"}`,
      at,
      colour: runColour(run.index),
    })),
    ...answers.map(({ block, at }) => ({ text: `v${block + 1}`, at, colour: "var(--ink)" })),
  ];
  return (
    <>
      <CanvasLayer draw={draw} />
      <SvgLayer>
        <polyline points={heads.join(" ")} fill="none" stroke="var(--gradient)" strokeWidth={2} />
        {answers.map(({ block, at }) => (
          <g key={block}>
            <polyline points={`${heads[block]} ${at}`} stroke="var(--muted)" strokeDasharray="4 3" />
            <circle cx={at[0]} cy={at[1]} r={4} fill="var(--ink)" />
          </g>
        ))}
        {heads.map((at, j) => (
          <Marker key={j} run={run.index} at={at} />
        ))}
        <PointLabels labels={labels} within={area} />
      </SvgLayer>
    </>
  );
}

function Shapes({ outlines }: Drawn): ReactNode {
  const area = useArea();
  return (
    <SvgLayer>
      {outlines.map((outline, j) => (
        <polygon
          key={j}
          points={outline.map((corner) => pixelsOf(area, ...corner)).join(" ")}
          fill="var(--ground-low)"
          fillOpacity={0.25}
          stroke="var(--ink)"
          strokeWidth={1.3}
        />
      ))}
    </SvgLayer>
  );
}

/** Each block's set is reshaped as it would be if it were the whole problem's. */
function Grips({ outcome, blocks, outlines, window }: Props & Drawn & { readonly window: Window }): ReactNode {
  const { problem } = outcome.plan;
  return blocks.flatMap(({ set }, j) => {
    const part = (whole: Float64Array): Float64Array => whole.slice(2 * j, 2 * j + 2);
    const start = part(problem.start);
    const bounds = problem.bounds && { lower: part(problem.bounds.lower), upper: part(problem.bounds.upper) };
    function move(grip: Grip, to: Point): void {
      const moved = grip.move(to);
      if (!moved) return;
      const carried = moved.start ?? carriedInto(moved.set, start) ?? start;
      rewriteSet(
        { type: "product", blocks: blocks.with(j, { dimension: 2, set: moved.set }) },
        toArray(problem.start).toSpliced(2 * j, 2, ...carried),
      );
    }
    const alone = { ...problem, spec: { ...problem.spec, set }, dimension: 2, start, bounds, outline: outlines[j] };
    return gripsOf(alone).map((grip) => (
      <Handle
        key={`${j} ${grip.name}`}
        small
        name={`${grip.name} of block ${j + 1}`}
        at={grip.at}
        onMove={(to) => move(grip, to)}
        onHold={(held) => held && setView({ window: [...window] })}
      />
    ));
  });
}

function windowAround(outlines: readonly Outline[]): Window {
  const [[left = 0, right = 0], [bottom = 0, top = 0]] = [0, 1].map((axis) =>
    extent(outlines.flat(), (at) => at[axis]),
  );
  const pad = 0.08 * Math.max(right - left, top - bottom) || 1;
  return [left - pad, right + pad, bottom - pad, top + pad];
}

export function PlanarSets(props: Props): ReactNode {
  const survey = useSurvey(props.run);
  const held = useLab(({ view }) => view.window);
  const outlines = survey?.outlines;
  const window = held ?? windowAround(outlines ?? []);
  return (
    <Pane title="The sets" caption="Each block is a point in its own set. Drag the squares to reshape them." wide>
      {outlines ? (
        <Plot
          x={{ label: "first coordinate", domain: [window[0], window[1]] }}
          y={{ label: "second coordinate", domain: [window[2], window[3]] }}
          equal="widen"
        >
          <Shapes outlines={outlines} />
          <Points {...props} expensive={survey.expensive} />
          <Grips {...props} outlines={outlines} window={window} />
        </Plot>
      ) : (
        <Blank>They are drawn when the run ends.</Blank>
      )}
    </Pane>
  );
}
